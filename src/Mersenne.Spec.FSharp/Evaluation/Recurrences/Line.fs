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

    /// A line over a denominator, since a clause for a(2n) has 2·(n/2) in it.
    let rec private overDenominator (parameter: string) (term: Term) : (Line * bigint) option =
        let inner = overDenominator parameter

        match term with
        | Number value -> Some({ Slope = 0I; Intercept = value }, 1I)
        | Variable name when name = parameter -> Some({ Slope = 1I; Intercept = 0I }, 1I)
        | Negate operand -> inner operand |> Option.map (fun (line, under) -> line, -under)
        | Binary(operator, left, right) ->
            match operator, inner left, inner right with
            | Add, Some(a, p), Some(b, q) -> Some(plus (scaled q a) (scaled p b), p * q)
            | Subtract, Some(a, p), Some(b, q) -> Some(plus (scaled q a) (scaled -p b), p * q)
            | Multiply, Some(a, p), Some(b, q) when a.Slope.IsZero -> Some(scaled a.Intercept b, p * q)
            | Multiply, Some(a, p), Some(b, q) when b.Slope.IsZero -> Some(scaled b.Intercept a, p * q)
            | Divide, Some(a, p), Some(b, q) when b.Slope.IsZero && not b.Intercept.IsZero ->
                Some(scaled q a, p * b.Intercept)
            | _ -> None
        | _ -> None

    let ofTerm (parameter: string) (term: Term) : Line option =
        overDenominator parameter term
        |> Option.filter (fun (line, under) -> (line.Slope % under).IsZero && (line.Intercept % under).IsZero)
        |> Option.map (fun (line, under) -> { Slope = line.Slope / under; Intercept = line.Intercept / under })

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
