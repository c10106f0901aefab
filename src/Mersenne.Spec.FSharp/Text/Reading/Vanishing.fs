/// Where a sum without a last index may stop.
module internal Mersenne.Spec.Vanishing

/// An index beyond which the summand is 0 for certain. It is undefined where the summand may never vanish.
let lastIndex (index: string) (first: Term) (summand: Term) : Term option =
    let isFixed (term: Term) : bool = not (List.contains index (Term.variables term))

    /// How far the term lags behind the index, if it is at least index − lag wherever the index is not negative.
    let lag (term: Term) : bigint option =
        Stretch.line index term
        |> Option.filter (fun line -> line.Slope.Sign > 0)
        |> Option.map (fun line -> -line.Intercept)

    let after (last: Term) (behind: bigint) : Term = Offset.attach last (max behind 0I)

    // floor(top/bottom) is −1 for ever if top < 0, and there these ends are undefined.
    let rec outgrows (top: Term) (bottom: Term) : Term option =
        let size = If(Compare(Equal, top, Number 0I), Number 1I, top)
        let digits (radix: Term) : Term = Call(Symbol.Max, [ Call(Symbol.FloorLog, [ size; radix ]); Number 0I ])
        let root = Call(Symbol.FloorSqrt, [ top ])

        match bottom with
        | Binary(Power, radix, exponent) when isFixed radix -> lag exponent |> Option.map (after (digits radix))
        | Binary(Power, radix, Number exponent) when exponent >= 2I -> lag radix |> Option.map (after root)
        | Binary(Multiply, Number factor, rest) when factor.Sign > 0 -> outgrows top rest
        | _ -> lag bottom |> Option.map (after (Binary(Power, Offset.attach root 1I, Number 2I)))

    let rec beyond (term: Term) : Term option =
        match term with
        | Call(Symbol.Floor, [ Binary(Divide, top, bottom) ]) when isFixed top -> outgrows top bottom
        | Call(Symbol.Binomial, [ top; bottom ]) when isFixed top ->
            // The coefficients of a negative top never vanish, and it has no root.
            let guard = Call(Symbol.FloorSqrt, [ top ])
            lag bottom |> Option.map (after (Call(Symbol.Max, [ top; guard ])))
        | If(Compare((AtMost | Less | Equal), small, large), _, Number none)
        | If(Compare((AtLeast | Greater), large, small), _, Number none) when none.IsZero && isFixed large ->
            lag small |> Option.map (after (Call(Symbol.Max, [ Call(Symbol.Floor, [ large ]); Number 0I ])))
        | If(_, inner, Number none) when none.IsZero -> beyond inner
        | Binary(Power, inner, Number exponent) when exponent.Sign > 0 -> beyond inner
        | Negate inner
        | Call(Symbol.Abs, [ inner ])
        | Binary((Divide | Modulo), inner, _) -> beyond inner
        | Binary(Multiply, left, right) -> beyond left |> Option.orElseWith (fun () -> beyond right)
        | Binary((Add | Subtract), left, right) ->
            Option.map2 (fun one other -> Call(Symbol.Max, [ one; other ])) (beyond left) (beyond right)
        | _ -> None

    // Each end is at least 0, so the lags hold beyond it. An end before the first index makes the sum empty.
    if isFixed first then beyond summand else None
