/// Gives each formula of a text the conditions that the words around it state.
module internal Mersenne.Spec.Sentences

/// What is known part of the way through a text.
[<NoEquality; NoComparison>]
type private Progress = {
    /// Last first.
    Said: Saying list
    /// How many of them are in this sentence.
    InSentence: int
    /// The range that opened this sentence.
    Shared: Syntax list
    /// The conditions of an "if" whose formula is still to come.
    Waiting: Syntax list
    IsOtherwise: bool
    /// Where the word is that still needs its formula.
    Open: int option
}

let private isClosed (saying: Saying) : bool =
    saying.Heads @ [ saying.Content ] |> List.forall (Syntax.names >> List.isEmpty)

let private current (progress: Progress) : Saying list = List.truncate progress.InSentence progress.Said

let private update (at: int) (change: Saying -> Saying) (progress: Progress) : Progress = {
    progress with
        Said = List.updateAt at (change progress.Said[at]) progress.Said
}

/// A range goes to the last formula that has a variable to range, or to all the cases of which that is the last.
let private withRange (items: Syntax list) (progress: Progress) : Progress =
    let takesRange (saying: Saying) : bool =
        not (saying.IsAside && (isClosed saying || (Saying.naming saying.Heads saying.Content).IsSome))

    match current progress |> List.tryFindIndex takesRange with
    | None -> { progress with Shared = progress.Shared @ items; Open = Some items.Head.Start }
    | Some at when
        progress.Said[at].Continues
        && (progress.Said[at].IsOtherwise || not progress.Said[at].Cases.IsEmpty)
        ->
        let count = (Saying.lastCases (List.skip at progress.Said) |> fst).Length

        List.fold
            (fun sofar place -> update place (fun each -> { each with Shared = each.Shared @ items }) sofar)
            progress
            [ at .. at + count - 1 ]
    | Some at -> update at (fun saying -> { saying with Range = saying.Range @ items }) progress

let private say (isAside: bool) (phrase: Phrase) (body: Syntax) (later: Phrase list) (progress: Progress) : Progress =
    let previous = List.tryHead progress.Said |> Option.filter (fun saying -> Saying.isGuarded saying && not isAside)

    let isCase =
        progress.IsOtherwise
        || not progress.Waiting.IsEmpty
        || Runs.isGuard later && not (later.Head.Lead.IsFor && progress.InSentence = 0)

    let isValue = phrase.Heads.IsEmpty && not (Syntax.isCondition body) && isCase

    // The Y of "a(n) = X if c, Y otherwise" takes the left side of X.
    let heads, formula =
        match previous |> Option.filter (fun _ -> isValue) with
        | Some earlier when not earlier.Heads.IsEmpty -> earlier.Heads, body
        | Some { Content = { Shape = Shape.Comparison(relation, left, _) } } -> [], Syntax.comparison relation left body
        | _ -> phrase.Heads, body

    let saying = {
        Heads = heads
        Content = formula
        Shared = if isAside then [] else progress.Shared
        Range = []
        Cases = if isAside then [] else progress.Waiting
        IsOtherwise = progress.IsOtherwise && not isAside
        IsAside = isAside || (isValue && Option.exists _.IsAside previous)
        Continues = previous.IsSome && isCase && (isValue || progress.IsOtherwise || progress.InSentence > 0)
        Start = phrase.Start
    }

    let added = {
        progress with
            Said = saying :: progress.Said
            InSentence = progress.InSentence + 1
    }

    if isAside then added else { added with Waiting = []; IsOtherwise = false; Open = None }

/// `isFinal` tells whether the phrases to come are all in the sentence that ends a claim after its definitions.
let private step
    (isDefinable: string -> bool)
    (isFinal: bool)
    (progress: Progress)
    (phrase: Phrase)
    (later: Phrase list)
    : Progress * Phrase list =
    let defines (item: Syntax) : bool = (Saying.equation isDefinable item).IsSome
    let last = current progress |> List.tryHead |> Option.filter (fun _ -> progress.Open.IsNone)
    let hasMain = current progress |> List.exists (_.IsAside >> not)

    let runAfter () : Syntax list * Phrase list =
        Runs.after (fun item -> defines item && not (isFinal && not last.Value.IsAside)) phrase later

    // After first terms, or after a case that is complete, a condition opens the next formula.
    let follows (isComplete: Saying -> bool) : bool =
        let opensNext () : bool =
            Runs.before phrase later
            |> snd
            |> List.tryHead
            |> Option.exists (fun next ->
                next.Lead.IsThen
                || next.Pause.IsColon
                || (next.Pause.IsComma && (next.Lead.IsNothing || next.Lead.IsIf)))

        last
        |> Option.exists (fun saying ->
            phrase.Pause.IsSpace && not saying.IsOtherwise || not (isComplete saying && opensNext ()))

    let isFirstTerms (saying: Saying) : bool = isClosed saying && not (Saying.equations isDefinable saying).IsEmpty

    let isAsideItem (body: Syntax) : bool =
        (Saying.naming phrase.Heads body).IsSome || hasMain && (not phrase.Heads.IsEmpty || defines body)

    match phrase.Lead, phrase.Content with
    | Lead.For, _ when follows isFirstTerms ->
        let items, rest = runAfter ()
        withRange items progress, rest
    | Lead.For, _ ->
        let items, rest = Runs.before phrase later
        let kept = if progress.Open.IsSome then progress.Shared else []
        { progress with Shared = kept @ items; Open = Some items.Head.Start }, rest
    | Lead.If, _ when follows (fun saying -> isFirstTerms saying || not saying.Cases.IsEmpty) ->
        let items, rest = runAfter ()
        update 0 (fun saying -> { saying with Cases = saying.Cases @ items }) progress, rest
    | Lead.If, _ ->
        let items, rest = Runs.before phrase later

        {
            progress with
                Waiting = progress.Waiting @ items
                Open = Some items.Head.Start
        },
        rest
    | Lead.Otherwise, None when
        last |> Option.exists (fun saying -> not (Saying.isGuarded saying || saying.IsOtherwise))
        ->
        update 0 (fun saying -> { saying with IsOtherwise = true }) progress, later
    | Lead.Otherwise, None -> { progress with IsOtherwise = true; Open = Some phrase.Start }, later
    | Lead.Otherwise, Some body -> say false phrase body later { progress with IsOtherwise = true }, later
    | _, None -> progress, later
    | Lead.Where, Some _ ->
        let parts = Runs.apart phrase
        let body, rest = parts.Head.Content.Value, [ for part in parts.Tail -> { part with Lead = Lead.Where } ] @ later

        if not phrase.Heads.IsEmpty || defines body || (Saying.naming [] body).IsSome then
            say true phrase body rest progress, rest
        elif (Saying.equation (fun _ -> true) body).IsSome then
            ParseError.at
                body.Start
                "This function is built in. To define it anew, write := for =; for a condition, write 'for' before it."
        elif hasMain then
            let items, remaining = Runs.after defines parts.Head rest
            withRange items progress, remaining
        else
            withRange [ body ] progress, rest
    | Lead.Nothing, Some body when
        (phrase.Pause.IsComma || phrase.Pause.IsAnd)
        && current progress |> List.tryHead |> Option.exists _.IsAside
        && isAsideItem (Syntax.conjuncts body).Head
        && (hasMain || not later.IsEmpty)
        ->
        progress, { phrase with Lead = Lead.Where } :: later
    | Lead.Nothing, Some body when
        phrase.Pause.IsComma
        && last.IsSome
        && hasMain
        && phrase.Heads.IsEmpty
        && Runs.isRangeItem body
        && not (Runs.isGuard later)
        ->
        let items, rest = runAfter ()
        withRange items progress, rest
    | Lead.Then, Some body when progress.Open.IsNone && not (Option.forall isFirstTerms last) ->
        ParseError.at body.Start "'then' follows an 'if', or first terms."
    | _, Some body -> say false phrase body later progress, later

/// The sayings of a text, in order. `endsInClaim` is false where the text may end in definitions.
let read (isDefinable: string -> bool) (endsInClaim: bool) (phrases: Phrase list) : Saying list =
    if phrases.Length > TextLimits.Phrases then
        ParseError.at
            phrases[TextLimits.Phrases].Start
            $"Too many formulas and conditions: the limit is {TextLimits.Phrases:N0}."

    // A range outlasts its sentence if that only names a term: "For m > 0, let q = floor(m/2); …".
    let close (isLast: bool) (progress: Progress) : Progress =
        match progress.Open with
        | Some _ when not isLast && progress.InSentence > 0 && List.forall _.IsAside (current progress) -> progress
        | Some start -> ParseError.at start "No formula follows this condition."
        | None -> { progress with InSentence = 0; Shared = [] }

    let rec from (progress: Progress) (rest: Phrase list) : Saying list =
        match rest with
        | [] -> List.rev (close true progress).Said
        | phrase :: later ->
            let started = if phrase.Pause.IsStop then close false progress else progress

            let isFinal =
                endsInClaim && started.Said.Length > started.InSentence && not (List.exists _.Pause.IsStop later)

            step isDefinable isFinal started phrase later ||> from

    from
        {
            Said = []
            InSentence = 0
            Shared = []
            Waiting = []
            IsOtherwise = false
            Open = None
        }
        phrases
