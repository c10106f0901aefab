/// The spellings that options, text and stored JSON share. Stored files hold them, so none may change.
module internal Mersenne.Spec.Api.Keyword

open System
open Mersenne.Spec

/// The name of a profile, a pass, a verdict, a role or a command: "deep", "localForm".
let ofEnum (value: Enum) : string =
    let name = value.ToString()
    string (Char.ToLowerInvariant name[0]) + name.Substring 1

let searchPasses: Pass list = [ Pass.Definitions; Pass.Exhaustive; Pass.Random ]

let pass (pass: Pass) : string =
    match pass with
    | Pass.Definitions -> "definitions"
    | Pass.Exhaustive -> "exhaustive"
    | Pass.Random -> "random"
    | Pass.Proof -> "proof"

let passes (all: Pass list) : string = all |> List.map pass |> String.concat ","

let role (role: Role) : string =
    match role with
    | Role.Asserted -> "asserted"
    | Role.LocalForm -> "localForm"
    | Role.Corrected -> "corrected"
    | Role.Misprinted _ -> "misprinted"

let method (isByDeduction: bool) : string = if isByDeduction then "deduction" else "automata"
