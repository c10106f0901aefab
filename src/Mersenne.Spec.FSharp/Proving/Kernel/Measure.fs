/// From forms to the counters that measure them.
module internal Mersenne.Spec.Proving.Measure

open System.Numerics
open Mersenne.Core.Automata

let private largestCoefficient: bigint = 1I <<< 20

/// The signs of left − right for which a relation holds.
let signs (relation: Mersenne.Spec.Relation) : uint64 =
    match relation with
    | Mersenne.Spec.Equal -> SignCounter.Zero
    | Mersenne.Spec.NotEqual -> SignCounter.Negative ||| SignCounter.Positive
    | Mersenne.Spec.Less -> SignCounter.Negative
    | Mersenne.Spec.AtMost -> SignCounter.Negative ||| SignCounter.Zero
    | Mersenne.Spec.Greater -> SignCounter.Positive
    | Mersenne.Spec.AtLeast -> SignCounter.Positive ||| SignCounter.Zero

let private linear (tuples: TupleSet) (adjust: bigint -> bigint) (form: Form) : LinearForm =
    let alpha, beta = Array.zeroCreate tuples.Tracks, Array.zeroCreate tuples.Tracks

    let narrow (coefficient: bigint) : int =
        if abs (adjust coefficient) > largestCoefficient then
            GiveUp.attempt "a coefficient is too large for the automata"

        int (adjust coefficient)

    for product, coefficient in form.Terms do
        match product with
        | [] -> ()
        | [ Companion track ] -> alpha[track] <- narrow coefficient
        | [ DigitSum track ] -> beta[track] <- narrow coefficient
        | [ Moment _ ] -> GiveUp.attempt "tau rows are within reach only in differences that cancel their tails"
        | _ -> GiveUp.attempt "it multiplies two terms that both vary"

    LinearForm(alpha, beta, narrow form.Offset)

/// The residue of the form's numerator modulo its denominator.
let residue (form: Form) (tuples: TupleSet) : Observer =
    if form.Denominator > bigint ResidueCounter.MaxModulus then
        GiveUp.attempt $"it divides by {form.Denominator}, and the automata go up to {ResidueCounter.MaxModulus}"

    ResidueCounter(tuples, linear tuples (fun c -> c % form.Denominator) form, int form.Denominator)

/// Any bound on the digit sums is sound. The tight one is cheap and usually leaves no run unknown; the other allows for
/// the constant, and for the digits of constants that have tracks.
let sign (isTight: bool) (form: Form) (case: Case) : Observer =
    let common = form.Terms |> List.fold (fun found (_, c) -> BigInteger.GreatestCommonDivisor(found, c)) 0I
    let line = linear case.Tuples (fun c -> c / max common 1I) form
    let largest (coefficients: int[]) : int = coefficients |> Array.fold (fun found c -> max found (abs c)) 0
    let lag = BitOperations.Log2(uint (largest line.Alpha))

    let constantDigits (found: int) (origin: Origin) (_: int) : int =
        match origin with
        | Holding(_, held) when held.IsConstant -> max found (int (held.Offset.GetBitLength()))
        | _ -> found

    let slack =
        if isTight then
            min (abs line.Constant) 4
        else
            abs line.Constant + 8 + Map.fold constantDigits 0 case.Known

    SignCounter(case.Tuples, line, largest line.Beta * (3 + lag) + slack)
