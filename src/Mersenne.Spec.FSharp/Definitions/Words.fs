/// Mersenne words as strings of digits, highest first, with each map as the paper defines it.
module internal Mersenne.Spec.Definitions.Words

open System
open System.Numerics

let isAdmissible (word: string) : bool =
    let two = word.IndexOf '2'

    String.forall (fun digit -> '0' <= digit && digit <= '2') word
    && (two < 0 || word.AsSpan(two + 1).Trim('0').IsEmpty)

let digit (position: int) (word: string) : int =
    if position > word.Length then 0 else int word[word.Length - position] - int '0'

/// Σ d_k·weight(k).
let weigh (weight: int -> bigint) (word: string) : bigint =
    let mutable total = BigInteger.Zero

    for position in 1 .. word.Length do
        for _ in 1 .. digit position word do
            total <- total + weight position

    total

let private belowPower (exponent: int) : bigint = (BigInteger.One <<< exponent) - BigInteger.One
let private fewWeights: Lazy<bigint[]> = lazy (Array.init 300 belowPower)
let private manyWeights: Lazy<bigint[]> = lazy (Array.init 4200 belowPower)

/// 2^k − 1. Every digit of every word asks for one, so those of the usual lengths are kept.
let mersenne (exponent: int) : bigint =
    if exponent < fewWeights.Value.Length then fewWeights.Value[exponent]
    elif exponent < manyWeights.Value.Length then manyWeights.Value[exponent]
    else belowPower exponent

let value (word: string) : bigint = weigh mersenne word
let binaryCompanion (word: string) : bigint = weigh (fun position -> BigInteger.One <<< (position - 1)) word
let digitSum (word: string) : bigint = bigint (word.AsSpan().Count '1' + 2 * word.AsSpan().Count '2')
let isNonbinary (word: string) : bool = word.Contains '2'
let trim (word: string) : string = word.TrimStart '0'
let delete (count: int) (word: string) : string = word.Substring(0, max 0 (word.Length - count))
let lowest (count: int) (word: string) : string = word.Substring(max 0 (word.Length - count)).PadLeft(count, '0')

let areEquivalent (left: string) (right: string) : bool =
    left.PadLeft(right.Length, '0') = right.PadLeft(left.Length, '0')

let precedes (left: string) (right: string) : bool = (left.Length, left) < (right.Length, right)

/// Found by trying each digit, so that the paper's formula for it is a claim and not the definition.
let extend (word: string) : string =
    [ word + "0"; word + "1"; word + "2" ]
    |> List.find (fun longer -> isAdmissible longer && isNonbinary longer)

let successor (word: string) : string =
    let padded = "0" + word
    let two = padded.IndexOf '2'
    let above, zeros = padded.Substring(0, two - 1), padded.Substring(two + 1)
    trim (if padded[two - 1] = '0' then above + "1" + zeros + "2" else above + "2" + zeros + "0")

let rec private countOfLength (length: int) : int64 = if length = 0 then 1L else 2L * countOfLength (length - 1) + 1L

/// ℒ_m is 0ℒ_(m−1), then 1ℒ_(m−1), then 20…0. Listing by that grammar assumes nothing about the words' values.
let nth (length: int) (index: int64) : string =
    let digits = Array.create length '0'
    let mutable rest, shorter = index, countOfLength length

    for position in 0 .. length - 1 do
        shorter <- (shorter - 1L) / 2L
        digits[position] <- char (int64 '0' + rest / shorter)
        rest <- rest % shorter

    String digits

let binaryDigits (number: bigint) : string = trim (number.ToString "B")

/// The largest weights first. Quadratic, and needs no table.
let greedy (number: bigint) : string =
    let length = int (number.GetBitLength())
    let digits = Array.create length '0'
    let mutable rest = number

    for position in length .. -1 .. 1 do
        let weight = mersenne position

        // F#'s own comparison would box both numbers.
        while rest.CompareTo weight >= 0 do
            rest <- rest - weight
            digits[length - position] <- digits[length - position] + char 1

    trim (String digits)
