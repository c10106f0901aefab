/// Arithmetic that is not a ring operation on forms.
module internal Mersenne.Spec.Proving.Numbers

open Mersenne.Core.Automata
open Mersenne.Spec

let zero: Form = Form.ofInt 0
let one: Form = Form.ofInt 1
let minusOne: Form = Form.ofInt -1

[<Literal>]
let private LargestExponent = 4096

/// Up to this many values, comparing with each is cheaper than finding residues.
[<Literal>]
let private FewQuotients = 4

let requireInteger (what: string) (form: Form) : Cases<unit> = Cases.require what (Split.isInteger form)

let floor (form: Form) : Cases<Form> =
    let dropping (residue: bigint) : Form = form -. Form.ratio residue form.Denominator
    let byResidue = Split.byResidue form |> Cases.map dropping
    let isBelow (bound: int) : Cases<bool> = cases { return! Split.compare Less form (Form.ofInt bound) }

    let rec upFrom (quotient: int) : Cases<Form> =
        if quotient = FewQuotients - 1 then
            Cases.result (Form.ofInt quotient)
        else
            Cases.choose (isBelow (quotient + 1)) (Cases.result (Form.ofInt quotient)) (upFrom (quotient + 1))

    if form.Denominator.IsOne || form.IsConstant then
        Cases.result (dropping ((form.Offset % form.Denominator + form.Denominator) % form.Denominator))
    elif form.Denominator <= bigint FewQuotients then
        byResidue
    else
        let hasFew = Cases.choose (isBelow 0) (Cases.result false) (isBelow FewQuotients)
        Cases.choose (Cases.throughout hasFew) (upFrom 0) byResidue

/// The form must not be the constant zero.
let private reciprocal (form: Form) : Form =
    if form.IsConstant then Form.ratio form.Denominator form.Offset else GiveUp.attempt "it divides by a term that varies"

let divide (dividend: Form) (divisor: Form) : Cases<Form> =
    Cases.require "a quotient" (Cases.result (divisor <> zero)) |> Cases.map (fun () -> dividend *. reciprocal divisor)

let modulo (number: Form) (modulus: Form) : Cases<Form> =
    cases {
        do! requireInteger "mod" number
        do! requireInteger "mod" modulus
        let size = if modulus.IsConstant && modulus.Offset.Sign < 0 then Form.negate modulus else modulus
        let! quotient = divide number size |> Cases.bind floor
        return number -. size *. quotient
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
        | None, _ -> GiveUp.attempt "an exponent is too large for the prover"
        | Some shift, _ when exponent.IsConstant -> [ case, raised (Form.ofInt 2) shift ]
        | Some shift, Some level -> [ case, raised (Form.ofInt 2) shift *. ofLevel level ]
        | Some _, None -> Cases.map ofLevel (Tracks.holding TrackKind.Level exponent) case

let power (radix: Form) (exponent: Form) : Cases<Form> =
    let either (test: Cases<bool>) (whenTrue: Form) (whenFalse: Form) : Cases<Form> =
        test |> Cases.map (fun truth -> if truth then whenTrue else whenFalse)

    cases {
        do! requireInteger "a power" exponent

        match Form.small 2 radix, Form.small LargestExponent exponent with
        | Some 0, _ ->
            do! Cases.require "a power of 0" (Split.compare AtLeast exponent zero)
            return! either (Split.compare Equal exponent zero) one zero
        | _, Some count -> return raised radix count
        | Some 1, _ -> return one
        | Some -1, _ -> return! either (Split.isInteger (exponent *. Form.ratio 1I 2I)) one minusOne
        | Some 2, _ -> return! powerOfTwo exponent
        | _ -> return GiveUp.attempt "an exponent that varies is within reach only on the base 2"
    }

/// The level k with 2^k ≤ x < 2^(k+1). Below 1 there is none, and the totality check fails.
let log2 (form: Form) : Cases<Form> =
    cases {
        do! Cases.require "log2" (Split.compare Greater form zero)
        let! tamed = Tracks.tamed form

        let encloses (level: int) : Tracks.Condition list =
            let power = Form.companion level +. one
            [ Tracks.ComparesToZero(tamed -. power, AtLeast); Tracks.ComparesToZero(tamed -. power -. power, Less) ]

        return! Tracks.define (Logarithm form) TrackKind.Level encloses |> Cases.map Form.digitSum
    }

let larger (left: Form) (right: Form) : Cases<Form> =
    Split.compare AtLeast left right |> Cases.map (fun isLeft -> if isLeft then left else right)

let nu2 (form: Form) : Cases<Form> =
    Cases.require "nu2" (Split.compare NotEqual form zero)
    |> Cases.bind (fun () -> larger form (Form.negate form))
    |> Cases.bind (Tracks.holding TrackKind.Binary)
    |> Cases.bind (Tracks.derived "trailing zeros" Rules.trailingZeros TrackKind.Level)
    |> Cases.map Form.digitSum
