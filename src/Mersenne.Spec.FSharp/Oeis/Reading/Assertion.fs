namespace Mersenne.Spec.Published

/// One case of something that an author defines. A constant has no parameters.
type internal Clause = {
    Name: string
    Parameters: Token list list
    Conditions: Condition list
    Body: Token list
    /// False if it comes from another line, whose author may have been another.
    IsSure: bool
}

/// One published comparison. The entry's generating function has become the word gf.
type internal Assertion = {
    Relation: Token list
    /// What it is instead if formulas were run together without a mark between them, or if they were not.
    Variant: Token list option
    Given: Condition list
    /// Ranges nearby that the author may have meant for it too.
    Perhaps: Condition list list
    Clauses: Clause list
    Series: Generating option
    Doubts: string list
}

/// What earlier lines leave to later ones.
type internal Context = {
    IsTable: bool
    /// The offset, if the terms are the decimal digits of a constant.
    Digits: bigint option
    /// The terms are numerators or denominators, and a generating function may be that of the fractions.
    IsOfFractions: bool
    Inherited: Clause list
    /// The ranges of a heading such as "For n > 1:".
    Heading: Condition list
    /// A heading that was not understood.
    Unclear: string option
    /// The name of the generating function, its kind, and whether this line or its heading says so.
    Function: string * Generating * bool
    Subject: Token list
}

module internal Assertion =
    /// Whether a run speaks of a sequence or of an author's own function.
    let isStatement (isTable: bool) (tokens: Token list) : bool =
        Chains.speaksOfSequence isTable tokens
        || Token.calls tokens
           |> List.exists (fun (name, _) ->
               name <> "n" && (name = "bracket" || Vocabulary.isValue name) && not (Vocabulary.isFunction name))

    /// Such as b = A006949, after which b(n) = … is a formula and no definition.
    let isAlias (clause: Clause) : bool =
        match clause.Parameters, clause.Body with
        | [], [ Word other ] -> Token.isANumber other || Vocabulary.isFunction other
        | _ -> false

    /// In "h(n) = A000115(n) = round(…)" the member that needs no other entry serves best.
    let private bodyOf (parameters: Token list list) (chain: Token list) : Token list =
        let members, marks = Token.cut Token.isRelation chain

        let isClosed (side: Token list) : bool =
            not (Token.calls side |> List.exists (fst >> Token.isSequence))
            && List.collect Token.letters parameters |> List.exists (fun letter -> Token.mentions letter side)

        match members with
        | [ Word name; Bracket _ ] :: others when Token.isANumber name && List.forall ((=) (Sign "=")) marks ->
            List.tryFind isClosed others |> Option.defaultValue members.Head
        | _ -> members.Head

    let private clauseOf
        (isTable: bool)
        (aliases: string list)
        (conditions: Condition list)
        (draft: Draft)
        : Clause option =
        let clause (name: string) (parameters: Token list list) (rest: Token list) : Clause option =
            let own = if parameters.IsEmpty then List.except draft.Range conditions else conditions

            Some {
                Name = name
                Parameters = parameters
                Conditions = own
                Body = bodyOf parameters rest
                IsSure = true
            }

        match draft.Tokens with
        | Word "gf" :: _ -> None
        | Word name :: Sign("=" | ":=") :: rest when
            name <> "n" && name <> "a_n" && not (Token.isANumber name || Token.mentions "gf" rest)
            ->
            clause name [] rest
        | Word name :: Bracket('(', inner) :: Sign("=" | ":=") :: rest when
            name <> "gf'"
            && not (Chains.speaksOfSequence isTable [ Word name; Bracket('(', inner) ])
            && (draft.IsSubordinate || not (Vocabulary.isFunction name || List.contains name aliases))
            ->
            clause name (Token.split (Sign ",") inner) rest
        | _ -> None

    /// The assertions of a line, the pieces that are not read, and what the next line inherits.
    let ofSentence (context: Context) (sentence: Sentence) : Assertion list * Token list list * Context =
        let name, kind, isNamed =
            List.tryPick GeneratingNames.given sentence.Drafts |> Option.defaultValue context.Function

        let isRedefined =
            sentence.Drafts |> List.exists (fun draft -> draft.IsSubordinate && draft.Tokens.Head = Word name)
            || (not isNamed && context.Inherited |> List.exists (fun clause -> clause.Name = name))

        let drafts =
            sentence.Drafts
            |> List.map (fun draft ->
                if isRedefined && draft.Label.IsNone then
                    draft
                else
                    GeneratingNames.replaced (if isRedefined then "gf" else name) draft)
            |> List.filter (fun draft -> not draft.Tokens.IsEmpty)

        let isLoose (draft: Draft) : bool =
            not (Parts.hasRelation draft.Tokens)
            || (draft.IsValue && draft.Case.IsEmpty && not draft.IsOtherwise)

        let loose, drafts = List.partition isLoose drafts
        let remaining (index: int) : Condition list option = Drafts.remaining (List.take index drafts) drafts[index]

        let conditionsOf (index: int) (draft: Draft) : Condition list =
            match draft.IsOtherwise, remaining index with
            | false, _ -> draft.Range @ draft.Case
            | true, Some(_ :: _ as others) -> draft.Range @ others @ draft.Case
            | true, _ -> [ Condition.Holds [ Word "otherwise" ] ]

        let aliases =
            context.Inherited @ List.choose (clauseOf context.IsTable [] []) drafts
            |> List.filter isAlias
            |> List.map _.Name

        let read =
            drafts
            |> List.mapi (fun index draft ->
                index, draft, clauseOf context.IsTable aliases (conditionsOf index draft) draft)

        let own = read |> List.choose (fun (_, _, clause) -> clause)
        let isOwn (clause: Clause) : bool = own |> List.exists (fun other -> other.Name = clause.Name)
        let clauses = own @ List.filter (isOwn >> not) context.Inherited

        let isUsed (clause: Clause) : bool =
            drafts |> List.exists (fun draft -> Token.mentions clause.Name draft.Tokens.Tail)

        let unread =
            sentence.Unread
            @ [
                for draft in loose ->
                    if draft.IsValue then
                        List.skip ((Drafts.leftOf draft.Tokens).Length + 1) draft.Tokens
                    else
                        draft.Tokens
            ]

        let doubts = [
            yield! sentence.Doubts
            yield! Option.toList context.Unclear
            for words in unread do
                if not (Remarks.isHarmless (Token.text words)) then
                    $"the words '{Token.brief words}' are not read"
            for clause in own do
                if not (isUsed clause) then
                    $"it is unclear what {clause.Name} is for"
        ]

        let assertions (index: int, draft: Draft, _: Clause option) : Assertion list =
            let given = conditionsOf index draft

            let nearby = [
                for conditions, isLeading in sentence.Ranges do
                    if isLeading || given.IsEmpty then
                        conditions
            ]

            let others = context.Heading @ Option.defaultValue [] (remaining index)
            let isSeries = draft.Label.IsSome || GeneratingNames.speaksOfSeries draft.Tokens

            [
                for link, variant in Chains.comparisons context.IsTable draft.Tokens ->
                    {
                        Relation = link
                        Variant = variant
                        Given = given
                        Perhaps =
                            (others :: context.Heading :: nearby @ List.map ((@) others) nearby)
                            |> List.map (List.except given)
                            |> List.filter (List.isEmpty >> not)
                            |> List.distinct
                        Clauses = clauses
                        Series = if isSeries then Some(defaultArg draft.Label kind) else None
                        Doubts = [
                            if isSeries && not isNamed then
                                $"{name}(x) is taken for the generating function"
                            if isSeries && context.IsOfFractions then
                                "the series may be that of the fractions"
                            if List.contains (Sign "!=") link then
                                "!= may be a factorial and an equals sign"
                            yield! doubts
                        ]
                    }
            ]

        let formulas = read |> List.filter (fun (_, _, clause) -> clause.IsNone)

        // Only a definition that has a line to itself ("Let f(n) be …") is surely meant for the lines after it.
        let isStale (clause: Clause) : bool = not clause.IsSure && clause.Parameters.IsEmpty && not (isAlias clause)

        let inherited =
            clauses
            |> List.filter (isStale >> not)
            |> List.map (fun clause -> {
                clause with
                    IsSure = clause.IsSure && (formulas.IsEmpty || not (isOwn clause))
            })

        List.collect assertions formulas,
        unread,
        {
            context with
                Inherited = inherited
                Function = name, kind, isNamed
                Subject =
                    List.tryLast formulas
                    |> Option.map (fun (_, draft, _) -> Drafts.leftOf draft.Tokens)
                    |> Option.defaultValue []
        }
