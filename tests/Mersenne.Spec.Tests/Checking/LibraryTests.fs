/// The public API, used as docs/library.md uses it.
module Mersenne.Spec.Tests.Checking.LibraryTests

open System
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

[<Tests>]
let tests =
    testList "library" [
        testCase "a claim written as a quotation is proved"
        <| fun () ->
            let verdict =
                Claim.forAll <@ fun r -> r >= 1I @>
                |> Claim.states "doubling" <@ fun r -> Z(y r) = 2I * Z r @>
                |> Verify.claim Effort.Quick

            Expect.equal verdict.Kind VerdictKind.Proved (string verdict)

        testCase "a false claim shows its reduction"
        <| fun () ->
            let verdict = Claim.parse "Z(2n) = 2Z(n)" |> Verify.claim (Effort.Quick.UpTo 100I)
            Expect.equal (verdict.Passed, verdict.Counterexample) (false, Some(Map [ "n", "2" ])) "verdict"
            Expect.stringContains (string verdict) "Z(4) = 2·2" "a step"

        testCase "the catalogue is checked by selector"
        <| fun () ->
            let verdicts = Verify.catalogue (Effort.Quick.WithSeed 7UL) [ "11.c"; "10.2" ]

            Expect.equal
                [ for verdict in verdicts -> verdict.Id, verdict.Kind ]
                [ "10.2", VerdictKind.Proved; "11.c", VerdictKind.Erratum ]
                "verdicts"

        testCase "the symbols compute when called directly"
        <| fun () -> Expect.equal (C(w "1020"), pi 1I 21I, floorDiv -7I 2I) (21I, 9I, -4I) "values"

        testCase "misuse is refused"
        <| fun () ->
            let natural = Claim.forAll <@ fun n -> n >= 0I @>
            let refused (action: unit -> 'T) = Expect.throwsT<ArgumentException>(action >> ignore)
            refused (fun () -> natural |> Claim.states "truncating" <@ fun n -> n / 2I <= n @>) "F#'s division"
            refused (fun () -> natural |> Claim.states "stray" <@ fun m -> m >= 0I @>) "an undeclared variable"
            refused (fun () -> Verify.claim Effort.Quick natural) "no clause"
            refused (fun () -> Verify.catalogue Effort.Quick [ "99.9" ]) "no such entry"
            Expect.throwsT<FormatException> (fun () -> Claim.parse "Z(n" |> ignore) "bad text"
    ]
