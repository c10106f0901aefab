namespace Mersenne.Spec.Published

open System.Collections.Generic

/// One way through the places where a formula has several readings, and what was assumed along it.
type internal Choices(script: int list) =
    let made = ResizeArray<int * int>()
    let named = Dictionary<string, int>()
    let doubts, notes = ResizeArray<string>(), ResizeArray<string>()

    /// One of the options, which are in order of likelihood.
    member _.Among(options: 'T list) : 'T =
        let index = List.tryItem made.Count script |> Option.defaultValue 0
        made.Add(index, options.Length)
        options[index]

    /// The same option each time: an author does not change notation within a formula.
    member this.Always(question: string, options: 'T list) : 'T =
        if not (named.ContainsKey question) then
            named[question] <- this.Among [ 0 .. options.Length - 1 ]

        options[named[question]]

    /// Records a guess. A formula that fails after one is skipped, and not refuted.
    member _.Doubt(reason: string) : unit = doubts.Add reason

    member _.Note(sentence: string) : unit = notes.Add sentence
    member _.Doubts: string list = List.distinct (List.ofSeq doubts)
    member _.Notes: string list = List.distinct (List.ofSeq notes)

    /// The script that follows this one, as on an odometer.
    member _.Next: int list option =
        match List.ofSeq made |> List.rev |> List.skipWhile (fun (index, count) -> index + 1 = count) with
        | [] -> None
        | (index, _) :: earlier -> Some(List.rev (index + 1 :: List.map fst earlier))

module internal Choices =
    /// What `read` gives along each way, or why it gives nothing.
    let all (read: Choices -> 'T) : Result<'T, string> seq =
        let step (script: int list) : Result<'T, string> * int list option =
            let choices = Choices script

            let result =
                try
                    Ok(read choices)
                with :? UnreadException as problem ->
                    Error problem.Message

            result, choices.Next

        Seq.unfold (Option.map step) (Some [])
