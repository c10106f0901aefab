namespace Mersenne.Spec.Api

open System
open System.Reflection
open System.Security.Cryptography
open Mersenne.Spec

type internal RunCommand =
    | Check = 0
    | Claim = 1
    | Audit = 2
    | Report = 3
    | Oeis = 4

/// A request, with what carries it out. A merged run has the build of its shards.
[<NoEquality; NoComparison>]
type internal Run = { Command: RunCommand; Request: RunRequest; Settings: Settings; Build: string }

module internal Run =
    let version () : string =
        let attribute = nonNull (typeof<Entry>.Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>())
        attribute.InformationalVersion.Split('+')[0]

    /// Identifies the compiled core and specification.
    let thisBuild () : string =
        let identity (inside: Type) : byte[] = inside.Module.ModuleVersionId.ToByteArray()
        let both = Array.append (identity typeof<Mersenne.Core.Counting>) (identity typeof<Entry>)
        Convert.ToHexStringLower(SHA256.HashData both, 0, 8)

    let create (command: RunCommand) (request: RunRequest) : Run = {
        Command = command
        Request = request
        Settings = RunRequest.settings request
        Build = thisBuild ()
    }

/// What a run is asked about: an entry, and for a user's text how it was read.
[<NoEquality; NoComparison>]
type internal Question = {
    Entry: Entry
    /// The claim as it was read, with its range and defaults, in the claim language.
    Reading: string option
    /// What was assumed in reading it.
    Notes: string list
}

module internal Question =
    let ofEntry (entry: Entry) : Question = { Entry = entry; Reading = None; Notes = [] }

    let ofClaim (id: string) (text: string) (parsed: ParsedClaim) : Question = {
        Entry = Runner.claim id (text.Trim()) parsed.Statement
        Reading = Some parsed.Reading
        Notes = parsed.Notes
    }

/// All that was found out about a question. Reports and JSON are made from it without evaluating anything.
[<NoEquality; NoComparison>]
type internal Finding = {
    Question: Question
    Result: RecordedResult
    /// One for each part.
    Grounds: Grounds list
    /// The counterexample of a claim, step by step.
    Failing: WorkedCase option
    Suggestion: Suggestion option
}

module internal Finding =
    let bare (question: Question) (result: RecordedResult) : Finding = {
        Question = question
        Result = result
        Grounds = [ for part in result.Parts -> Grounds.ofEvidence part.Evidence ]
        Failing = None
        Suggestion = None
    }

    /// The proofs of the parts. Those read from a file have an outcome and nothing more.
    let proofs (finding: Finding) : Proof list = finding.Result.Parts |> List.choose _.Evidence.Proof

    /// The other entries and the helper lemmas that its proofs use, directly or not.
    let restsOn (finding: Finding) : string list =
        finding.Grounds |> List.collect _.RestsOn |> List.except [ finding.Question.Entry.Id ]

    /// With what helps the author of a failed claim.
    let complete
        (run: Run)
        (interrupt: Threading.CancellationToken)
        (question: Question)
        (result: RecordedResult)
        : Finding =
        if question.Entry.Kind.IsClaim then
            {
                bare question result with
                    Failing =
                        if result.Counterexample |> Option.exists _.Clause.IsSome then
                            Audit.failingCase run.Settings result Threading.CancellationToken.None
                        else
                            None
                    Suggestion = Suggestion.find run.Settings result interrupt
            }
        else
            bare question result
