namespace Mersenne.Spec

open System.Numerics
open Mersenne.Core
open Mersenne.Spec.Declare
open Mersenne.Spec.Definitions.Bases
open Mersenne.Spec.Definitions.Bases.BaseNumeration

/// The solitons modulo q + 1. The compiler checks each binding for every integer type 'T.
type internal BaseSolitonFunctions<'T when 'T :> IBinaryInteger<'T>>() =
    let q, xi = integer<'T> "q" Parameter.Base, integer<'T> "xi" Parameter.Position

    member _.SpacePeriod: BuiltIn =
        number ("Kq", "Kq({0}, {1})", "K in base q: q^(h+1) − 1")
        |> binary (q, depth) (plainly BaseSolitons.spacePeriod)
        |> onCore Cost.Heavy (lazy <@ fun q depth -> BaseQSoliton.SpacePeriod(q, depth) @>)

    member _.TimePeriod: BuiltIn =
        number ("Omegaq", "Omegaq({0}, {1})", "Ω in base q: K + 1")
        |> binary (q, depth) (plainly BaseSolitons.timePeriod)
        |> onCore Cost.Heavy (lazy <@ fun q depth -> BaseQSoliton.TimePeriod(q, depth) @>)

    member _.SeamWidth: BuiltIn =
        number ("Lambdaq", "Lambdaq({0}, {1})", "Λ in base q: K − h")
        |> binary (q, depth) (plainly BaseSolitons.seamWidth)
        |> onCore Cost.Heavy (lazy <@ fun q depth -> BaseQSoliton.SeamWidth(q, depth) @>)

    member _.Height: BuiltIn =
        number ("Rq", "Rq({0}, {1})", "R in base q: 2·[h + 1] + Λ − 1")
        |> binary (q, depth) (plainly BaseSolitons.height)
        |> onCore Cost.Heavy (lazy <@ fun q depth -> BaseQSoliton.Height(q, depth) @>)

    member _.Mirror: BuiltIn =
        number ("dq", "dq({0}, {1})", "d in base q: 2hΩ + Λ − 1")
        |> binary (q, depth) (plainly BaseSolitons.mirror)
        |> onCore Cost.Heavy (lazy <@ fun q depth -> BaseQSoliton.Mirror(q, depth) @>)

    member _.Profile: BuiltIn =
        number ("sigmaq", "sigmaq({0}, {1}, {2})", "σ in base q: 0, the front π^ℓ([h + 1] + j), its reflection, then R")
        |> ternary (q, depth, xi) (inBase BaseSolitons.profile)
        |> onCore Cost.Heavy (lazy <@ fun q depth xi -> BaseQSoliton.Profile(q, depth, xi) @>)

    member _.Jump: BuiltIn =
        number ("Dq", "Dq({0}, {1}, {2})", "the jump σ(ξ) − σ(ξ − 1) in base q")
        |> ternary (q, depth, xi) (inBase BaseSolitons.jump)
        |> onCore Cost.Heavy (lazy <@ fun q depth xi -> BaseQSoliton.Jump(q, depth, xi) @>)

    member _.Window: BuiltIn =
        number ("Wq", "Wq({0}, {1}, {2})", "the window σ(ξ + K) − σ(ξ − Ω) in base q")
        |> ternary (q, depth, xi) (inBase BaseSolitons.window)
        |> onCore Cost.Heavy (lazy <@ fun q depth xi -> BaseQSoliton.Window(q, depth, xi) @>)

    member _.Wave: BuiltIn =
        number ("Uq", "Uq({0}, {1}, {2})", "the soliton σ(ξ) − σ(ξ − K) mod (q + 1)")
        |> ternary (q, depth, xi) (inBase BaseSolitons.wave)
        |> onCore Cost.Heavy (lazy <@ fun q depth xi -> BaseQSoliton.Wave(q, depth, xi) @>)

    member _.Tau: BuiltIn =
        number (
            "tauq",
            "tauq({0}, {1}, {2})",
            "the wave's tau function in base q: 0 on 0..K, and τ(ξ + Ω) = τ(ξ) + σ(ξ)"
        )
        |> ternary (q, depth, xi) (inBase BaseSolitons.tau)
        |> onCore Cost.Heavy (lazy <@ fun q depth xi -> BaseQSoliton.Tau(q, depth, xi) @>)
