namespace Mersenne.Spec.Api

open System
open System.Collections.Generic
open Mersenne.Spec

/// Something that a case of a proof uses.
type internal CitationReport = {
    /// Such as "8.6 (lower bound)" or "the induction hypothesis".
    Text: string
    /// The same after those before it in a sentence, where several lemmas or definitions share their first words.
    InSentence: string
    /// The id of the entry, or the key of the helper lemma.
    Target: string | null
}

/// One case of a deduction. Without a name and a condition, it is all that the earlier cases leave.
type internal ArgumentReport = { Name: string | null; Condition: string | null; Cites: CitationReport[] }

/// How one clause or helper lemma was proved. Without arguments, the automata proved it.
type internal ClauseProof = {
    Name: string
    /// The term whose smaller values the proof assumes.
    Induction: string | null
    Arguments: ArgumentReport[]
}

type internal LemmaReport = { Key: string; Domain: string[]; Formula: string; Proof: ClauseProof }

/// The proof of an entry, with the helper lemmas that it needs besides those of the entries that it cites.
type internal ProofReport = { Clauses: ClauseProof[]; Lemmas: LemmaReport[] }

/// One deduction, as a problem for an outside solver.
[<NoEquality; NoComparison>]
type internal SmtLibFile = { Name: string; Text: Func<string> }

/// How a report writes formulas.
[<NoEquality; NoComparison>]
type internal Lettering = {
    Term: Term -> string
    Formula: Formula -> string
    Domain: Statement -> string list
}

module internal Lettering =
    let text (notation: Notation) : Lettering = {
        Term = Print.term notation
        Formula = Print.formula notation
        Domain = fun statement -> List.except [ "" ] [ Print.domain notation statement ]
    }

    let mathML: Lettering = { Term = MathML.term; Formula = MathML.formula; Domain = MathML.domain }

module internal ProofReport =
    [<Literal>]
    let private LongestFileStem = 80

    /// Fit for the name of a file on any system, and for an anchor.
    let private key (words: string list) : string =
        Text.RegularExpressions.Regex.Replace(String.concat "-" words, "[^A-Za-z0-9._]+", "-").Trim '-'

    let private lemmaKey (name: string) : string = key [ "lemma"; name ]

    /// Such as "the lemmas “a”", "“b”". Each item is a target and a name.
    let private several (one: string) (many: string) (items: (string option * string) list) : CitationReport list = [
        for at, (target, name) in List.indexed items ->
            {
                Text = one + name
                InSentence =
                    (if items.Length = 1 then one
                     elif at = 0 then many
                     else "")
                    + name
                Target = Option.toObj target
            }
    ]

    /// Those of one kind stand together, and so do the clauses of one entry.
    let private citations (cited: Citation list) : CitationReport[] =
        let hypothesis, clauses, lemmas, definitions = ResizeArray(), ResizeArray(), ResizeArray(), ResizeArray()

        for citation in List.distinct cited do
            match citation with
            | Citation.InductionHypothesis -> hypothesis.Add((None, "the induction hypothesis"))
            | Citation.Clause(entry, clause) -> clauses.Add((entry, clause))
            | Citation.Lemma name -> lemmas.Add((Some(lemmaKey name), $"“{name}”"))
            | Citation.Definition name -> definitions.Add((None, name))

        let entries = [
            for entry, same in Seq.groupBy fst clauses ->
                Some entry, $"""{entry} ({String.concat "; " (Seq.map snd same)})"""
        ]

        [|
            yield! several "" "" (List.ofSeq hypothesis @ entries)
            yield! several "the lemma " "the lemmas " (List.ofSeq lemmas)
            yield! several "the definition of " "the definitions of " (List.ofSeq definitions)
        |]

    let private ofEstablished (lettering: Lettering) (proved: Established) : ClauseProof = {
        Name =
            match proved.Subject with
            | Subject.Claim name
            | Subject.Clause(_, name)
            | Subject.Lemma name -> name
        Induction = proved.Deduction |> Option.bind _.Induction |> Option.map lettering.Term |> Option.toObj
        Arguments = [|
            for deduction in Option.toList proved.Deduction do
                for argument in deduction.Arguments ->
                    {
                        Name = argument.Case |> Option.map _.Name |> Option.toObj
                        Condition = argument.Case |> Option.map (_.Formula >> lettering.Formula) |> Option.toObj
                        Cites = citations argument.Cites
                    }
        |]
    }

    let private lemmasCited (proved: Established) : Subject list = [
        for deduction in Option.toList proved.Deduction do
            for citation in deduction.Arguments |> List.collect _.Cites do
                match citation with
                | Citation.Lemma name -> Subject.Lemma name
                | _ -> ()
    ]

    /// Each result comes after those that it uses, so one pass backwards finds them all.
    let private ownLemmas (proof: Proof) : Established list =
        let keepWanted
            (proved: Established)
            (wanted: Subject list, kept: Established list)
            : Subject list * Established list =
            if List.contains proved.Subject wanted then
                lemmasCited proved @ wanted, proved :: kept
            else
                wanted, kept

        snd (List.foldBack keepWanted proof.RestsOn (List.collect lemmasCited proof.Clauses, []))

    let private ofLemma (lettering: Lettering) (lemma: Established) : LemmaReport =
        let statement, proof = Statement.expand lemma.Statement, ofEstablished lettering lemma

        {
            Key = lemmaKey proof.Name
            Domain = Array.ofList (lettering.Domain statement)
            Formula = lettering.Formula statement.Clauses.Head.Formula
            Proof = proof
        }

    let create (lettering: Lettering) (finding: Finding) : ProofReport = {
        Clauses = [|
            for proved in Finding.proofs finding |> List.collect _.Clauses -> ofEstablished lettering proved
        |]
        Lemmas = [|
            for lemma in Finding.proofs finding |> List.collect ownLemmas |> List.distinctBy _.Subject ->
                ofLemma lettering lemma
        |]
    }

    /// Every deduction behind the findings, once. Some file systems ignore the case of a name.
    let files (findings: Finding list) : SmtLibFile[] =
        let taken = HashSet<string> StringComparer.OrdinalIgnoreCase

        let unused (words: string list) : string =
            let whole = key words
            let stem = whole.Substring(0, min whole.Length LongestFileStem)

            Seq.initInfinite (fun at -> if at = 0 then $"{stem}.smt2" else $"{stem}-{at + 1}.smt2")
            |> Seq.find taken.Add

        [
            for finding in findings do
                for proved in Finding.proofs finding |> List.collect (fun proof -> proof.RestsOn @ proof.Clauses) do
                    for deduction in Option.toList proved.Deduction ->
                        match proved.Subject with
                        | Subject.Claim clause ->
                            List.distinct [ finding.Question.Entry.Id; clause ], proved.Statement, deduction
                        | Subject.Clause(entry, clause) -> [ entry; clause ], proved.Statement, deduction
                        | Subject.Lemma name -> [ lemmaKey name ], proved.Statement, deduction
        ]
        |> List.distinctBy (fun (words, statement, _) -> words, statement.Hypotheses, statement.Clauses)
        |> List.map (fun (words, _, deduction) -> { Name = unused words; Text = Func<string> deduction.SmtLib })
        |> Array.ofList
