/// The language ℒ_m listed word by word, and what can be read from that list: C⁻¹, both sides, and Z by counting.
module internal Mersenne.Spec.Definitions.Language

open Mersenne.Spec

[<Literal>]
let private LongestWord = 20

type private Table = {
    /// By value, two bits a digit; −1 where no word has the value.
    Words: int64[]
    IsBinary: bool[]
    IsNonbinary: bool[]
    BinaryBelow: int[]
    BinaryValues: int[]
    NonbinaryValues: int[]
}

/// A longer word without a leading zero is worth at least this much, so shorter words decide all smaller values.
let private ceiling (length: int) : int = (2 <<< length) - 1

let private build (length: int) : Table =
    let size = ceiling length
    let words, binary, nonbinary = Array.create size -1L, Array.create size false, Array.create size false

    let rec choose (position: int) (packed: int64) (value: int) (belowTwo: bool) : unit =
        if position = 0 then
            words[value] <- packed
            (if belowTwo then nonbinary else binary)[value] <- true
        else
            for digit in 0 .. (if belowTwo then 0 else 2) do
                let weight = (1 <<< position) - 1
                choose (position - 1) (4L * packed + int64 digit) (value + digit * weight) (belowTwo || digit = 2)

    choose length 0L 0 false
    let members (side: bool[]) : int[] = Array.init size id |> Array.filter (Array.get side)

    {
        Words = words
        IsBinary = binary
        IsNonbinary = nonbinary
        BinaryBelow = Array.scan (fun count isMember -> if isMember then count + 1 else count) 0 binary
        BinaryValues = members binary
        NonbinaryValues = members nonbinary
    }

let private tables: Lazy<Table>[] = Array.init (LongestWord + 1) (fun length -> lazy (build length))

let beyondTables () : 'T = Obstacle.tooLarge "the input is beyond the tables of the literal definitions"

let private shortest (suffices: int -> bool) : int =
    let mutable length = 0

    while length <= LongestWord && not (suffices length) do
        length <- length + 1

    if length > LongestWord then beyondTables () else length

let private index (value: bigint) : int = if value.GetBitLength() > 24L then beyondTables () else int value

/// The least length whose ceiling is above the value.
let private lengthFor (value: int) : int =
    let length = System.Int32.Log2(value + 1)
    if length > LongestWord then beyondTables () else length

let private read (column: Table -> 'T[]) (value: bigint) : 'T =
    let position = index value
    (column tables[lengthFor position].Value)[position]

let private nth (column: Table -> int[]) (rank: bigint) : bigint =
    let position = index rank
    let length = shortest (fun length -> position < (column tables[length].Value).Length)
    bigint (column tables[length].Value).[position]

let fixedWordOf (length: int) (value: bigint) : string =
    if length > LongestWord then
        beyondTables ()

    match tables[length].Value.Words[index value] with
    | -1L -> Obstacle.undefined $"no word of length {length} has the value {value}"
    | packed -> System.String(Array.init length (fun at -> char (48L + ((packed >>> 2 * (length - 1 - at)) &&& 3L))))

let wordOf (value: bigint) : string = Words.trim (fixedWordOf (lengthFor (index value)) value)
let isBinary (value: bigint) : bool = read _.IsBinary value
let isNonbinary (value: bigint) : bool = read _.IsNonbinary value
let binaryCount (value: bigint) : bigint = bigint (read _.BinaryBelow value)
let binaryValue (m: bigint) : bigint = nth _.BinaryValues m
let nonbinaryValue (n: bigint) : bigint = nth _.NonbinaryValues (n - 1I)
