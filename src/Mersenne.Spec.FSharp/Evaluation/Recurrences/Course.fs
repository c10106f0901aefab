namespace Mersenne.Spec

/// Beyond `Edge`, or everywhere if there is none, each call needs the call at `Next`, which is further out still.
type internal Runaway = { Direction: int; Edge: bigint option; Next: Line }

/// Above the index `Above`, f(n) has no value without f(n − Stride). So the terms may as well be computed in order.
type internal Descent = { Above: int64; Stride: int64 }

/// What the text of a recurrence in one parameter shows about its calls, without running it.
type internal Course = {
    Descent: Descent option
    Runaways: Runaway list
    /// The indices at which the terms may start, in order.
    Starts: bigint list
}

/// The calls of itself that a definition is sure to make far enough out in a direction of ±1.
type private Forecast(name: string, parameter: string, direction: int) =
    let landmarks = ResizeArray<bigint>()

    let rec truth (formula: Formula) : bool option =
        match formula with
        | Compare(relation, left, right) ->
            Line.ofDifference parameter left right
            |> Option.map (fun line ->
                landmarks.AddRange(Line.crossings line)
                let sign = if line.Slope.IsZero then line.Intercept.Sign else direction * line.Slope.Sign
                Arithmetic.relates relation sign)
        | Test _ -> None
        | Not inner -> truth inner |> Option.map not
        | Connect(connective, left, right) ->
            match connective, truth left, truth right with
            | And, Some false, _
            | And, _, Some false -> Some false
            | Or, Some true, _
            | Or, _, Some true -> Some true
            | And, Some true, other
            | Or, Some false, other -> other
            | _ -> None

    let rec firstTerms (formula: Formula) : Term list =
        match formula with
        | Not inner
        | Connect(_, inner, _) -> firstTerms inner
        | _ -> Formula.terms formula

    let rec calls (term: Term) : Set<Line> =
        match term with
        | Invoke(callee, [ index ]) when callee = name -> Set(Option.toList (Line.ofTerm parameter index)) + calls index
        | If(condition, whenTrue, whenFalse) ->
            ofAll (firstTerms condition)
            + match truth condition with
              | Some isTrue -> calls (if isTrue then whenTrue else whenFalse)
              | None -> Set.intersect (calls whenTrue) (calls whenFalse)
        | Piecewise { LeastIndex = Some _ } when direction < 0 -> Set.empty
        | Piecewise clauses ->
            landmarks.AddRange(Option.toList clauses.LeastIndex)

            match clauses.Pieces |> List.filter (fun (condition, _) -> truth condition <> Some false) with
            | [] -> Set.empty
            | possible -> possible |> List.map (snd >> calls) |> Set.intersectMany
        | Sum(index, first, last, body)
        | Fold(Folding.Product, index, first, last, body) when truth (Compare(AtMost, first, last)) = Some true ->
            calls (Term.substitute (Map [ index, last ]) body)
        | Sum(_, first, last, _)
        | Fold(_, _, first, last, _) -> ofAll [ first; last ]
        | _ -> ofAll (Term.children term)

    and ofAll (terms: Term list) : Set<Line> = terms |> List.map calls |> Set.unionMany

    member _.Calls(body: Term) : Set<Line> = calls body

    /// Whether a call at this index is further out than its caller.
    member _.IsOutward(next: Line) : bool =
        let step = { next with Slope = next.Slope - 1I }

        if step.Slope.Sign > 0 then
            landmarks.AddRange(Line.crossings step)

        step.Slope.Sign > 0 || (step.Slope.IsZero && step.Intercept.Sign = direction)

    /// The indices at which something that was asked so far changes.
    member _.Landmarks: bigint list = List.ofSeq landmarks

    /// All answers so far are true beyond this index.
    member this.Edge: bigint option =
        match this.Landmarks with
        | [] -> None
        | some -> Some(if direction > 0 then List.max some else List.min some)

module internal Course =
    /// With a longer stride, a table would be mostly terms that nobody needs.
    let private longestStride = 64I

    /// An index this far from zero is out of every table's reach.
    [<Literal>]
    let private Farthest = 0x2000_0000_0000_0000L

    /// The index as a machine integer, with room to add and subtract.
    let clamp (index: bigint) : int64 = if index.GetBitLength() < 62L then int64 index else int64 index.Sign * Farthest

    let ofRecurrence (name: string) (parameter: string) (body: Term) : Course =
        let runaway (direction: int) : Runaway option =
            let forecast = Forecast(name, parameter, direction)

            forecast.Calls body
            |> Seq.rev
            |> Seq.tryFind forecast.IsOutward
            |> Option.map (fun next -> { Direction = direction; Edge = forecast.Edge; Next = next })

        let upwards = Forecast(name, parameter, 1)

        let strides = [
            for call in upwards.Calls body do
                if call.Slope.IsOne && call.Intercept.Sign < 0 && -call.Intercept <= longestStride then
                    -call.Intercept
        ]

        {
            Descent =
                match upwards.Edge with
                | Some edge when not strides.IsEmpty && edge.GetBitLength() < 60L ->
                    Some { Above = int64 edge; Stride = int64 (List.min strides) }
                | _ -> None
            Runaways = List.choose runaway [ -1; 1 ]
            Starts =
                match body with
                | Piecewise { LeastIndex = Some least } -> [ least ]
                | _ -> 0I :: 1I :: upwards.Landmarks |> List.distinct |> List.sort
        }

    /// The next call of a chain that is sure never to return, if this index starts one.
    let rec runawayFrom (index: bigint) (runaways: Runaway list) : bigint option =
        match runaways with
        | [] -> None
        | { Edge = Some edge; Direction = direction } :: others when sign (index.CompareTo edge) <> direction ->
            runawayFrom index others
        | runaway :: _ -> Some(Line.at index runaway.Next)
