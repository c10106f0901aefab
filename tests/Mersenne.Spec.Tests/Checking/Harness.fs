module internal Mersenne.Spec.Tests.Checking.Harness

open System.Threading
open Mersenne.Spec

let none = CancellationToken.None

/// Without the prover, so that a verdict shows what the searches can do.
let searches = {
    Settings.quick with
        Passes = [ Pass.Definitions; Pass.Exhaustive; Pass.Random ]
}

let only pass = { Settings.quick with Passes = [ pass ] }
let entry id = Catalogue.all () |> List.find (fun entry -> entry.Id = id)

let parse text =
    match ClaimText.parseClaim text with
    | Ok parsed -> parsed.Statement
    | Error problem -> failwith (ParseError.render problem)

let claim text = Runner.claim "claim" text (parse text)
let check settings text = Runner.runOne settings (claim text) none

let counterexample (result: EntryResult) =
    result.Counterexample
    |> Option.map (fun failure -> [ for name, value in failure.Values -> name, value.ToString() ])

/// The core, with one function's big-integer results passed through `spoil`. The compiled loop calls it too.
let withFault symbol (spoil: bigint[] -> bigint -> bigint) = {
    Engine.core with
        Exact =
            fun wanted ->
                let right = Engine.core.Exact wanted

                let wrong arguments =
                    Value.Integer(spoil (Array.map Value.integer arguments) (Value.integer (right arguments)))

                if wanted = symbol then Engine.guard symbol wrong else right
        Native = fun wanted -> if wanted = symbol then None else Engine.core.Native wanted
}
