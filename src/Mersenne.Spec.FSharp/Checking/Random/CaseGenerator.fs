/// Builds random cases that meet a statement's bounds, variable by variable.
module internal Mersenne.Spec.CaseGenerator

open System.Numerics
open FsCheck
open FsCheck.FSharp
open Mersenne.Spec

/// A number is drawn up to this much longer than the levels before it, so that the digits above them vary.
[<Literal>]
let private BitsAboveLevels = 70

/// Even the shortest run takes depths past 64, where the periods outgrow a machine word.
[<Literal>]
let private LeastDepth = 70

/// About a quarter of the bits, since a soliton's functions take a step for each level: 1,000 for 4,096.
let private deepest (bits: int) : int = max (min bits LeastDepth) (bits / 4 - bits / 170)

/// Folds a value into a range, keeping its shape when it is already inside.
let private fit (range: Interval) (value: bigint) : bigint =
    match range.Low, range.High with
    | _ when range.Contains value -> value
    | Some low, Some high -> if high < low then low else low + abs (value - low) % (high - low + 1I)
    | Some low, None -> low + abs value
    | _ -> range.High.Value - abs value

let private signed (range: Interval) (magnitude: Gen<bigint>) : Gen<bigint> =
    if range.Low |> Option.exists (fun low -> low.Sign >= 0) then
        magnitude
    else
        Gen.map2 (*) magnitude (Gen.elements [ 1I; -1I ])

/// Near either end of a range, or its middle.
let private landmarks (range: Interval) (inward: Gen<bigint>) : (int * Gen<bigint>) list =
    match range.Low, range.High with
    | Some low, Some high -> [
        3, Gen.map2 (+) (Gen.elements [ low; high; (low + high) / 2I ]) (Shapes.jitter 8)
        2, Gen.map ((-) high) inward
      ]
    | _ -> [ 1, Gen.map ((+) range.Anchor) (Shapes.jitter 8) ]

/// Every other case takes the next level in turn, so that no level below 64 is missed.
let private level (range: Interval) (scale: int) (highest: int) (serial: int) : Gen<bigint> =
    let drawn = Gen.oneof [ Gen.choose (0, scale); Gen.constant scale ] |> Gen.map (min highest >> bigint)
    let turn = Gen.constant (bigint (min highest (serial / 2)))

    match range.High with
    | None when serial % 2 = 0 && serial < 300 -> turn
    | _ -> Gen.frequency ((6, signed range drawn) :: landmarks range drawn)

let private number (range: Interval) (q: int) (scale: int) (bits: int) (levels: int list) : Gen<bigint> =
    let width = Option.map2 (fun high low -> int (BigInteger.Abs(high - low).GetBitLength())) range.High range.Low
    let levelBits = int (float (List.fold max 0 levels) * System.Math.Log2(float q))
    let aboveLevels = Gen.choose (1, BitsAboveLevels) |> Gen.map (fun more -> min bits (levelBits + more))
    let natural = if q = 2 then Shapes.natural else BaseShapes.natural q

    let length =
        match width with
        | Some width -> Gen.oneof [ Gen.choose (max 0 (width - 2), width); Gen.choose (0, width) ]
        | None ->
            Gen.frequency [ 1, Gen.constant scale; (if levels.IsEmpty then 0 else 3), Gen.map (max scale) aboveLevels ]

    let largest = Definitions.Words.mersenne (defaultArg width bits)
    let shaped = length |> Gen.bind (fun length -> natural length levels) |> Gen.map (min largest)
    Gen.frequency ((12, signed range shaped) :: landmarks range shaped)

let private word
    (conditions: Formula list)
    (earlier: Map<string, Value>)
    (name: string)
    (scale: int)
    (levels: int list)
    : Gen<string> =
    let isRequired (symbol: Symbol) : bool = List.contains (Test(symbol, [ Variable name ])) conditions

    let followsTwo (condition: Formula) : bool =
        match condition with
        | Test(Symbol.CanConcat, [ Variable left; Variable right ]) when right = name && earlier.ContainsKey left ->
            (Value.word earlier[left]).Contains '2'
        | _ -> false

    gen {
        let! padding =
            Gen.elements (if isRequired Symbol.IsCanonical then [ 0 ] else [ 0; 0; 1; 3 ])
            |> Gen.map (min scale)

        let! digits =
            Shapes.layout (scale - padding) levels
            |> Gen.map (fun layout -> String.replicate padding "0" + Shapes.digits layout)

        if List.exists followsTwo conditions then
            return String.map (fun _ -> '0') digits
        elif List.contains (Not(Test(Symbol.IsNonbinary, [ Variable name ]))) conditions then
            return digits.Replace('2', '1')
        elif isRequired Symbol.IsNonbinary && not (digits.Contains '2') then
            return Definitions.Words.delete 1 digits + "2"
        else
            return digits
    }

/// The large constants of a statement, near which (and near whose half and double) its truth may change.
let private constants (domain: Domain) (bounds: Bounds) : bigint list =
    Statement.subterms domain.Statement
    |> List.filter (fun term -> (term.IsNumber || term.IsBinary) && (Term.variables term).IsEmpty)
    |> List.truncate 50
    |> List.choose (fun term -> bounds.Prepare (0, term) [||])
    |> List.filter (fun value -> value.IsInteger && Value.bits value > 10L)
    |> List.collect (fun value -> let size = Value.integer value in [ size; size / 2I; size * 2I ])

let private near (value: Value) : Gen<Value> =
    match value with
    | Value.Word digits -> Gen.elements [ digits; "0" + digits ] |> Gen.map Value.Word
    | _ -> Shapes.jitter 8 |> Gen.map (fun step -> Value.Integer(Arithmetic.floor value + step))

/// FsCheck's size is the serial number of the case.
let forDomain (domain: Domain) (bounds: Bounds) (bits: int) : Gen<Value[]> =
    let constants = constants domain bounds |> List.map Value.Integer

    let hints =
        domain.Axes
        |> Array.mapi (fun at axis -> [
            for name, hint in domain.Statement.Hints do
                if name = axis.Variable then
                    bounds.Prepare(at, hint)
        ])

    let next (serial: int) (scale: int) (earlier: Value[]) : Gen<Value> =
        let axis, range = domain.Axes[earlier.Length], bounds.After earlier
        let q = Domain.radix domain earlier
        let digits = BaseShapes.digitsIn q
        let asLevel (value: Value) : int = int (BigInteger.Min(abs (Value.integer value), bigint (digits bits)))

        let levels = [
            for at, value in Array.indexed earlier do
                if Axis.isLevel domain.Axes[at] then
                    asLevel value
        ]

        let plain () : Gen<bigint> = number range q scale bits levels

        let shaped =
            match axis.Usage with
            | Usage.Word ->
                let known = earlier |> Array.mapi (fun at value -> domain.Axes[at].Variable, value) |> Map
                word domain.Conditions known axis.Variable scale levels |> Gen.map Value.Word
            | Usage.Level -> level range (digits scale) (max 1 (digits (bits - 2))) serial |> Gen.map Value.Integer
            | Usage.Depth -> level range (digits scale) (digits (deepest bits)) serial |> Gen.map Value.Integer
            | Usage.Base -> Gen.map Value.Integer BaseShapes.radix
            | Usage.Position depth when serial % 4 = 0 ->
                Gen.constant (Value.Integer(Positions.seamPoint q (asLevel earlier[depth]) (serial / 4)))
            | Usage.Position depth ->
                Gen.frequency [ 6, Positions.shaped q (asLevel earlier[depth]) levels; 1, plain () ]
                |> Gen.map Value.Integer
            | Usage.Plain -> plain () |> Gen.map Value.Integer

        let targets =
            List.choose (fun hint -> hint earlier) hints[earlier.Length]
            @ (if axis.Usage.IsWord || axis.Usage.IsBase then [] else constants)

        (if targets.IsEmpty then
             shaped
         else
             Gen.oneof [ shaped; Gen.elements targets |> Gen.bind near ])
        |> Gen.map (fun value -> if value.IsWord then value else Value.Integer(fit range (Value.integer value)))

    let rec complete (serial: int) (scale: int) (earlier: Value[]) : Gen<Value[]> =
        if earlier.Length = domain.Axes.Length then
            Gen.constant earlier
        else
            next serial scale earlier
            |> Gen.bind (fun value -> complete serial scale (Array.append earlier [| value |]))

    Gen.sized (fun serial -> Shapes.size bits |> Gen.bind (fun scale -> complete serial scale [||]))
