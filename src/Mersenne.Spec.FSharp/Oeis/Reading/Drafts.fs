namespace Mersenne.Spec.Published

[<RequireQualifiedAccess>]
type internal Condition =
    | Holds of Token list
    /// Not all of these hold, as after "otherwise".
    | Fails of Condition list

/// A formula or a definition, with the conditions that its sentence surely gives it.
type internal Draft = {
    Tokens: Token list
    /// From a "for" before it.
    Range: Condition list
    /// From an "if" before it, or any condition after it.
    Case: Condition list
    IsOtherwise: bool
    /// It follows "where", "with" or "let".
    IsSubordinate: bool
    /// It is a bare value, which took the left side of the formula before it.
    IsValue: bool
    Label: Generating option
}

/// A line that is being read from left to right.
type internal Sentence = {
    /// The latest first.
    Drafts: Draft list
    /// What the next draft will be given.
    Next: Draft
    /// Whether a range that comes now could belong to the latest draft.
    IsOpen: bool
    /// Every range of the line, with whether it came before its formula. Any may be meant for other formulas too.
    Ranges: (Condition list * bool) list
    Unread: Token list list
    Doubts: string list
}

/// Decides which conditions of a line go with which formulas.
module internal Drafts =
    let private blank: Draft = {
        Tokens = []
        Range = []
        Case = []
        IsOtherwise = false
        IsSubordinate = false
        IsValue = false
        Label = None
    }

    let leftOf (tokens: Token list) : Token list = List.takeWhile (Token.isRelation >> not) tokens

    /// Such as a(0) = 1.
    let isFirstValue (tokens: Token list) : bool =
        match leftOf tokens with
        | [ Word _; Bracket(_, index) ] -> not (Token.flatten index |> List.exists _.IsWord)
        | _ -> false

    let private isPause (part: Part) : bool =
        match part with
        | Part.Joint joint -> List.contains joint [ ","; ":"; "then"; "where"; "and" ]
        | _ -> part.IsWhen || part.IsLabel

    let private comesFirst (state: Sentence) (previous: Part option) (later: Part list) : bool option =
        let following = List.skipWhile isPause later |> List.tryHead

        let isAnnounced =
            later
            |> List.takeWhile isPause
            |> List.tryFind _.IsJoint
            |> Option.exists (fun joint -> joint = Part.Joint "then" || joint = Part.Joint ":")

        match state.Drafts, previous, following with
        | _ when not state.IsOpen -> Some true
        | _, Some(Part.Run _ | Part.When _ | Part.Joint "where"), _ -> Some isAnnounced
        | latest :: _, Some joint, Some(Part.Run next) ->
            if isAnnounced || joint <> Part.Joint "," || isFirstValue latest.Tokens || not latest.Case.IsEmpty then
                Some true
            elif isFirstValue next || not (Parts.hasRelation next) then
                Some false
            else
                None
        | _ -> Some false

    /// A range after "where k = …" belongs to the formula, and one after "where f(k) = …" to the definition.
    let rec private attach (change: Draft -> Draft) (drafts: Draft list) : Draft list =
        match drafts with
        | { Tokens = Word _ :: Sign "=" :: _; Label = None } as latest :: (_ :: _ as earlier) when
            not latest.IsValue && latest.IsSubordinate
            ->
            latest :: attach change earlier
        | latest :: earlier -> change latest :: earlier
        | [] -> []

    let private withRange
        (state: Sentence)
        (previous: Part option)
        (later: Part list)
        (word: string)
        (runs: Token list list)
        : Sentence =
        let stated = List.map Condition.Holds runs
        let conditions = if word = "unless" then [ Condition.Fails stated ] else stated
        let place = comesFirst state previous later
        let unread = [ for word in List.choose Parts.proseIn runs -> $"the word '{word}' is not read" ]

        let state = {
            state with
                Ranges = (conditions, place = Some true) :: state.Ranges
                Doubts = unread @ state.Doubts
        }

        match place with
        | Some true when word = "for" ->
            let range = (if state.IsOpen then [] else state.Next.Range) @ conditions

            {
                state with
                    Next = {
                        state.Next with
                            Range = range
                            Case = (if state.IsOpen then [] else state.Next.Case)
                    }
                    IsOpen = false
            }
        | Some true ->
            let case = (if state.IsOpen then [] else state.Next.Case) @ conditions
            { state with Next = { state.Next with Case = case }; IsOpen = false }
        | _ -> {
            state with
                Drafts = attach (fun draft -> { draft with Case = draft.Case @ conditions }) state.Drafts
                Doubts =
                    (if place.IsNone then
                         "a range may belong to the formula before it or after it" :: state.Doubts
                     else
                         state.Doubts)
          }

    let private withRun (state: Sentence) (subject: Token list) (previous: Part option) (run: Token list) : Sentence =
        let draft =
            match state.Drafts with
            | latest :: _ when run.Head = Sign "=" -> { state.Next with Tokens = leftOf latest.Tokens @ run }
            | [] when run.Head = Sign "=" -> { state.Next with Tokens = subject @ run }
            | latest :: _ when state.Next.Label.IsNone && not (Parts.hasRelation run) && Parts.hasRelation latest.Tokens -> {
                state.Next with
                    Tokens = leftOf latest.Tokens @ Sign "=" :: run
                    Range = (if state.Next.Range.IsEmpty then latest.Range else state.Next.Range)
                    IsSubordinate = latest.IsSubordinate
                    IsValue = true
              }
            | _ -> { state.Next with Tokens = run }

        // In "for n > 1, a(n-1) > 0" and "X or Y", the run may be a condition or an alternative.
        let isUnclear =
            (previous = Some(Part.Joint "or") && state.IsOpen)
            || (not (List.contains (Sign "=") run)
                && Parts.hasRelation run
                && state.IsOpen
                && (draft.IsSubordinate || not state.Drafts.Head.Case.IsEmpty))

        {
            state with
                Drafts = draft :: state.Drafts
                Next = { state.Next with Label = None; IsOtherwise = false }
                IsOpen = true
                Doubts =
                    (if isUnclear then
                         $"'{Token.text run}' may be a condition or an alternative" :: state.Doubts
                     else
                         state.Doubts)
        }

    let private step
        (subject: Token list)
        (state: Sentence)
        (previous: Part option)
        (part: Part)
        (later: Part list)
        : Sentence =
        match part, state.Drafts with
        | Part.Run run, _ -> withRun state subject previous run
        | Part.When(word, runs), _ -> withRange state previous later word runs
        | Part.Label kind, _ -> {
            state with
                Next = { state.Next with Label = Some kind; IsSubordinate = false }
          }
        | Part.Prose([ Word "equality" ] | [ Word "equality"; Word "holds" ]), latest :: _ when
            (Token.cut Token.isRelation latest.Tokens |> snd).Length = 1
            ->
            let equation = latest.Tokens |> List.map (fun token -> if Token.isRelation token then Sign "=" else token)

            {
                state with
                    Drafts = { blank with Tokens = equation; IsValue = true } :: state.Drafts
                    IsOpen = true
            }
        | Part.Prose words, _ -> {
            state with
                Unread = words :: state.Unread
                Next = { state.Next with Label = None }
                IsOpen = false
          }
        | Part.Joint("." | "?"), _ -> { state with Next = { blank with Label = state.Next.Label }; IsOpen = false }
        | Part.Joint ";", _ -> { state with Next = { blank with Label = state.Next.Label } }
        | Part.Joint "where", _ -> { state with Next = { state.Next with IsSubordinate = true } }
        | Part.Joint "then", _ -> { state with Next = { state.Next with IsSubordinate = false } }
        | Part.Joint "otherwise", latest :: _ :: _ when
            state.IsOpen && latest.Case.IsEmpty && not (isFirstValue latest.Tokens)
              ->
              { state with Drafts = { latest with IsOtherwise = true } :: state.Drafts.Tail }
        | Part.Joint "otherwise", _ -> {
            state with
                Next = { state.Next with Case = []; IsOtherwise = true }
                IsOpen = false
          }
        | Part.Joint _, _ -> state

    /// `subject` is the left side of a line that starts with "=".
    let ofParts (subject: Token list) (parts: Part list) : Sentence =
        let rec from (state: Sentence) (previous: Part option) (rest: Part list) : Sentence =
            match rest with
            | [] -> {
                state with
                    Drafts = List.rev state.Drafts
                    Ranges = List.rev state.Ranges
                    Unread = List.rev state.Unread
              }
            | part :: later -> from (step subject state previous part later) (Some part) later

        from
            {
                Drafts = []
                Next = blank
                IsOpen = false
                Ranges = []
                Unread = []
                Doubts = []
            }
            None
            parts

    /// That none of the earlier cases of the same formula applies. None if one of them cannot be put as a condition.
    let remaining (earlier: Draft list) (draft: Draft) : Condition list option =
        let excluded (other: Draft) : Condition list option =
            match leftOf other.Tokens, leftOf draft.Tokens with
            | left, own when left = own ->
                Some [
                    if not other.Case.IsEmpty then
                        Condition.Fails other.Case
                ]
            | [ name; Bracket(_, index) ], [ same; Bracket(_, ([ Word _ ] as variable)) ] when
                name = same && isFirstValue other.Tokens
                ->
                Some [ Condition.Holds(variable @ Sign "<>" :: index) ]
            // The law that "multiplicative" stands for is no case.
            | [ _; Bracket(_, [ Word "m"; Sign "*"; Word "n" ]) ], _ -> Some []
            | name :: _, same :: _ when name = same -> None
            | _ -> Some []

        let all = List.map excluded earlier
        if List.contains None all then None else Some(List.collect Option.get all)
