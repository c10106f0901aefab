namespace Mersenne.Spec

/// Slope · n + Intercept, in a definition's one parameter n.
type internal Line = { Slope: bigint; Intercept: bigint }

module internal Line =
    let private scaled (factor: bigint) (line: Line) : Line = {
        Slope = factor * line.Slope
        Intercept = factor * line.Intercept
    }

    let private plus (left: Line) (right: Line) : Line = {
        Slope = left.Slope + right.Slope
        Intercept = left.Intercept + right.Intercept
    }

    let rec ofTerm (parameter: string) (term: Term) : Line option =
        match term with
        | Number value -> Some { Slope = 0I; Intercept = value }
        | Variable name when name = parameter -> Some { Slope = 1I; Intercept = 0I }
        | Negate operand -> ofTerm parameter operand |> Option.map (scaled -1I)
        | Binary(operator, left, right) ->
            match operator, ofTerm parameter left, ofTerm parameter right with
            | Add, Some a, Some b -> Some(plus a b)
            | Subtract, Some a, Some b -> Some(plus a (scaled -1I b))
            | Multiply, Some a, Some b when a.Slope.IsZero -> Some(scaled a.Intercept b)
            | Multiply, Some a, Some b when b.Slope.IsZero -> Some(scaled b.Intercept a)
            | _ -> None
        | _ -> None

    let ofDifference (parameter: string) (left: Term) (right: Term) : Line option =
        ofTerm parameter (Binary(Subtract, left, right))

    let at (index: bigint) (line: Line) : bigint = line.Slope * index + line.Intercept

    /// The integers next to where the line crosses zero: none, one or two. Its sign is constant on each side of them.
    let crossings (line: Line) : bigint list =
        if line.Slope.IsZero then
            []
        else
            List.distinct [
                Arithmetic.floorDivide -line.Intercept line.Slope
                -Arithmetic.floorDivide line.Intercept line.Slope
            ]
