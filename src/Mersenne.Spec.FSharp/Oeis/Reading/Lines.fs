namespace Mersenne.Spec.Published

open System.Text.RegularExpressions

/// What one %F line holds.
type internal LineContent = {
    Assertions: Assertion list
    /// Why some of the line, or all of it, is not read.
    Skipped: string option
}

/// Reads the formula lines of an entry in order, since headings and definitions reach beyond their own line.
module internal Lines =
    [<Literal>]
    let private Longest = 5000

    let private asymptotic: Regex =
        Patterns.pattern @"~|≈|\b[Oo]\(|\bTheta\(|(?i:\blim(it|inf|sup)?(\b|_)|asymptot|approx|-+> ?(oo|inf))"

    let private otherSeries: Regex = Patterns.pattern @"(?i)\b[ld]\.g\.f\."
    let private sliceLabel: Regex = Patterns.pattern @"^(?<which>[kn]) ?= ?(?<index>[0-9]+): *"

    let private assumes: Regex =
        Patterns.pattern @"(?i)^\W*(let|suppose|assume|if|when|case|for|with|in|here|define|put|set)\b|offset|:\W*$"

    let private runsOn: Regex = Patterns.pattern @"([-+*/=(]|\b(where|with|if|for))\s*$"

    let private carriesOn: Regex =
        Patterns.pattern @"^\s*((where|with|otherwise|else)\b|(if|for) [^:]*$(?<!\b[aT]\(.*))"

    let private isUnfinished: Regex = Patterns.pattern @"[^.,;:\s]\s*$"
    let private looksLikeRest: Regex = Patterns.pattern @"^\s*([-+*/]|(?!\(End\))[(0-9][^=]*$)"

    /// Half of a formula could be false where the whole is true.
    let private goesOn (line: string) (next: string) : bool =
        line.Length < Longest
        && not (Remarks.isSigned line || Remarks.opensBlock line || Remarks.closesBlock line)
        && (runsOn.IsMatch line
            || carriesOn.IsMatch next
            || (isUnfinished.IsMatch line && looksLikeRest.IsMatch next))

    let private looksBack: Regex = Patterns.pattern @"(?i)\brespectively\b|\babove\b.*\boffset|\boffset\b.*\babove\b"

    /// Words further down in the same contribution may give this line its range or its offset.
    let private withLaterWords (line: string) (later: string list) (content: LineContent) : LineContent =
        let isEnd (text: string) : bool = Remarks.isSigned text || Remarks.closesBlock text

        let isQualified =
            List.pairwise (line :: List.truncate 8 later)
            |> Seq.takeWhile (fun (before, next) -> max before.Length next.Length < Longest && not (isEnd before))
            |> Seq.exists (snd >> looksBack.IsMatch)

        let doubted (assertion: Assertion) : Assertion = {
            assertion with
                Doubts = assertion.Doubts @ [ "a later line may say where it applies" ]
        }

        if isQualified then
            { content with Assertions = List.map doubted content.Assertions }
        else
            content

    let private equals: Regex =
        Patterns.pattern @"^Equals (?<value>[^=]+?)(?=\s*($|=|\.\s|\.$|,? where ))(\s*=.*?(?=$|\.\s|,? where ))?"

    /// In an entry that lists the digits of a constant, "Equals c" is a formula for them.
    let private inDigits (offset: bigint) (text: string) : string =
        equals.Replace(text, $"a(n) = digitAt(${{value}}, n + 1 - ({2I * offset}))")

    let private reasonFor (text: string) (words: Token list) : string =
        if otherSeries.IsMatch text then
            "only ordinary, exponential and Dirichlet generating functions are read"
        elif asymptotic.IsMatch text then
            "it is a limit or an asymptotic estimate"
        else
            $"the words '{Token.brief words}' are not read"

    /// After "k=2:" in an entry that lists a table, a(n) is a column.
    let rec private sliced (label: Match) (tokens: Token list) : Token list =
        let index = [ Figure label.Groups["index"].Value ]

        match tokens with
        | Word "a" :: Bracket(opening, inner) :: rest ->
            let row, column = if label.Groups["which"].Value = "k" then inner, index else index, inner
            Word "T" :: Bracket(opening, row @ Sign "," :: column) :: sliced label rest
        | Bracket(opening, inner) :: rest -> Bracket(opening, sliced label inner) :: sliced label rest
        | token :: rest -> token :: sliced label rest
        | [] -> []

    let private content (context: Context) (line: string) : LineContent * Context =
        let text = Option.foldBack inDigits context.Digits (Remarks.strip line)
        let label = sliceLabel.Match text
        let isSliced = context.IsTable && label.Success
        let tokens = Token.read (Phrases.respell (if isSliced then text[label.Length ..] else text))

        let parts =
            Parts.ofTokens (Assertion.isStatement context.IsTable) (if isSliced then sliced label tokens else tokens)

        let sentence = Drafts.ofParts context.Subject parts
        let all, unread, next = Assertion.ofSentence context sentence
        let estimates, assertions = all |> List.partition (_.Relation >> Token.text >> asymptotic.IsMatch)
        let left = unread |> List.filter (fun words -> assertions.IsEmpty || List.exists Token.isRelation words)

        let skipped =
            match estimates, left with
            | estimate :: _, _ -> Some(reasonFor "~" estimate.Relation)
            | [], words :: _ -> Some(reasonFor text words)
            | [], [] when not assertions.IsEmpty -> None
            | [], [] when not sentence.Drafts.IsEmpty && next.Inherited <> context.Inherited ->
                Some "it is a definition"
            | [], [] -> Some "it has no formula"

        // A range that no formula follows on its line is a heading. Prose ends what the prose before it assumed.
        let isAssumption = assumes.IsMatch text && not (asymptotic.IsMatch text)

        let words =
            unread
            |> List.map (fun words -> $"it stands under the words '{Token.brief words}', which are not read")

        let unclear = (if isAssumption then words else []) @ List.map ((+) "in its heading, ") sentence.Doubts
        let name, kind, _ = next.Function

        let headed = {
            next with
                Heading = (if sentence.IsOpen then context.Heading else sentence.Next.Range @ sentence.Next.Case)
                Unclear = List.tryHead unclear
                Function =
                    (match sentence.Next.Label with
                     | Some label -> name, label, true
                     | None -> next.Function)
        }

        { Assertions = assertions; Skipped = skipped },
        (if all.IsEmpty || text.EndsWith ':' then
             headed
         else
             {
                 next with
                     Function = (let _, _, isNamed = context.Function in name, kind, isNamed)
             })

    let private guarded (context: Context) (line: string) : LineContent * Context =
        let refused = { Assertions = []; Skipped = Some "the line is too long to read" }, context

        try
            if line.Length > Longest then refused else content context line
        with :? RegexMatchTimeoutException ->
            refused

    /// A contribution ends at its signature, or at the end of its block.
    let private afterContribution (context: Context) : Context =
        let _, kind, _ = context.Function

        {
            context with
                Inherited = [
                    for clause in context.Inherited do
                        if
                            (Assertion.isAlias clause || not clause.Parameters.IsEmpty)
                            && not (Vocabulary.isFunction clause.Name)
                        then
                            { clause with IsSure = false }
                ]
                Heading = []
                Unclear = None
                Function = "A", kind, false
        }

    /// The content of each line. One that only finishes the line before it is read with that.
    let read (isTable: bool) (name: string) (offset: bigint) (lines: string list) : LineContent list =
        let kind =
            if name.Contains("e.g.f", System.StringComparison.OrdinalIgnoreCase) then
                Generating.Exponential
            else
                Generating.Ordinary

        let rec from
            (context: Context)
            (isInBlock: bool)
            (found: LineContent list)
            (joined: int)
            (rest: string list)
            : LineContent list =
            match rest with
            | [] -> List.rev found
            | line :: next :: later when goesOn line next ->
                from context isInBlock found (joined + 1) ($"{line} {next}" :: later)
            | line :: later ->
                let opens = Remarks.opensBlock line
                let alone, after = guarded (if opens then afterContribution context else context) line
                let read = withLaterWords line later alone
                let stays = (isInBlock || opens) && not (Remarks.closesBlock line)
                let ends = not stays && (isInBlock || Remarks.isSigned line)

                let continued =
                    List.replicate joined { Assertions = []; Skipped = Some "it is read with the line before it" }

                from (if ends then afterContribution after else after) stays (continued @ read :: found) 0 later

        let start = {
            IsTable = isTable
            Digits = (if name.StartsWith "Decimal expansion of" then Some offset else None)
            IsOfFractions = Regex.IsMatch(name, "(?i)numerator|denominator")
            Inherited = []
            Heading = []
            Unclear = None
            Function = "A", kind, false
            Subject = []
        }

        from start false [] 0 lines
