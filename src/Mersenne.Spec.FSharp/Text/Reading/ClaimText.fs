namespace Mersenne.Spec

open System
open Mersenne.Spec.Combinators

type internal ParsedClaim = {
    Statement: Statement
    Assumptions: Assumption list
} with

    /// The claim as it was read, with its range and every default. It reads back as the same statement.
    member this.Reading: string = Print.claim this.Statement

    /// The assumptions, as sentences for the user.
    member this.Notes: string list = List.map Assumption.sentence this.Assumptions

/// Reads the claim language.
module internal ClaimText =
    let private read
        (mayDefineOnly: bool)
        (text: string)
        (interpret: Document -> 'T)
        : Result<'T * Assumption list, ParseError> =
        let attempt (vocabulary: Vocabulary) : 'T * Assumption list =
            let kept, remarks = Remarks.setAside text
            let notes = ResizeArray(List.map Assumption.Remark remarks)

            let result =
                interpret (
                    Document.read vocabulary mayDefineOnly { NameScope.empty with Text = kept; Note = notes.Add }
                )

            result, List.distinct (List.ofSeq notes)

        let orElse (first: unit -> 'R) (second: TextException -> 'R) : 'R =
            try
                first ()
            with :? TextException as problem ->
                second problem

        let explain (problem: TextException) : 'T * Assumption list =
            let kept = fst (Remarks.setAside text)
            Prose.forbidInexact kept
            Prose.forbidForeign kept problem.Position
            Thousands.forbid text problem.Position
            raise problem

        orElse
            (fun () ->
                Parsing.forbidLong text

                Ok(
                    orElse (fun () -> attempt Vocabulary.OwnNames) (fun _ ->
                        orElse (fun () -> attempt Vocabulary.Prose) explain)
                ))
            (fun problem -> Error { Message = problem.Message; Text = text; Position = problem.Position })

    let private hasTightNotEqual (text: string) : bool =
        Seq.init (max 0 (text.Length - 2)) id
        |> Seq.exists (fun index ->
            not (Char.IsWhiteSpace text[index]) && text[index + 1] = '!' && text[index + 2] = '=')

    let parseClaim (text: string) : Result<ParsedClaim, ParseError> =
        read false text ClaimStatement.read
        |> Result.map (fun (statement, assumptions) -> {
            Statement = statement
            Assumptions = assumptions @ (if hasTightNotEqual text then [ Assumption.NotEqualSign ] else [])
        })

    let private withoutRange (document: Document) : Syntax =
        match document.Main, List.collect Saying.conditions document.Main with
        | [], _ ->
            ParseError.at
                document.Scope.Text.Length
                "The text ends where ';' and then a formula that uses the definitions should follow."
        | [ only ], [] when not only.IsOtherwise -> only.Content
        | first :: _, conditions ->
            let start = conditions |> List.tryHead |> Option.defaultValue first.Content |> _.Start

            ParseError.at
                start
                "Only a claim or a definition takes a range. For a value by cases, write if(condition, a, b)."

    let private closed (document: Document) : NameScope = {
        document.Scope with
            WhyNotFree = Some "Put a number in its place."
    }

    /// A number, a word or a condition, without variables.
    let parseClosed (text: string) : Result<(Definition list * Sorted) * Assumption list, ParseError> =
        read false text (fun document ->
            document.Functions, Resolution.sorted (closed document) (withoutRange document))

    /// A number or a word, without variables.
    let parseExpression (text: string) : Result<Definition list * Term, ParseError> =
        read false text (fun document ->
            let main = withoutRange document

            match Resolution.sorted (closed document) main with
            | Sorted.Word term
            | Sorted.Number term -> document.Functions, term
            | other -> Sorted.mismatch main "number" other)
        |> Result.map fst

    let private sequenceIn (document: Document) : Term =
        let scope = {
            document.Scope with
                Bound = [ "n" ]
                WhyNotFree = Some "The index of a sequence is n."
        }

        let isFunction (name: string) : bool =
            List.contains (name, 1) scope.Defined || not (Names.symbolsNamed name).IsEmpty

        match document.Main, document.Functions |> List.tryFind (_.Parameters.Length >> (=) 1) with
        | [], Some first -> Invoke(first.Function, [ Variable "n" ])
        | _ ->
            let main = withoutRange document

            match main.Shape with
            | Shape.Name name when name <> "n" && isFunction name ->
                Resolution.number
                    scope
                    (Syntax.node main.Start (Shape.Apply(name, [ Syntax.node main.Start (Shape.Name "n") ])))
            | Shape.Comparison(Equal, { Shape = Shape.Apply(name, _) }, right) ->
                ParseError.at
                    right.Start
                    $"'{name}' is built in. Give the sequence as an expression in n, without '{name}(n) =' before it, or define it anew with :=."
            | _ -> Resolution.number scope main

    /// A term in the variable n. The bare name of a function, such as A005187, stands for its value at n.
    /// Definitions alone stand for the first function of one argument that they define.
    let parseSequence (text: string) : Result<Definition list * Term, ParseError> =
        read true text (fun document -> document.Functions, sequenceIn document) |> Result.map fst
