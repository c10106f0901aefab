/// The fixed inputs whose outputs a baseline digests. Saved baselines depend on every number here: a change needs a
/// new block name.
module internal Mersenne.Spec.InputBlocks

open System.Numerics
open System.Security.Cryptography
open Mersenne.Spec.Definitions

type private Block = {
    Numbers: bigint list
    Levels: int list
    Depths: int list
    Positions: int -> bigint list
}

let private nearPowers (exponents: int list) : bigint list = [
    for k in exponents do
        for centre in [ (1I <<< k) - bigint k; 1I <<< k ] do
            yield! [ centre - 2I .. centre + 1I ]
]

let private scrambled (bits: int) : bigint =
    let bytes = [|
        for piece in 0 .. bits / 256 do
            yield! SHA256.HashData [| byte piece; byte (bits / 64) |]
    |]

    BigInteger(bytes, isUnsigned = true) &&& Words.mersenne bits

/// Around each place where the profile changes formula.
let private joints (h: int) : bigint list = [
    let omega, lambda = Solitons.timePeriod h, Solitons.seamWidth h

    for block in [ -1; 0; 1; h - 1; h; h + 1; 2 * h; 2 * h + 2 ] do
        let reach = if block = h then 12I else 2I

        for offset in [ 0I; omega / 3I; lambda / 2I; lambda ] do
            for step in -reach .. reach -> bigint block * omega + offset + step
]

let private blocks: (string * Block) list = [
    "small",
    {
        Numbers = [ 0I .. 254I ]
        Levels = [ 0..8 ]
        Depths = [ 0..4 ]
        Positions = fun h -> [ -3I * Solitons.timePeriod h .. bigint (2 * h + 4) * Solitons.timePeriod h ]
    }
    "boundary",
    {
        Numbers = nearPowers [ 16; 31; 32; 33; 62; 63; 64; 65; 127; 128 ]
        Levels = [ 0..70 ]
        Depths = [ 5..34 ] @ [ 61..65 ]
        Positions = joints
    }
    "huge",
    {
        Numbers = nearPowers [ 256; 1000 ] @ List.map scrambled [ 192; 256; 1024; 4096 ]
        Levels = [ 0; 1; 33; 64; 200; 1000 ]
        Depths = [ 127; 1000 ]
        Positions = joints
    }
]

[<Literal>]
let private Edges = "edges"

/// The first three blocks are shaped for base 2.
let names (symbol: Symbol) : string list =
    if List.contains Parameter.Base (Signature.ofSymbol symbol).Parameters then
        [ Edges ]
    else
        List.map fst blocks @ [ Edges ]

/// The first three are digested on big integers alone.
let isOnEveryWidth (name: string) : bool = name = Edges

let private ofParameters (block: Block) (parameters: Parameter list) : Value[] list =
    let isPair = parameters.Length = 2 && parameters[0] = parameters[1]
    let numbers = if isPair then List.truncate 24 block.Numbers else block.Numbers

    let choices (parameter: Parameter) : Value list =
        match parameter with
        | Parameter.Word -> [
            for word in List.map Words.greedy numbers do
                for zeros in [ ""; "0" ] -> Value.Word(zeros + word)
          ]
        | Parameter.Level _ -> List.map Value.ofInt block.Levels
        | Parameter.Row -> List.map Value.ofInt (block.Levels @ List.map (~-) block.Levels.Tail)
        | Parameter.Integer -> List.map Value.Integer (numbers @ List.map (~-) numbers)
        | _ -> List.map Value.Integer numbers

    match parameters with
    | [ _; Parameter.Position ] -> [
        for h in block.Depths do
            for xi in block.Positions h -> [| Value.ofInt h; Value.Integer xi |]
      ]
    | [ first; second ] -> [ for a, b in List.allPairs (choices first) (choices second) -> [| a; b |] ]
    | _ -> [ for only in choices parameters.Head -> [| only |] ]

/// The argument lists of a symbol in one block. Some may lie outside its domain.
let inputs (name: string) (symbol: Symbol) : Value[] list =
    if name = Edges then
        EdgeInputs.ofSymbol symbol
    else
        ofParameters (Map blocks).[name] (Signature.ofSymbol symbol).Parameters
