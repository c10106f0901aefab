/// A user's delegate in place of a function of the core.
module Mersenne.Spec.Tests.Functions.ReplacementTests

open System
open System.Collections.Generic
open Expecto
open Mersenne.Core
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private replacing name (code: Delegate) (settings: Settings) = {
    settings with
        Core = Engine.replacing (Replacement.create name code) settings.Core
}

let private run id settings = Runner.runOne settings (entry id) none
let private withZ (code: int64 -> int64) = replacing "Z" (Func<int64, int64> code) Settings.quick
let private right (r: int64) = Counting.BinaryCount r

let private refusal name (code: Delegate) =
    Expect.throwsC (fun () -> Replacement.create name code |> ignore) (fun error ->
        (error :?> ArgumentException).Message)

[<Tests>]
let tests =
    testList "Functions.Replacement" [
        test "right delegates on int pass the whole catalogue" {
            let settings =
                searches
                |> replacing "Z" (Func<int, int> Counting.BinaryCount)
                |> replacing "y" (Func<int, int> Counting.NonbinaryValue)
                |> replacing "G" (Func<int, int, int>(fun l r -> Counting.TauRow(r, l)))
                |> replacing "W" (Func<int, int, int>(fun h xi -> Soliton.Window(h, xi)))
                |> replacing "tau" (Func<int64, int64, int64>(fun h xi -> Soliton.Tau(int h, xi)))

            let calls (entry: Entry) =
                entry.Parts |> List.exists (fun part -> not (Engine.caveats settings.Core part.Statement).IsEmpty)

            let results = Runner.run settings (List.filter calls (Catalogue.all ())) (Action<_> ignore) none
            Expect.isGreaterThan results.Length 20 "entries"

            Expect.isEmpty
                [
                    for result in results do
                        if result.Outcome > Outcome.Erratum then
                            result.Entry.Id, Explanation.summary result
                ]
                "failures"
        }

        test "a Z that is wrong only above 2^40 is refuted, and no other engine sees it" {
            let settings = withZ (fun r -> if r > (1L <<< 40) then right r + 1L else right r)

            Expect.equal
                ((run "core.Z" settings).Outcome, (run "5.3" settings).Outcome)
                (Outcome.Refuted, Outcome.Refuted)
                "replaced"

            Expect.equal (run "5.3" Settings.quick).Outcome Outcome.Proved "the core"

            Expect.equal
                (run "5.3" { settings with Passes = [ Pass.Definitions ] }).Outcome
                Outcome.Holds
                "the definitions"
        }

        test "what calls a delegate is not proved, and the rest still is" {
            Expect.equal (run "5.3" (withZ right)).Outcome Outcome.Holds "calls Z"
            Expect.equal (check (withZ right) "b(n + 1) > b(n) for n >= 0").Outcome Outcome.Proved "does not"
        }

        test "the greatest long is tried, and an exception there is a refutation with its input" {
            let result = run "core.Z" (withZ (fun r -> right (Checked.(+) r 1L - 1L)))

            Expect.equal
                (result.Outcome, counterexample result)
                (Outcome.Refuted, Some [ "r", "9223372036854775807" ])
                "verdict"

            Expect.stringContains (Explanation.summary result).Value "threw OverflowException" "message"
        }

        test "a delegate gets no input whose result it cannot hold, and one thread at a time" {
            let seen = HashSet<int>()

            let b m =
                seen.Add m |> ignore
                Counting.BinaryValue m

            Expect.equal
                (run "core.b" (replacing "b" (Func<int, int> b) Settings.quick)).Outcome
                Outcome.Holds
                "verdict"

            Expect.equal (Seq.min seen, Seq.max seen) (0, 1 <<< 30) "b(2^30) is the greatest int"
        }

        test "a BigInteger delegate is tried at every depth" {
            let tau h xi = Soliton.Tau(int h, xi) + (if h = 97I && xi > (98I <<< 98) then 1I else 0I)
            let result = run "core.tau" (replacing "tau" (Func<bigint, bigint, bigint> tau) Settings.quick)
            Expect.equal (result.Outcome, (counterexample result).Value.Head) (Outcome.Refuted, ("h", "97")) "verdict"
        }

        test "the caveat names the type, where the delegate is called" {
            let caveats text = Engine.caveats (withZ right).Core (parse text)

            Expect.stringContains
                (List.exactlyOne (caveats "f(n) := Z(n); f(n) <= n for n >= 0"))
                "fit long (64 bits)"
                "called"

            Expect.isEmpty (caveats "b(n) >= n for n >= 0") "not called"
        }

        test "a wrong name, arity or type is refused with the choices" {
            Expect.stringContains (refusal "Zed" (Func<int, int> id)) "Z(r), P(r), chiJbar(r)" "name"
            Expect.stringContains (refusal "gcd" (Func<int, int, int> max)) "tau(h, xi)" "not of the core"
            Expect.stringContains (refusal "pi" (Func<int>(fun () -> 0))) "are pi(r), pi(l, r)." "arity"
            Expect.stringContains (refusal "Z" (Func<float, float> id)) "int, long or BigInteger" "type"
        }
    ]
