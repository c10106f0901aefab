namespace Mersenne.Spec

/// Integers that hold every value of a variable at which a condition is true. An end that is `None` is not known.
type internal Stretch = { From: bigint option; Until: bigint option }

module internal Stretch =
    let everything: Stretch = { From = None; Until = None }

    let private tighter (pick: bigint -> bigint -> bigint) (one: bigint option) (other: bigint option) : bigint option =
        Option.map2 pick one other |> Option.orElse one |> Option.orElse other

    let meet (one: Stretch) (other: Stretch) : Stretch = {
        From = tighter max one.From other.From
        Until = tighter min one.Until other.Until
    }

    let isEmpty (stretch: Stretch) : bool = Option.map2 (>) stretch.From stretch.Until = Some true

    let point (stretch: Stretch) : bigint option = if stretch.From = stretch.Until then stretch.From else None

    /// The term as a line in the variable, with powers such as 10^6 worked out.
    let line (name: string) (term: Term) : Line option =
        let rec worked (part: Term) : Term =
            match part with
            | Binary(Power, Number radix, Number exponent) when exponent * bigint (radix.GetBitLength() + 1L) <= 4096I ->
                Number(radix ** int exponent)
            | Binary _
            | Negate _ -> Term.mapChildren worked part
            | _ -> part

        Line.ofTerm name (worked term)

    let constant (term: Term) : bigint option = line "" term |> Option.map _.Intercept

    let opposite (relation: Relation) : Relation =
        match relation with
        | Equal -> NotEqual
        | NotEqual -> Equal
        | Less -> AtLeast
        | AtLeast -> Less
        | AtMost -> Greater
        | Greater -> AtMost

    /// Where smaller + slack <= larger.
    let rec private atMost (name: string) (smaller: Term) (larger: Term) (slack: bigint) : Stretch =
        match smaller, line name (Binary(Subtract, smaller, larger)) with
        | _, Some { Slope = slope; Intercept = intercept } when slope.Sign > 0 -> {
            everything with
                Until = Some(Arithmetic.floorDivide -(intercept + slack) slope)
          }
        | _, Some { Slope = slope; Intercept = intercept } when slope.Sign < 0 -> {
            everything with
                From = Some(-Arithmetic.floorDivide (intercept + slack) slope)
          }
        | Call(Symbol.Abs, [ inner ]), _ ->
            meet (atMost name inner larger slack) (atMost name (Negate inner) larger slack)
        | _ -> everything

    let rec ofCondition (name: string) (condition: Formula) : Stretch =
        match condition with
        | Compare(AtMost, left, right)
        | Compare(AtLeast, right, left) -> atMost name left right 0I
        | Compare(Less, left, right)
        | Compare(Greater, right, left) -> atMost name left right 1I
        | Compare(Equal, left, right) -> meet (atMost name left right 0I) (atMost name right left 0I)
        | Not(Compare(relation, left, right)) -> ofCondition name (Compare(opposite relation, left, right))
        | Connect(And, left, right) -> meet (ofCondition name left) (ofCondition name right)
        | Connect(Or, left, right) ->
            let one, other = ofCondition name left, ofCondition name right

            {
                From = Option.map2 min one.From other.From
                Until = Option.map2 max one.Until other.Until
            }
        | _ -> everything

    let ofConditions (name: string) (conditions: Formula list) : Stretch =
        conditions |> List.map (ofCondition name) |> List.fold meet everything
