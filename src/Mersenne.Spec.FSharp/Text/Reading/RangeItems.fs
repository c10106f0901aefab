namespace Mersenne.Spec

/// What the list after "for" says.
[<NoEquality; NoComparison>]
type internal RangeItems = {
    Conditions: Syntax list
    /// The variables that it names apart from its conditions.
    Named: Syntax list
    /// The variables that take all integers unless a condition bounds them.
    Integers: string list
    Words: string list
}

module internal RangeItems =
    let private isAbout (name: string) (item: Syntax) : bool =
        Syntax.subject item |> Option.bind Syntax.nameOf = Some name

    let private literalOf (syntax: Syntax) : bigint option =
        match syntax.Shape with
        | Shape.Literal value -> Some value
        | Shape.Minus { Shape = Shape.Literal value } -> Some -value
        | _ -> None

    let isListed (item: Syntax) : bool = item.Shape.IsEndless || (literalOf item).IsSome

    /// n in {1, 2, ..., 9} and n in {1, 2, 3, ...} as intervals.
    let private withoutDots (item: Syntax) : Syntax =
        match item.Shape with
        | Shape.Among(subject, members) when List.exists _.Shape.IsEndless members ->
            let given = members |> List.takeWhile (_.Shape.IsEndless >> not)
            let isStep (one: Syntax, next: Syntax) : bool = Option.map2 (-) (literalOf next) (literalOf one) = Some 1I

            match given, List.skip given.Length members with
            | first :: _, ([ last ] | [ _; last ]) when
                List.forall isStep (List.pairwise given)
                && Option.map2 (<) (literalOf last) (literalOf (List.last given)) <> Some true
                ->
                Syntax.node item.Start (Shape.Interval(subject, first, last))
            | _ ->
                ParseError.at
                    item.Start
                    "Dots stand only for steps of 1, as in n = 1, 2, ..., 9. Write the condition out."
        | _ -> item

    /// n = 1, 2, 5 as one item.
    let rec private withLists (items: Syntax list) : Syntax list =
        match items with
        | { Shape = Shape.Comparison(Equal, subject, first) } as item :: (next :: _ as later) when
            isListed first && isListed next
            ->
            let listed = List.takeWhile isListed later

            let members, rest =
                match List.skip listed.Length later with
                | last :: rest when (List.last listed).Shape.IsEndless && not (Syntax.isCondition last) ->
                    listed @ [ last ], rest
                | rest -> listed, rest

            Syntax.node item.Start (Shape.Among(subject, first :: members)) :: withLists rest
        | item :: later -> item :: withLists later
        | [] -> []

    /// The condition of the next variable, said of this one: the m of "m, n >= 1".
    let private shared (name: Syntax) (next: Syntax) : Syntax option =
        match Syntax.subject next with
        | Some subject when
            Syntax.isCondition next
            && subject.Start = next.Start
            && not (List.exists (fun own -> List.contains own (Syntax.names next)) (Syntax.names name))
            ->
            Some(Syntax.replace (fun other -> if Syntax.nameOf subject = Some other then Some name else None) next)
        | _ -> None

    /// Whether a comparison in the item puts the variable on its larger side (or smaller, with `isFromBelow` false).
    let private bounds (isFromBelow: bool) (name: string) (item: Syntax) : bool =
        Syntax.parts item
        |> List.exists (fun part ->
            match part.Shape with
            | Shape.Comparison((Less | AtMost), small, large)
            | Shape.Comparison((Greater | AtLeast), large, small) ->
                Syntax.nameOf (if isFromBelow then large else small) = Some name
            | Shape.Comparison(Equal, left, right) ->
                List.contains (Some name) [ Syntax.nameOf left; Syntax.nameOf right ]
            | Shape.Qualified(qualities, _) ->
                isAbout name part
                && List.exists (fun (quality: Quality) -> not (quality.IsOdd || quality.IsEven)) qualities
            | Shape.Interval _
            | Shape.Among _ -> isAbout name part
            | _ -> false)

    /// In 1 <= i, j <= n both bounds are those of each variable, unless i or j has its missing bound elsewhere.
    let private withBothBounds (note: Assumption -> unit) (all: Syntax list) : Syntax list =
        let rec from (items: Syntax list) : Syntax list =
            match items with
            | {
                  Shape = Shape.Comparison(Less | AtMost as below, low, ({ Shape = Shape.Name first } as opening))
              } as item :: later when (Syntax.names low).IsEmpty ->
                let middle = List.takeWhile _.Shape.IsName later

                match List.skip middle.Length later with
                | {
                      Shape = Shape.Comparison(Less | AtMost as above, ({ Shape = Shape.Name last } as closing), high)
                  } :: rest when
                    not (
                        List.exists (bounds false first) all
                        || List.exists (bounds true last) all
                        || List.contains first (Syntax.names high)
                    )
                    ->
                    let variables = opening :: middle @ [ closing ]
                    note (Assumption.SharedBounds(List.choose Syntax.nameOf variables))

                    [
                        for each in variables ->
                            Syntax.logic And (Syntax.comparison below low each) (Syntax.comparison above each high)
                    ]
                    @ from rest
                | _ -> item :: from later
            | item :: later -> item :: from later
            | [] -> []

        from all

    /// The qualities of "odd m, n" or "all integers m, n" go on to the names after it.
    let private withQualities (note: Assumption -> unit) (items: Syntax list) : Syntax list =
        let step (carried: (Quality list * string) option) (item: Syntax) : Syntax * (Quality list * string) option =
            let qualify (qualities: Quality list) : Syntax = Syntax.node item.Start (Shape.Qualified(qualities, item))

            match item.Shape, carried, Syntax.subject item with
            | Shape.Qualified(qualities, { Shape = Shape.Name name; Start = start }), _, _ when item.Start < start ->
                item, Some(qualities, name)
            | Shape.Name _, Some(qualities, _), _ -> qualify qualities, carried
            | _, Some([ Quality.Integer ], declared), Some { Shape = Shape.Name name; Start = start } when
                start = item.Start && name <> declared && not item.Shape.IsQualified
                ->
                if
                    not (
                        List.exists (bounds true declared) (items |> List.filter (_.Shape.IsQualified >> not))
                        || List.contains declared (Syntax.names item)
                    )
                then
                    note (Assumption.BoundNotShared(declared, name))

                qualify [ Quality.Integer ], None
            | _ -> item, None

        List.mapFold step None items |> fst

    let private withSharedBounds (items: Syntax list) : Syntax list =
        let add (item: Syntax) (later: Syntax list) : Syntax list =
            match item.Shape, later with
            | Shape.Name _, next :: _ -> defaultArg (shared item next) item :: later
            | _ -> item :: later

        List.foldBack add items []

    let read (note: Assumption -> unit) (given: Syntax list) : RangeItems =
        let items =
            given
            |> List.collect Syntax.conjuncts
            |> withLists
            |> List.map withoutDots
            |> withBothBounds note
            |> withSharedBounds
            |> withQualities note

        let rec add (item: Syntax) (range: RangeItems) : RangeItems =
            match item.Shape with
            | Shape.Name _ -> { range with Named = item :: range.Named }
            | Shape.Qualified(qualities, inner) when
                List.exists (fun (quality: Quality) -> quality.IsInteger || quality.IsWord) qualities
                && (inner.Shape.IsName || Syntax.isCondition inner)
                ->
                let sides =
                    Syntax.chain inner |> Option.map (fst >> List.choose Syntax.nameOf) |> Option.defaultValue []

                let declared = if sides.IsEmpty then List.truncate 1 (Syntax.names inner) else sides
                let others = List.except [ Quality.Integer; Quality.Word ] qualities

                let rest =
                    add
                        (if others.IsEmpty then inner else Syntax.node item.Start (Shape.Qualified(others, inner)))
                        range

                if declared.IsEmpty then
                    ParseError.at inner.Start "The name of a variable is needed here."
                elif List.contains Quality.Word qualities then
                    { rest with Words = declared @ rest.Words }
                else
                    { rest with Integers = declared @ rest.Integers }
            | _ -> { range with Conditions = item :: range.Conditions }

        List.foldBack add items { Conditions = []; Named = []; Integers = []; Words = [] }
