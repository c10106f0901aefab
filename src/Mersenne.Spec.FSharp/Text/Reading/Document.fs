namespace Mersenne.Spec

open System.Collections.Generic
open Mersenne.Spec.Combinators

/// A text whose definitions have been read.
[<NoEquality; NoComparison>]
type internal Document = {
    Functions: Definition list
    Scope: NameScope
    /// What the text is about: one saying, or its cases. It is empty if the text has only definitions.
    Main: Saying list
}

module internal Document =
    /// A built-in's name is free for "=" only if ":=" has taken it, or if no call of the built-in could be meant.
    let private isDefinable (phrases: Phrase list) (name: string) : bool =
        let signatures = Names.symbolsNamed name |> List.map Signature.ofSymbol

        let isMisfit (part: Syntax) : bool =
            match part.Shape with
            | Shape.Apply(called, arguments) when called = name ->
                signatures |> List.forall (fun own -> own.Depth.IsNone && own.Parameters.Length > arguments.Length)
            | _ -> false

        let isHead (head: Syntax) : bool =
            match head.Shape with
            | Shape.Apply(defined, _) -> defined = name
            | _ -> false

        name <> "if"
        && (signatures.IsEmpty
            || phrases |> List.exists (_.Heads >> List.exists isHead)
            || phrases
               |> List.choose _.Content
               |> List.collect Syntax.conjuncts
               |> List.choose Syntax.chain
               |> List.exists (fst >> List.head >> isMisfit))

    /// The sayings with what "where q = e" names written out.
    let private writeOut
        (unused: Saying -> string -> unit)
        (names: (Saying * (string * Syntax)) list)
        (sayings: Saying list)
        : Saying list =
        let meanings = Dictionary<string, Syntax>()

        let rec meaning (inside: string list) (name: string) : Syntax option =
            match names |> List.filter (fun (_, (named, _)) -> named = name) with
            | [] -> None
            | _ :: (again, _) :: _ -> ParseError.at again.Content.Start $"'{name}' is defined twice."
            | [ saying, _ ] when List.contains name inside ->
                ParseError.at saying.Content.Start $"'{name}' is defined by itself."
            | [ saying, _ ] when Saying.isGuarded saying || saying.IsOtherwise || not saying.Shared.IsEmpty ->
                ParseError.at saying.Content.Start $"'{name}' cannot have cases. Write {name} = if(condition, a, b)."
            | [ _, (_, value) ] ->
                if not (meanings.ContainsKey name) then
                    meanings[name] <-
                        Syntax.node value.Start (Shape.Bracketed(Syntax.replace (meaning (name :: inside)) value))

                Some meanings[name]

        if names.Length > TextLimits.Items then
            ParseError.at (fst names[TextLimits.Items]).Start $"Too many definitions: the limit is {TextLimits.Items}."

        let written (saying: Saying) : Saying =
            let parameters = List.collect Syntax.names saying.Heads

            Saying.map
                (Syntax.replace (fun name -> if List.contains name parameters then None else meaning [] name))
                saying

        let results = if names.IsEmpty then sayings else List.map written sayings

        for saying, (name, _) in names do
            if not (meanings.ContainsKey name) then
                unused saying name

        results

    let private notDefinition (saying: Saying) (next: Saying) : 'T =
        let builtIn (side: Syntax) : string option =
            match side.Shape with
            | Shape.Apply(name, _) when Names.isBuiltIn name -> Some name
            | _ -> None

        match Saying.equations (fun _ -> true) saying |> List.collect _.Sides |> List.tryPick builtIn with
        | Some name ->
            ParseError.at
                next.Start
                $"Put 'for' before a range, and 'and' between claims. '{name}' is built in: to define it anew, write := for =."
        | _ ->
            ParseError.at
                next.Start
                "Put 'for' before a range, and 'and' between claims. Only definitions come before the claim."

    /// The names that the text makes its own, by defining them or by giving them a range.
    let private declared (definitions: Saying list) (all: Saying list) : string list = [
        for head in List.collect _.Heads definitions do
            yield! Syntax.names head

            match head.Shape with
            | Shape.Apply(name, _) -> name
            | _ -> ()
        for item in List.collect Saying.conditions all do
            yield! Syntax.conjuncts item |> List.choose Syntax.subject |> List.collect Syntax.names
        for part in List.collect Saying.formulas all |> List.collect Syntax.parts do
            match part.Shape with
            | Shape.Gathered(_, over, _) -> (Binders.split over).Index
            | _ -> ()
    ]

    /// `mayDefineOnly` lets the last saying be a definition like the others.
    let read (vocabulary: Vocabulary) (mayDefineOnly: bool) (outer: NameScope) : Document =
        let phrases = Parsing.phrasesOf vocabulary outer.Text

        Prose.forbidSilentFactors
            outer.Text
            (phrases |> List.collect (fun phrase -> phrase.Heads @ Option.toList phrase.Content))

        let isDefinable = isDefinable phrases
        let equations = Saying.equations isDefinable
        let typed = Sentences.read isDefinable (not mayDefineOnly) phrases
        let solved = Solving.forLatestTerms isDefinable typed
        let sayings = if mayDefineOnly then List.map solved typed else typed
        let others = sayings |> List.filter (_.IsAside >> not)

        for saying in sayings do
            match List.tryLast saying.Cases with
            | Some { Shape = Shape.Name name; Start = start } when not (Prose.isWord name) ->
                ParseError.at start "A condition is needed here, but this is a number."
            | _ -> ()

        // Cases that define nothing are one claim, even if full stops part them.
        let rec lastClaim (latest: Saying list) : Saying list =
            match Saying.lastCases latest with
            | cases, (before :: _ as earlier) when
                not (List.last cases).Cases.IsEmpty && not before.Cases.IsEmpty && (equations before).IsEmpty
                ->
                cases @ lastClaim earlier
            | cases, _ -> cases

        let main =
            match List.rev others with
            | last :: _ when not last.Heads.IsEmpty || mayDefineOnly && not (equations last).IsEmpty -> []
            | latest -> List.rev (lastClaim latest)

        let before =
            sayings
            |> List.filter (fun saying -> not (List.exists (LanguagePrimitives.PhysicalEquality saying) main))
            |> List.map solved

        let naming (saying: Saying) : (Saying * (string * Syntax)) option =
            Saying.naming saying.Heads saying.Content
            |> Option.filter (fun _ -> saying.IsAside || saying.Heads.IsEmpty)
            |> Option.map (fun named -> saying, named)

        // From here on every clause has the form head := value.
        let clauses = [
            for saying in before do
                match naming saying, equations saying with
                | Some _, _ -> ()
                | None, [] ->
                    notDefinition
                        saying
                        (sayings |> List.tryFind (fun next -> next.Start > saying.Start) |> Option.defaultValue saying)
                | None, found ->
                    for equation in found do
                        let clause = { saying with Heads = equation.Sides; Content = equation.Right }
                        let isFirstTerm = equation.Sides |> List.forall (Syntax.names >> List.isEmpty)

                        // In "a(0) = 0 and a(n) = 1 for n > 0" the range is not that of a(0).
                        if isFirstTerm && found.Length > 1 && not (Syntax.names saying.Content).IsEmpty then
                            { clause with Shared = []; Range = []; Cases = [] }
                        else
                            clause
        ]

        let isUnderHeading = not phrases.Head.Lead.IsNothing && List.exists _.Pause.IsColon phrases

        // A heading names terms for all the formulas under it, and only one of those is pasted.
        let unused (saying: Saying) (name: string) : unit =
            match sayings |> List.tryFind (fun next -> next.Start > saying.Start) with
            | Some next when isUnderHeading ->
                outer.Note(Assumption.Remark(outer.Text[saying.Content.Start .. next.Start - 1].Trim()))
            | _ -> ParseError.at saying.Content.Start $"'{name}' is not used. For a condition, write 'for' before it."

        let written = writeOut unused (List.choose naming before) (clauses @ main)

        let isFromPaper =
            isUnderHeading
            || PaperNotation.isLikely vocabulary outer.Text (List.collect Saying.formulas written)

        let rewrite =
            PaperNotation.rewriting
                (declared clauses written)
                isFromPaper
                outer.Note
                (List.collect Saying.formulas written)

        let ownClauses, ownMain = written |> List.map (Saying.map rewrite) |> List.splitAt clauses.Length
        let definitions, scope = OwnFunctions.read outer ownClauses
        { Functions = definitions; Scope = scope; Main = ownMain }
