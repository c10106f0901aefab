namespace Mersenne.Spec

open System.Numerics
open Mersenne.Core
open Mersenne.Spec.Declare
open Mersenne.Spec.Definitions

/// The solitons and the box-ball rule. The compiler checks each binding for every integer type 'T.
type internal SolitonFunctions<'T when 'T :> IBinaryInteger<'T>>() =
    let xi = integer<'T> "xi" Parameter.Position
    let a, b = integer<'T> "a" Parameter.Integer, integer<'T> "b" Parameter.Integer

    /// Roughly the cells that the steps visit, and the work of turning the row into digits and back.
    let cellsVisited (given: Value[]) : bigint =
        let steps = Value.integer given[0]
        let cells = bigint (Value.bits given[1]) + 2I * steps
        cells * (steps + cells / 1024I)

    member _.SpacePeriod: BuiltIn =
        number ("K", "K<0>", "2^(h+1) − 1")
        |> unary depth (plainly Solitons.spacePeriod)
        |> onCore Cost.Light (lazy <@ Soliton.SpacePeriod<'T> @>)

    member _.TimePeriod: BuiltIn =
        number ("Omega", "Ω<0>", "K + 1")
        |> unary depth (plainly Solitons.timePeriod)
        |> onCore Cost.Light (lazy <@ Soliton.TimePeriod<'T> @>)

    member _.SeamWidth: BuiltIn =
        number ("Lambda", "Λ<0>", "K − h")
        |> unary depth (plainly Solitons.seamWidth)
        |> onCore Cost.Light (lazy <@ Soliton.SeamWidth<'T> @>)

    member _.Height: BuiltIn =
        number ("R", "R<0>", "3K − (h + 1), the height of the profile")
        |> unary depth (plainly Solitons.height)
        |> onCore Cost.Light (lazy <@ Soliton.Height<'T> @>)

    member _.Mirror: BuiltIn =
        number ("d", "d<0>", "(2h + 1)K + h − 1; σ is reflected by ξ → d − ξ")
        |> unary depth (plainly Solitons.mirror)
        |> onCore Cost.Light (lazy <@ Soliton.Mirror<'T> @>)

    member _.JumpMirror: BuiltIn =
        number ("N", "N<0>", "d + 1; D and W are reflected by ξ → N − ξ")
        |> unary depth (fun _ h -> Solitons.mirror h + 1I)
        |> onCore Cost.Light (lazy <@ Soliton.JumpMirror<'T> @>)

    member _.Profile: BuiltIn =
        number ("sigma", "σ<0>({1})", "the integer profile: 0, the front π^ℓ(K + j), its reflection, then R")
        |> binary (depth, xi) Solitons.profile
        |> onCore Cost.Heavy (lazy <@ fun h xi -> Soliton.Profile(h, xi) @>)

    member _.Jump: BuiltIn =
        number ("D", "D<0>({1})", "the jump σ(ξ) − σ(ξ − 1)")
        |> binary (depth, xi) Solitons.jump
        |> onCore Cost.Heavy (lazy <@ fun h xi -> Soliton.Jump(h, xi) @>)

    member _.Window: BuiltIn =
        number ("W", "W<0>({1})", "the window σ(ξ + K) − σ(ξ − Ω)")
        |> binary (depth, xi) Solitons.window
        |> onCore Cost.Heavy (lazy <@ fun h xi -> Soliton.Window(h, xi) @>)

    member _.FieldProfile: BuiltIn =
        number ("S", "Ŝ<0>({1})", "σ(ξ) mod 3")
        |> binary (depth, xi) (fun by h -> Solitons.profile by h >> Solitons.mod3)
        |> onCore Cost.Heavy (lazy <@ fun h xi -> Soliton.FieldProfile(h, xi) @>)

    member _.Wave: BuiltIn =
        number ("U", "Û<0>({1})", "the soliton Ŝ(ξ) − Ŝ(ξ − K) mod 3")
        |> binary (depth, xi) Solitons.wave
        |> onCore Cost.Heavy (lazy <@ fun h xi -> Soliton.Wave(h, xi) @>)

    member _.Tau: BuiltIn =
        number ("tau", "τ<0>({1})", "the wave's tau function, G in the paper: 0 on 0..K, and τ(ξ + Ω) = τ(ξ) + σ(ξ)")
        |> binary (depth, xi) Solitons.tau
        |> onCore Cost.Heavy (lazy <@ fun h xi -> Soliton.Tau(h, xi) @>)

    member _.FieldMax: BuiltIn =
        number ("M", "M({0}, {1})", "2(a² + ab + b² + a + b) mod 3")
        |> binary (a, b) (plainly Solitons.fieldMax)
        |> onCore Cost.Light (lazy <@ fun a b -> BoxBall.FieldMax(a, b) @>)

    member _.NextCell: BuiltIn =
        number ("nextCell", "next({0}, {1})", "a cell one step later, from the cell and the carrier")
        |> binary (a, b) (plainly Solitons.nextCell)
        |> onCore Cost.Light (lazy <@ fun cell carrier -> BoxBall.NextCell(cell, carrier) @>)

    member _.Evolve: BuiltIn =
        number ("evolve", "evolve^[0]({1})", "a row that many steps later; cell n is the digit of weight 3^n")
        |> binary (small "t" (Parameter.Level 0), integer<'T> "row" (Parameter.From 0)) (plainly Solitons.evolve)
        |> onCore (Cost.Simulated(cellsVisited, "mersenne evolve")) (lazy <@ fun t row -> TernaryRow.Evolve(t, row) @>)
