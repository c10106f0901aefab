namespace Mersenne.Spec.Api

open Mersenne.Spec

/// A claim as the user typed it.
type internal ClaimSource = {
    Id: string
    Text: string
    /// Where it stands, for a message: "claims.txt, line 3".
    Place: string | null
}

module internal ClaimSource =
    [<Literal>]
    let private MostProblems = 10

    let private read (upTo: bigint option) (source: ClaimSource) : Result<Question, string> =
        let withinLimits (parsed: ParsedClaim) : Result<Question, string> =
            match Oversized.find upTo parsed.Statement with
            | Some reason -> Error $"This claim is too large: {reason}."
            | None -> Ok(Question.ofClaim source.Id source.Text parsed)

        let placed (problem: string) : string =
            match source.Place with
            | null -> problem
            | place -> $"{place}: {problem}"

        ClaimText.parseClaim source.Text
        |> Result.mapError ParseError.render
        |> Result.bind withinLimits
        |> Result.mapError placed

    /// All are read before any is checked, and the first bad ones are named together.
    let readAll (upTo: bigint option) (sources: ClaimSource seq) : Question list =
        let readings = sources |> Seq.map (read upTo) |> Seq.cache

        let problems =
            seq {
                for reading in readings do
                    match reading with
                    | Error problem -> problem
                    | Ok _ -> ()
            }
            |> Seq.truncate (MostProblems + 1)
            |> Seq.mapi (fun at problem -> if at < MostProblems then problem else "More bad lines follow.")
            |> List.ofSeq

        if problems.IsEmpty then
            [ for reading in readings -> Refusal.orRaise reading ]
        else
            Refusal.raise (String.concat "\n" problems)

/// Checks users' claims.
[<AbstractClass; Sealed>]
type internal ClaimApi =
    static member Check(request: RunRequest, claims: ClaimSource seq) : Job<RunReport> =
        let run = Run.create RunCommand.Claim (RunRequest.forClaims request)
        Job.ofQuestions run (ClaimSource.readAll run.Settings.UpTo claims)
