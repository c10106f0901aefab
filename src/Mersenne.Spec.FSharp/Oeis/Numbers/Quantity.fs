namespace Mersenne.Spec.Published

open Mersenne.Spec
open Mersenne.Spec.Published

/// The value of a term of a published formula.
[<NoComparison>]
type internal Quantity =
    | Constant of Scalar
    | Expansion of Series
    /// It needs a term that is not listed. That is too common to be an exception.
    | Unlisted

module internal Quantity =
    let ofInteger (number: bigint) : Quantity = Constant(Scalar.ofInteger number)
    let zero: Quantity = Constant Scalar.zero
    let one: Quantity = Constant Scalar.one
    let ofTruth (truth: bool) : Quantity = if truth then one else zero

    let isZero (quantity: Quantity) : bool =
        match quantity with
        | Constant scalar -> Scalar.isZero scalar
        | _ -> false

    let scalar (quantity: Quantity) : Scalar =
        match quantity with
        | Constant scalar -> scalar
        | _ -> Obstacle.undefined "a number is needed, not a power series"

    let integer (quantity: Quantity) : bigint = Scalar.integer (scalar quantity)

    /// Applies the first function to a number, and the second to a series.
    let either (ofScalar: Scalar -> Scalar) (ofSeries: Series -> Series) (quantity: Quantity) : Quantity =
        match quantity with
        | Constant scalar -> Constant(ofScalar scalar)
        | Expansion series -> Expansion(ofSeries series)
        | Unlisted -> Unlisted

    let negate: Quantity -> Quantity = either Scalar.negate (Series.map Scalar.negate)
    let exp (allowance: Allowance) : Quantity -> Quantity = either (Scalar.exp allowance) (Series.exp allowance)
    let log (allowance: Allowance) : Quantity -> Quantity = either (Scalar.log allowance) (Series.log allowance)

    let rec apply (allowance: Allowance) (operator: Operator) (left: Quantity) (right: Quantity) : Quantity =
        match operator, left, right with
        | _, Constant a, Constant b -> Constant(Scalar.apply allowance operator a b)
        | Multiply, _, _ when isZero left || isZero right -> zero
        | _, Unlisted, _
        | _, _, Unlisted -> Unlisted
        | Modulo, _, _ -> Obstacle.undefined "mod takes integers"
        | Subtract, _, _ -> apply allowance Add left (negate right)
        | Add, Expansion a, Expansion b -> Expansion(Series.add allowance a b)
        | Add, Expansion a, Constant b -> Expansion(Series.add allowance a (Series.constant a.Order b))
        | Multiply, Expansion a, Expansion b -> Expansion(Series.multiply allowance a b)
        | (Multiply | Divide), Expansion a, Constant b ->
            let factor = Scalar.apply allowance operator Scalar.one b
            Expansion(Series.map (Scalar.apply allowance Multiply factor) a)
        | (Add | Multiply), Constant _, Expansion _ -> apply allowance operator right left
        | Divide, Expansion a, Expansion b -> Expansion(Series.divide allowance a b)
        | Divide, Constant a, Expansion b ->
            Expansion(Series.divide allowance (Series.constant (b.Order - b.Start) a) b)
        | Power, _, Constant _ when isZero right -> one
        | Power, Expansion a, Constant b -> Expansion(Series.power allowance a b)
        | Power, _, Expansion _ -> exp allowance (apply allowance Multiply right (log allowance left))
