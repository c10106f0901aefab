namespace Mersenne.Spec.Published

open System.Collections.Generic
open Mersenne.Spec
open Mersenne.Spec.Published

/// The sequences, tables and standard functions that one reading calls.
type internal Subjects(choices: Choices, source: Source, assertion: Assertion) =
    let listings = Dictionary<string, Listing>()
    let mutable layout = None

    let missing (name: string) : Listing =
        let isMissing (other: string) : bool =
            Token.isANumber other && other <> source.Own.Sequence && (source.Find other).IsNone

        let all = name :: (Token.calls assertion.Relation |> List.map fst |> List.filter isMissing) |> List.distinct

        Token.unread
            $"""it needs {String.concat ", " all}, which {if all.Length = 1 then "was" else "were"} not given"""

    let listed (name: string) : string =
        let isOwn = name = "a" || name = "T" || name = source.Own.Sequence
        let listing = if isOwn then Some source.Own else source.Find name
        listings[name] <- listing |> Option.defaultWith (fun () -> missing name)
        name

    let sequence (name: string) (index: Term) : Term =
        match source.BuiltIn, Names.symbolsNamed name with
        | Some symbol, _ when name = "a" || name = source.Own.Sequence -> Call(symbol, [ index ])
        | _, symbol :: _ when name <> "a" && name <> source.Own.Sequence -> Call(symbol, [ index ])
        | _ -> Invoke(listed (if name = source.Own.Sequence then "a" else name), [ index ])

    let table (name: string) (arguments: Term list) : Term =
        choices.Doubt "the layout of a table is a guess"

        if Token.isANumber name && name <> source.Own.Sequence then
            Invoke(listed name, arguments)
        else
            layout <- Some(choices.Always("layout", TableLayout.likely source.Own.FirstIndex))
            Invoke(listed "T", arguments)

    member _.Call(name: string, arguments: Term list) : Term =
        match arguments with
        | [ index ] when Token.isSequence name -> sequence name index
        | [ _; _ ] when Token.isANumber name || (source.IsTable && Assertion.isTableName name) -> table name arguments
        | _ ->
            Calls.standard choices name arguments
            |> Option.defaultWith (fun () -> Token.unread $"the function {name} is not known")

    /// The entry's own generating function.
    member _.Generating(argument: Term) : Term =
        let kind = if assertion.Series = Some Generating.Exponential then "egf" else "ogf"
        let whole = Invoke(kind, [ Invoke(listed "a", []); argument ])

        if source.Own.FirstIndex.IsZero then
            whole
        else
            choices.Doubt "the series may have terms before the offset"
            let shifted = Binary(Divide, whole, Binary(Power, argument, Number source.Own.FirstIndex))
            choices.Always("gf", [ whole; Binary(Add, Number 1I, whole); shifted ])

    /// A sequence as a whole, for a function that takes one.
    member _.Whole(name: string) : Term = Invoke(listed name, [])

    member _.Listings: Map<string, Listing> = Map [ for pair in listings -> pair.Key, pair.Value ]
    member _.Layout: TableLayout option = layout
