/// Arithmetic that is not a ring operation on forms.
module internal Mersenne.Spec.Proving.Numbers

open Mersenne.Core.Automata
open Mersenne.Spec

let zero: Form = Form.ofInt 0
let one: Form = Form.ofInt 1
let minusOne: Form = Form.ofInt -1

[<Literal>]
let private LargestExponent = 4096

/// Up to this many values, a form is compared with each.
[<Literal>]
let private FewValues = 10

/// Up to this denominator, residues are always the cheapest way to a floor.
[<Literal>]
let private SmallDenominator = 4

let requireInteger (what: string) (form: Form) : Cases<unit> = Cases.require what (Split.isInteger form)

/// Where the form lies in [0, FewValues) throughout, the first k for which it has this relation to k + shift.
let private amongFew (relation: Relation, shift: int) (form: Form) (otherwise: Cases<Form>) : Cases<Form> =
    let rec upFrom (k: int) : Cases<Form> =
        if k = FewValues then
            otherwise
        else
            Cases.choose
                (Split.compare relation form (Form.ofInt (k + shift)))
                (Cases.result (Form.ofInt k))
                (upFrom (k + 1))

    let hasFew =
        Cases.choose
            (Split.compare Less form zero)
            (Cases.result false)
            (Split.compare Less form (Form.ofInt FewValues))

    Cases.choose (Cases.throughout hasFew) (cases { return! upFrom 0 }) otherwise

/// The same value. If it takes few, the case is split so that it is a constant on each piece.
let pinned (form: Form) : Cases<Form> =
    if form.IsConstant then
        Cases.result form
    else
        amongFew (Equal, 0) form (Cases.result form)

/// The floor of a form that is not negative, on a track of its own.
let private quotient (form: Form) : Cases<Form> =
    cases {
        let! tamed = Tracks.tamed form

        let encloses (track: int) : Tracks.Condition list =
            let rest = tamed -. Form.companion track
            [ Tracks.ComparesToZero(rest, AtLeast); Tracks.ComparesToZero(rest -. one, Less) ]

        return! Tracks.define (Quotient form) TrackKind.Binary [ encloses ] |> Cases.map Form.companion
    }

let floor (form: Form) : Cases<Form> =
    let dropping (residue: bigint) : Form = form -. Form.ratio residue form.Denominator
    let byResidue = Split.byResidue form |> Cases.map dropping

    if form.Denominator.IsOne || form.IsConstant then
        Cases.result (dropping ((form.Offset % form.Denominator + form.Denominator) % form.Denominator))
    elif form.Denominator <= bigint SmallDenominator then
        byResidue
    elif form.Denominator <= bigint ResidueCounter.MaxModulus then
        amongFew (Less, 1) form byResidue
    else
        // For integers, ⌊N/D⌋ = −1 − ⌊(−N − 1)/D⌋.
        let reflected = quotient (Form.negate form -. Form.ratio 1I form.Denominator) |> Cases.map ((-.) minusOne)
        amongFew (Less, 1) form (Cases.choose (Split.compare AtLeast form zero) (quotient form) reflected)

/// A product stays linear if one factor takes few values.
let multiply (left: Form) (right: Form) : Cases<Form> =
    cases {
        let! x = if right.IsConstant then Cases.result left else pinned left
        let! y = if x.IsConstant then Cases.result right else pinned right
        return x *. y
    }

let larger (left: Form) (right: Form) : Cases<Form> =
    Split.compare AtLeast left right |> Cases.map (fun isLeft -> if isLeft then left else right)

/// The form must not be the constant zero.
let private reciprocal (form: Form) : Form =
    if form.IsConstant then
        Form.ratio form.Denominator form.Offset
    else
        GiveUp.attempt "it divides by a term that varies"

let divide (dividend: Form) (divisor: Form) : Cases<Form> =
    cases {
        let! fixedDivisor = pinned divisor
        do! Cases.require "a quotient" (Cases.result (fixedDivisor <> zero))
        return dividend *. reciprocal fixedDivisor
    }

let modulo (number: Form) (modulus: Form) : Cases<Form> =
    cases {
        do! requireInteger "mod" number
        do! requireInteger "mod" modulus
        let! size = larger modulus (Form.negate modulus) |> Cases.bind pinned
        let! times = divide number size |> Cases.bind floor
        return number -. size *. times
    }

let rec private raised (radix: Form) (exponent: int) : Form =
    if exponent < 0 then raised (reciprocal radix) -exponent
    elif exponent = 0 then one
    elif exponent % 2 = 1 then radix *. raised radix (exponent - 1)
    else raised (radix *. radix) (exponent / 2)

/// The exponent must be an integer.
let powerOfTwo (exponent: Form) : Cases<Form> =
    let offset = Form.ratio exponent.Offset exponent.Denominator
    let ofLevel (track: int) : Form = Form.companion track +. one

    fun case ->
        match Form.small LargestExponent offset, case.Known.TryFind(Holding(TrackKind.Level, exponent -. offset)) with
        | Some shift, _ when exponent.IsConstant -> [ case, raised (Form.ofInt 2) shift ]
        | Some shift, Some level -> [ case, raised (Form.ofInt 2) shift *. ofLevel level ]
        | None, _ when offset.Denominator.IsOne -> GiveUp.attempt "an exponent is too large for the prover"
        | _ -> Cases.map ofLevel (Tracks.holding TrackKind.Level exponent) case

let rec power (radix: Form) (exponent: Form) : Cases<Form> =
    let either (test: Cases<bool>) (whenTrue: Form) (whenFalse: Form) : Cases<Form> =
        test |> Cases.map (fun truth -> if truth then whenTrue else whenFalse)

    cases {
        do! requireInteger "a power" exponent

        match Form.small 2 radix, Form.small LargestExponent exponent with
        | Some 0, _ ->
            do! Cases.require "a power of 0" (Split.compare AtLeast exponent zero)
            return! either (Split.compare Equal exponent zero) one zero
        | _, Some count when count >= 0 -> return! pinned radix |> Cases.map (fun x -> raised x count)
        | _, Some count -> return! divide one radix |> Cases.map (fun x -> raised x -count)
        | Some 1, _ -> return one
        | Some -1, _ -> return! either (Split.isInteger (exponent *. Form.ratio 1I 2I)) one minusOne
        | Some 2, _ -> return! powerOfTwo exponent
        | _ ->
            match! pinned exponent with
            | fixedExponent when fixedExponent <> exponent -> return! power radix fixedExponent
            | _ -> return GiveUp.attempt "a large or varying exponent is within reach only on the base 2"
    }

/// The level k with 2^k ≤ x < 2^(k+1). Below 1 there is none, and the totality check fails.
let log2 (form: Form) : Cases<Form> =
    cases {
        do! Cases.require "log2" (Split.compare Greater form zero)
        let! tamed = Tracks.tamed form

        let encloses (level: int) : Tracks.Condition list =
            let power = Form.companion level +. one

            [
                Tracks.ComparesToZero(tamed -. power, AtLeast)
                Tracks.ComparesToZero(tamed -. power -. power, Less)
            ]

        return! Tracks.define (Logarithm form) TrackKind.Level [ encloses ] |> Cases.map Form.digitSum
    }

let nu2 (form: Form) : Cases<Form> =
    Cases.require "nu2" (Split.compare NotEqual form zero)
    |> Cases.bind (fun () -> larger form (Form.negate form))
    |> Cases.bind (Tracks.holding TrackKind.Binary)
    |> Cases.bind (Tracks.derived "trailing zeros" Rules.trailingZeros TrackKind.Level)
    |> Cases.map Form.digitSum
