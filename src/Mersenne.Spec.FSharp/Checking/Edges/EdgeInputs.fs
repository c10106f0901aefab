/// Fixed inputs that reach every level, depth and digit position up to `Highest`, in each region where a formula
/// changes case, and both ends of every integer type. A baseline digests the outputs on them, so a change here needs
/// a new name for that block.
module internal Mersenne.Spec.EdgeInputs

open System.Numerics
open System.Security.Cryptography
open Mersenne.Spec.Definitions

[<Literal>]
let Highest = 130

let private noise: Lazy<bigint> =
    lazy
        (let bytes: byte[] = [| 0uy .. 3uy |] |> Array.collect (fun piece -> SHA256.HashData [| piece |])
         BigInteger(bytes, isUnsigned = true))

/// A number below the limit with no pattern in its digits.
let private scrambled (limit: bigint) : bigint = noise.Value % limit

/// The same, of exactly that many bits.
let private ofLength (bits: int) : bigint = (1I <<< bits - 1) + scrambled (1I <<< bits - 1)

/// The numeration in base q, whose digit k weighs (q^k − 1)/(q − 1).
type private Scale(q: int) =
    let radix = bigint q
    let powers = Array.scan (fun power _ -> power * radix) 1I [| 0 .. Highest + 8 |]
    let weight (k: int) : bigint = (powers[k] - 1I) / (radix - 1I)

    /// The value of the word whose digits are those of a number in base q.
    let valueOf (number: bigint) : bigint = (radix * number - NumberTheory.digitSum number radix) / (radix - 1I)

    /// Words that change at digit k ≥ 1: the digit q there, alone and below others, and a plateau of length k.
    member _.Words(k: int) : bigint list =
        let above = weight (k + 1) + weight (k + 3)
        [ radix * weight k; above + radix * weight k; above; above - 1I; valueOf (powers[k] - 1I) ]

    /// Numbers with k digits, with k trailing zeros, and around q^k.
    member this.Numbers(k: int) : bigint list = [
        for step in -2 .. 1 do
            powers[k] + bigint step
        powers[k] + scrambled powers[k]
        powers[k] * (radix + 1I)
        powers[k] * (radix * scrambled powers[7] + 1I)
        valueOf (scrambled powers[k + 1])
        yield! this.Words(k + 1)
    ]

    /// What a level cuts through: words that change near it, and numbers that fill each integer type.
    member this.AtLevel(level: int) : bigint list = [
        yield! [ 0I; 1I; radix ]
        yield! List.map ofLength [ 7; 15; 31; 32; 63; 64; 127; 128 ]
        valueOf (powers[level + 6] + scrambled powers[level + 6])
        yield! this.Words(max 1 level) @ this.Words(level + 1)
    ]

    /// A point inside the block of Ω positions with that number.
    member _.InBlock(h: int, block: int) : bigint = bigint block * powers[h + 1] + scrambled powers[h + 1]

    /// Both exteriors, the front, the seam and the reflection: inside each, and on both sides of each joint.
    member this.Positions(h: int) : bigint list =
        let omega = powers[h + 1]
        let lambda, seam = omega - bigint (h + 1), bigint h * omega

        [
            for block in [ -2; 0; h / 2; h - 1; h; h + 1; h + 1 + h / 2; 2 * h; 2 * h + 1; 2 * h + 3; 1000 ] ->
                this.InBlock(h, block)
            for joint in [ 0I; omega; seam; seam + lambda / 2I; seam + lambda; seam + omega; 2I * seam + lambda ] do
                yield! [ joint - 1I; joint; joint + 1I ]
        ]

let private everyLevel: int list = [ 0..Highest ]

let private numbers (scale: Scale) : bigint list =
    [ 0I .. 64I ] @ List.collect scale.Numbers everyLevel |> List.distinct

/// The values of a parameter that the numbers stand for.
let private valuesOf (parameter: Parameter) (numbers: bigint list) : Value list =
    match parameter with
    | Parameter.Word ->
        numbers
        |> List.mapi (fun at number -> Value.Word((if at % 3 = 1 then "0" else "") + Words.greedy (abs number)))
    | Parameter.Integer
    | Parameter.Position -> List.map Value.Integer (numbers @ List.map (~-) numbers)
    | _ -> List.map Value.Integer numbers

let private levelsOf (parameter: Parameter) : int list =
    if parameter.IsRow then everyLevel @ List.map (~-) everyLevel.Tail else everyLevel

let private choices (scale: Scale) (parameter: Parameter) : Value list =
    match parameter with
    | Parameter.Level _
    | Parameter.Row -> List.map Value.ofInt (levelsOf parameter)
    | Parameter.Word ->
        valuesOf parameter (numbers scale) @ [ for k in everyLevel -> Value.Word(System.String('0', k)) ]
    | _ -> valuesOf parameter (numbers scale)

let private inBase (parameters: Parameter list) (scale: Scale) : Value list list =
    // Each value meets one of the others, in turn.
    let inTurn (others: Value list) (values: Value list) : (Value * Value) list =
        let cycle = Array.ofList others
        values |> List.mapi (fun at value -> cycle[at % cycle.Length], value)

    let atLevels (levels: int list) (parameter: Parameter) : Value list list = [
        for level, value in inTurn (List.map Value.ofInt levels) (choices scale parameter) -> [ level; value ]
    ]

    match parameters with
    | [ only ] -> List.map List.singleton (choices scale only)
    | [ Parameter.Level _; Parameter.Position ] -> [
        for h in everyLevel do
            for xi in scale.Positions h -> [ Value.ofInt h; Value.Integer xi ]
        for block in 0 .. 2 * Highest -> [ Value.ofInt Highest; Value.Integer(scale.InBlock(Highest, block)) ]
        yield! atLevels [ 0; 1; 2; 3; 9; 24; 56; 120 ] Parameter.Position
      ]
    | [ (Parameter.Level _ | Parameter.Row) as first; second ] -> [
        for level in levelsOf first do
            for value in valuesOf second (scale.AtLevel(abs level)) -> [ Value.ofInt level; value ]
        yield! atLevels [ 1; 2; 3; 5; Highest ] second
      ]
    | [ first; second ] when first = second ->
        let values = choices scale first

        [
            for few, value in inTurn (List.take 7 values) values do
                yield! [ [ few; value ]; [ value; few ]; [ value; value ] ]
            for left, right in List.pairwise values -> [ left; right ]
        ]
    | _ -> invalidArg (nameof parameters) $"Give the edges of a function of {parameters} in EdgeInputs.fs."

let private sharingBases: int list = [ 2; 4; 5; 6; 7; 8; 9; 10 ]

/// One of eight parts of a long list. The turn rotates, so that a part does not get the same region at every depth.
let share (turn: int) (cases: 'Case list) : 'Case list =
    let count = sharingBases.Length
    let isTaken (at: int, _: 'Case) : bool = (at + at / count + at / (count * count)) % count = turn

    if cases.Length <= everyLevel.Length then
        cases
    else
        cases |> List.indexed |> List.filter isTaken |> List.map snd

/// A few words of two and three digits, in a base of each length.
let private inLargeBases (parameters: Parameter list) : Value list list = [
    for q in [ 11I .. 17I ] @ [ for k in 5..Highest -> if k % 2 = 0 then 1I <<< k else Words.mersenne k ] do
        for level, number in [ 1I, q * q + q; 2I, scrambled (q * q * q) ] do
            let value (parameter: Parameter) : bigint = if parameter.IsLevel || parameter.IsRow then level else number
            q :: List.map value parameters |> List.map Value.Integer
]

/// Base 3 gets every case.
let private ofParameters (parameters: Parameter list) : Value list list =
    match parameters with
    | Parameter.Base :: rest ->
        let cases (q: int) : Value list list = inBase rest (Scale q) |> List.map (fun case -> Value.ofInt q :: case)

        cases 3
        @ List.concat (List.mapi (fun turn q -> share turn (cases q)) sharingBases)
        @ inLargeBases rest
    | _ -> inBase parameters (Scale 2)

let private known = System.Collections.Concurrent.ConcurrentDictionary<Parameter list, Lazy<Value list list>>()

/// The argument lists of a function of the core. Some lie outside its domain.
let ofSymbol (symbol: Symbol) : Value[] list =
    let builtIn = BuiltIn.ofSymbol symbol
    let parameters = builtIn.Signature.Parameters
    let cases = known.GetOrAdd(parameters, lazy (ofParameters parameters)).Value

    // A simulation is slow, so it gets one case for each number of steps and one for each length of row.
    let few () : Value list list =
        List.distinctBy (List.rev >> List.tail) (List.rev cases)
        @ List.distinctBy (List.last >> Value.bits) cases

    (if builtIn.Cost.IsSimulated then few () else cases) |> List.map Array.ofList
