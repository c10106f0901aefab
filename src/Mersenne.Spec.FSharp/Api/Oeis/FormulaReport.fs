namespace Mersenne.Spec.Api

open System.Text.Json

/// Terms without gaps, from an entry and its b-file.
type internal OeisTerms = { Number: string; Offset: bigint; Terms: bigint[] }

/// A %F line without its mark. The first line of a file is number 1.
type internal OeisLine = { Line: int64; Text: string }

type internal OeisEntry = {
    /// Its place in the run, from 0, by which shards are joined.
    Place: int
    Listed: OeisTerms
    Name: string
    Keywords: string[]
    Formulas: OeisLine[]
}

type internal FormulaVerdict =
    | Proved = 0
    | Holds = 1
    | Refuted = 2
    | Skipped = 3

/// The result for one formula, or for a line without one.
type internal FormulaReport = {
    Id: string
    Place: int
    Entry: string
    Line: int64
    /// The whole line, as published.
    Text: string
    Verdict: FormulaVerdict
    /// The formula as it was read.
    Claim: string | null
    /// Why it is skipped, or where it fails, with both values.
    Reason: string | null
    /// What a verdict of `proved` or `holds` rests on.
    Evidence: string | null
    Notes: string[]
    /// The change that makes a refuted formula true, and the changed formula.
    Nearest: Labelled | null
    /// The stored form, as one line of JSON.
    Stored: string
}

[<CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module internal FormulaReport =
    /// A report is made from its stored form, so a merged run reads as the whole run would.
    let read (stored: JsonElement) : FormulaReport =
        let text (name: string) : string | null = Option.toObj (Stored.maybeText name stored)

        let nearest (found: JsonElement) : Labelled = {
            Label = Stored.text "change" found
            Text = Stored.text "claim" found
        }

        {
            Id = Stored.text "id" stored
            Place = Stored.number "place" stored
            Entry = Stored.text "entry" stored
            Line = Stored.count "line" stored
            Text = Stored.text "text" stored
            Verdict = Stored.oneOf "verdict" (System.Enum.GetValues<FormulaVerdict>()) Keyword.ofEnum stored
            Claim = text "claim"
            Reason = text "reason"
            Evidence = text "evidence"
            Notes = Array.ofList (Stored.texts "notes" stored)
            Nearest = Stored.optional "suggestion" stored |> Option.map nearest |> Option.toObj
            Stored = stored.GetRawText()
        }
