/// The kernel against certificates that are wrong, and what it assumes about the built-in functions.
module Mersenne.Spec.Tests.Proving.KernelTests

open System
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Deducing
open Mersenne.Spec.Proofs

let private accepts goal certificate = Certificate.proves Source.read goal certificate

let private samples =
    lazy
        [
            for id in [ "8.2"; "9.5"; "11.1"; "12.a"; "12.5" ] do
                for item in Proofs.library.Clauses id |> List.truncate 4 do
                    item.Source.Statement, (Drafts.ofItem item).Certificate
            for text in List.truncate 7 Drafts.typedClaims do
                let goal, draft = Drafts.ofClaim text
                goal, draft.Certificate
        ]

/// Changes to one step that leave it false, or without a reason.
let private corruptions place (step: Step<Source>) = [
    match step with
    | Step.Denial -> Step.Given(Premise.Multiple(Poly.one, Poly.zero))
    | Step.Combination multiples ->
        let factor, first = multiples.Head
        Step.Combination((factor + 1I, first) :: multiples.Tail)
        Step.Combination multiples.Tail
        Step.Combination [ for factor, poly in multiples -> -factor, Poly.scale -1I poly ]
        Step.Combination [ for _, poly in multiples -> 0I, poly ]
    | Step.Conjunct(parts, _) -> Step.Conjunct(parts, parts.Length)
    | Step.Consequence(clause, reasons) ->
        Step.Consequence(clause, [])
        Step.Consequence(clause, [ place ])
        Step.Consequence(clause, -1 :: reasons)
    | Step.Given(Premise.Instance(source, values)) -> Step.Given(Premise.Instance(source, Poly.one :: values))
    | Step.Given _
    | Step.Disjunction _ -> ()
]

/// Any change to one step, which may leave a right certificate.
let private disturb (random: Random) (step: Step<Source>) =
    let shift (values: Poly list) =
        values |> List.map (fun value -> Poly.add value (Poly.constant (bigint (random.Next(-1, 2)))))

    match step with
    | Step.Given(Premise.Instance(source, values)) -> Step.Given(Premise.Instance(source, shift values))
    | Step.Given(Premise.Induction values) -> Step.Given(Premise.Induction(shift values))
    | Step.Combination multiples -> Step.Combination(List.zip (List.map fst multiples) (shift (List.map snd multiples)))
    | Step.Consequence(_, reasons) -> Step.Consequence([], List.randomShuffleWith random reasons)
    | Step.Disjunction parts -> Step.Disjunction parts.Tail
    | other -> other

let private withStep place step (certificate: Certificate<Source>) = {
    certificate with
        Steps = List.updateAt place step certificate.Steps
}

let private smallArguments (signature: Signature) =
    let values (parameter: Parameter) =
        if parameter.IsWord then
            List.map Value.Word [ ""; "1"; "2"; "20" ]
        else
            List.map Value.ofInt [ -2 .. 4 ]

    List.foldBack
        (fun parameter rests -> List.allPairs (values parameter) rests |> List.map List.Cons)
        signature.Parameters
        [ [] ]

[<Tests>]
let tests =
    testList "Proving.Kernel" [
        testCase "a corrupted step is rejected" (fun () ->
            let random = Random 1

            for goal, certificate in samples.Value do
                Expect.isTrue (accepts goal certificate) "the true certificate"

                Expect.isFalse
                    (accepts goal {
                        certificate with
                            Steps = List.take (certificate.Steps.Length - 1) certificate.Steps
                    })
                    "no last step"

                let all = [
                    for place, step in List.indexed certificate.Steps do
                        for wrong in corruptions place step -> place, wrong
                ]

                let denials, others = all |> List.partition (fun (place, _) -> certificate.Steps[place].IsDenial)

                for place, wrong in
                    denials @ List.truncate (Oracle.sampleSize / 10) (List.randomShuffleWith random others) do
                    Expect.isFalse
                        (accepts goal (withStep place wrong certificate))
                        $"step {place} of {Print.claim goal}")

        testCase "an induction needs its measure" (fun () ->
            let byInduction = samples.Value |> List.filter (snd >> _.Measure.IsSome)
            Expect.isGreaterThan byInduction.Length 4 "samples"

            for goal, certificate in byInduction do
                for measure in [ None; Some(Number 1I); Option.map Negate certificate.Measure ] do
                    Expect.isFalse (accepts goal { certificate with Measure = measure }) (Print.claim goal))

        testCase "no change to a certificate makes it prove a false neighbour of its goal" (fun () ->
            let random = Random 1

            let falsehoods = [
                for goal, certificate in samples.Value do
                    let misses = NearMiss.ofStatement goal |> Seq.map _.Statement |> Seq.filter Oracle.isRefuted

                    for miss in Seq.truncate (Oracle.sampleSize / 100) misses -> miss, certificate
            ]

            Expect.isGreaterThan falsehoods.Length 40 "false goals"

            for goal, certificate in falsehoods do
                Expect.isFalse (accepts goal certificate) (Print.claim goal)

                for place in List.init 5 (fun _ -> random.Next certificate.Steps.Length) do
                    Expect.isFalse
                        (accepts goal (withStep place (disturb random certificate.Steps[place]) certificate))
                        (Print.claim goal))

        testCase "a theorem about one definition says nothing of another" (fun () ->
            let known, other =
                Oracle.parse "f(n) := n; f(n) = n for n >= 0", Oracle.parse "f(n) := n + 1; f(n) = n for n >= 0"

            let premise = Premise.Instance(Source.create (Subject.Claim "") Entire known, Premise.unknowns known)
            Expect.notEqual (Premise.prop Source.read known None premise) Prop.truth "the same definition"
            Expect.equal (Premise.prop Source.read other None premise) Prop.truth "another definition")

        testCase "theorems are gathered only into what they say" (fun () ->
            let theorem =
                (Automatic.prove
                    ProofBudget.quick
                    Threading.CancellationToken.None
                    (Oracle.parse "Z(n) >= 1 and n > 0 for n >= 1"))
                    .Theorem.Value

            Expect.isSome (Theorem.gather [ theorem ] (Oracle.parse "Z(n) >= 1 for n >= 1")) "a conjunct"
            Expect.isNone (Theorem.gather [ theorem ] (Oracle.parse "Z(n) >= 1 for n >= 0")) "a wider range"

            Expect.isNone
                (Theorem.gather [ theorem ] (Oracle.parse "Z(n) >= 1 and n > 1 for n >= 1"))
                "one more conjunct")

        testCase
            "where the kernel takes a built-in function to be defined, it is, and a number is an integer"
            (fun () ->
                let interpreter = Interpreter(Engine.literal, Limits.generous, [], Threading.CancellationToken.None)

                for symbol in Signature.all.Value do
                    let builtIn = BuiltIn.ofSymbol symbol

                    for values in smallArguments builtIn.Signature do
                        let terms = List.map Value.toTerm values

                        let isAdmitted =
                            List.forall2
                                (fun (kind: Parameter) value ->
                                    kind.Least |> Option.forall (fun least -> Value.integer value >= bigint least))
                                builtIn.Signature.Parameters
                                values
                            && builtIn.Restriction
                               |> Option.forall (fun only -> interpreter.Formula ([], only.Stated terms) [||])

                        if isAdmitted then
                            match interpreter.Term ([], Call(symbol, terms)) [||], builtIn.Signature.Returns with
                            | Value.Integer _, Returns.Number
                            | Value.Word _, Returns.Word -> ()
                            | Value.Integer truth, Returns.Truth when truth.IsZero || truth.IsOne -> ()
                            | other -> failtest $"{symbol} of %A{values}: %A{other}")
    ]
