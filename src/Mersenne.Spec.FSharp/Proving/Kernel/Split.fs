/// The only ways in which a case is split. Each keeps every tuple.
module internal Mersenne.Spec.Proving.Split

open System
open Mersenne.Core.Automata
open Mersenne.Spec

let private classify (case: Case) (observer: Observer) : Partition =
    case.Tuples.Classify(observer, UInt64.MaxValue, case.Attempt.Meter)

/// One piece for each mask that some tuple has. The masks must cover all outcomes.
let private pieces (case: Case) (partition: Partition) (masks: (uint64 * 'T) list) : (Case * 'T) list =
    match masks |> List.filter (fun (mask, _) -> partition.Outcomes &&& mask <> 0UL) with
    | [ _, result ] -> [ case, result ]
    | present -> [ for mask, result in present -> { case with Tuples = partition.Where mask }, result ]

let byRule (rule: DigitRule) (tracks: int list) : Cases<bool> =
    fun case ->
        let partition = classify case (rule.On(case.Tuples, Array.ofList tracks))
        pieces case partition [ DigitRule.Kept, true; DigitRule.Broken, false ]

/// By the residue of the numerator modulo the denominator.
let byResidue (form: Form) : Cases<bigint> =
    fun case ->
        let partition = classify case (Measure.residue form case.Tuples)
        pieces case partition [ for residue in 0 .. int form.Denominator - 1 -> 1UL <<< residue, bigint residue ]

/// Tuples whose sign stays unknown go both ways, in inexact cases.
let private bySign (signs: uint64) (form: Form) : Cases<bool> =
    fun case ->
        let tight = classify case (Measure.sign true form case)

        let partition =
            if tight.Outcomes &&& SignCounter.Unknown = 0UL then
                tight
            else
                classify case (Measure.sign false form case)

        pieces case partition [
            signs, Some true
            ~~~(signs ||| SignCounter.Unknown), Some false
            SignCounter.Unknown, None
        ]
        |> List.collect (fun (piece, truth) ->
            match truth with
            | Some known -> [ piece, known ]
            | None -> [ for either in [ true; false ] -> { piece with IsExact = false }, either ])

let compare (relation: Relation) (left: Form) (right: Form) : Cases<bool> =
    let difference, signs = left -. right, Measure.signs relation

    if difference.IsConstant then
        let sign = [ SignCounter.Negative; SignCounter.Zero; SignCounter.Positive ].[difference.Offset.Sign + 1]
        Cases.result (signs &&& sign <> 0UL)
    else
        Tracks.tamed difference |> Cases.bind (bySign signs)

let isInteger (form: Form) : Cases<bool> =
    if form.Denominator.IsOne || form.IsConstant then
        Cases.result form.Denominator.IsOne
    else
        byResidue form |> Cases.map _.IsZero
