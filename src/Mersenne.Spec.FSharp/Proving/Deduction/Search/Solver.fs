namespace Mersenne.Spec.Deducing

open System.Collections.Generic

/// What a variable of the solver says.
[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal Meaning =
    | AtLeast of LinearForm * int64
    | All of parts: int[]
    | Any of parts: int[]

[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal Answer<'Theorem> =
    /// The trace of the empty clause, or of the clause that denies the assumption.
    | Refuted of Trace<'Theorem>
    /// The tableau's point meets all the props, though it may be no integer point.
    | Met

/// Decides props over the rationals, with each product of atoms as an unknown. It asserts a bound only when the
/// present point leaves a disjunction false.
type internal Solver<'Theorem>(labour: Labour, tableau: Tableau, columns: Linearisation) =
    [<Literal>]
    static let Tolerance = 1e-7

    let assignment = Assignment<'Theorem>()
    let meanings, props = ResizeArray<Meaning>(), ResizeArray<Prop>()
    let thresholds = ResizeArray<ResizeArray<struct (int64 * int)>>()
    let undo = Stack<struct (int * LinearForm * Bound voption * Bound voption)>()
    let mutable contradiction: Trace<'Theorem> voption = ValueNone

    let thresholdsOf (form: LinearForm) : ResizeArray<struct (int64 * int)> =
        while thresholds.Count <= form.Place do
            thresholds.Add(ResizeArray())

        thresholds[form.Place]

    let declare (meaning: Meaning) (prop: Prop) : int =
        meanings.Add meaning
        props.Add prop
        assignment.NewLiteral()

    /// Takes back the bounds that the trail asserted from this place on.
    let restoreBounds (from: int) : unit =
        while undo.Count > 0 && (let struct (place, _, _, _) = undo.Peek() in place >= from) do
            let struct (_, form, lower, upper) = undo.Pop()
            form.Lower <- lower
            form.Upper <- upper

    let learn (conflict: Clause<'Theorem>) : unit =
        contradiction <- assignment.Learn conflict
        restoreBounds (assignment.Trail.Count - 1)

    let restart () : unit =
        assignment.Backtrack 0
        restoreBounds assignment.Trail.Count

    let add (literals: int list) (step: Step<'Theorem>) : unit =
        if contradiction.IsNone then
            assignment.Add(literals, Trace.Stated step) |> ValueOption.iter learn

    let rec literalOf (prop: Prop) : int =
        match prop with
        | Nonnegative poly ->
            let sign, form, offset = columns.Form poly
            let limit, polarity = if sign > 0L then Checked.(~-) offset, 0 else Checked.(+) offset 1L, 1
            let known = thresholdsOf form

            match known.FindIndex(fun (struct (other, _)) -> other = limit) with
            | -1 ->
                let literal = declare (Meaning.AtLeast(form, limit)) (if polarity = 0 then prop else Prop.negate prop)
                known.Add(limit, literal)
                literal + polarity
            | place -> let struct (_, literal) = known[place] in literal + polarity
        | All parts ->
            let literals = List.map literalOf parts
            let whole = declare (Meaning.All(Array.ofList literals)) prop
            literals |> List.iteri (fun place part -> add [ whole + 1; part ] (Step.Conjunct(parts, place)))
            whole
        | Any parts ->
            let literals = List.map literalOf parts
            let whole = declare (Meaning.Any(Array.ofList literals)) prop
            add (whole + 1 :: literals) (Step.Disjunction parts)
            whole

    let combined (multiples: (int64 * int) list) : Clause<'Theorem> =
        Clause([| for _, literal in multiples -> literal ^^^ 1 |], Trace.Combined multiples)

    /// Tightens the form's bounds, and settles the other literals about the same form.
    let onTrue (place: int) : Clause<'Theorem> voption =
        let literal = assignment.Trail[place]
        let mutable conflict = ValueNone

        match meanings[literal >>> 1] with
        | Meaning.AtLeast(form, limit) ->
            let isLower = literal &&& 1 = 0
            undo.Push(place, form, form.Lower, form.Upper)

            if isLower && (form.Lower.IsNone || form.Lower.Value.Limit < limit) then
                form.Lower <- ValueSome { Limit = limit; Literal = literal }
            elif not isLower && (form.Upper.IsNone || form.Upper.Value.Limit >= limit) then
                form.Upper <- ValueSome { Limit = limit - 1L; Literal = literal }

            for struct (other, atLeast) in thresholdsOf form do
                let implied = if isLower then atLeast else atLeast + 1

                if (if isLower then other < limit else other > limit) && assignment.Truth implied <= 0 then
                    let reason = combined [ 1L, literal; 1L, implied ^^^ 1 ]

                    if assignment.Truth implied < 0 then
                        conflict <- ValueSome reason
                    else
                        assignment.Imply(implied, reason)
        | Meaning.All _
        | Meaning.Any _ -> ()

        conflict

    let rec holds (literal: int) : bool =
        match assignment.Truth literal with
        | 0 ->
            match meanings[literal >>> 1] with
            | Meaning.AtLeast(form, limit) when literal &&& 1 = 0 -> tableau.Value form > float limit - Tolerance
            | Meaning.AtLeast(form, limit) -> tableau.Value form < float (limit - 1L) + Tolerance
            | Meaning.All parts -> Array.forall holds parts
            | Meaning.Any parts -> Array.exists holds parts
        | truth -> truth > 0

    /// The most active open part of the asserted disjunctions that the point leaves false, or −1.
    let wanted () : int =
        let mutable best = -1

        for place in 0 .. assignment.Trail.Count - 1 do
            let literal = assignment.Trail[place]

            match meanings[literal >>> 1] with
            | Meaning.Any parts when literal &&& 1 = 0 && not (Array.exists holds parts) ->
                for part in parts do
                    if
                        assignment.Truth part = 0
                        && (best < 0 || assignment.Variable(part).Activity > assignment.Variable(best).Activity)
                    then
                        best <- part
            | _ -> ()

        best

    let rec solve (assumption: int option) : Answer<'Theorem> =
        labour.Spend 1

        if contradiction.IsSome then
            Answer.Refuted contradiction.Value
        else
            let conflict =
                assignment.Propagate onTrue
                |> ValueOption.orElseWith (fun () -> tableau.Check() |> Option.map combined |> ValueOption.ofOption)

            match conflict, assumption with
            | ValueSome clause, _ ->
                learn clause
                solve assumption
            | _, Some literal when assignment.Truth literal < 0 ->
                Answer.Refuted (assignment.Variable literal).Unit.Value
            | _ ->
                match
                    assumption
                    |> Option.filter (fun literal -> assignment.Truth literal = 0)
                    |> Option.defaultWith wanted
                with
                | -1 -> Answer.Met
                | literal ->
                    assignment.Decide literal
                    solve assumption

    member _.IsContradictory: bool = contradiction.IsSome

    member _.PropOf(literal: int) : Prop =
        if literal &&& 1 = 0 then props[literal >>> 1] else Prop.negate props[literal >>> 1]

    /// The limits k for which some prop mentions form ≥ k.
    member _.Thresholds(form: LinearForm) : int64 seq = thresholdsOf form |> Seq.map (fun (struct (limit, _)) -> limit)

    member _.Assert(prop: Prop, step: Step<'Theorem>) : unit =
        restart ()
        add [ literalOf prop ] step

    /// A literal that `Solve` can assume.
    member _.Name(prop: Prop) : int =
        restart ()
        literalOf prop

    /// Decides a bound that the present point neither meets nor misses by a whole unit.
    member _.Split(poly: Poly) : unit = assignment.Decide(literalOf (Prop.nonnegative poly))

    member _.Solve(assumption: int option) : Answer<'Theorem> = solve assumption
