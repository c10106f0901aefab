/// Mersenne words as strings of digits, highest first, with each map as the paper defines it.
module internal Mersenne.Spec.Definitions.Words

open System
open System.Numerics

let isAdmissible (word: string) : bool =
    let two = word.IndexOf '2'

    not (word.AsSpan().ContainsAnyExceptInRange('0', '2'))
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

/// The longest word whose sums fit 64 bits.
[<Literal>]
let private ShortLength = 60

let mersenne (exponent: int) : bigint =
    if 0 <= exponent && exponent <= ShortLength then
        bigint ((1L <<< exponent) - 1L)
    else
        (BigInteger.One <<< exponent) - BigInteger.One

let inline private weighShort ([<InlineIfLambda>] weight: int -> int64) (word: string) : bigint =
    let mutable total = 0L

    for position in 1 .. word.Length do
        total <- total + int64 (digit position word) * weight position

    bigint total

let digitSum (word: string) : bigint = weighShort (fun _ -> 1L) word

let rec binaryCompanion (word: string) : bigint =
    if word.Length <= ShortLength then
        weighShort (fun position -> 1L <<< (position - 1)) word
    else
        let low = word.Length / 2
        let above = word.Length - low
        (binaryCompanion (word.Substring(0, above)) <<< low) + binaryCompanion (word.Substring above)

/// A long word's sum is split in two, Σ d_k·2^k − Σ d_k, since adding the weights one by one is quadratic.
let value (word: string) : bigint =
    if word.Length <= ShortLength then
        weighShort (fun position -> (1L <<< position) - 1L) word
    else
        (binaryCompanion word <<< 1) - digitSum word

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

/// The largest weights first, which needs no table. It works on the bits of the rest plus 1: the weight 2^k − 1 fits
/// when bit k is set, and taking it away clears that bit and adds 1.
let greedy (number: bigint) : string =
    let length = int (number.GetBitLength())
    let digits, bits = Array.create length '0', (binaryDigits (number + 1I)).PadLeft(length + 1, '0').ToCharArray()

    for place in 0 .. length - 1 do
        while bits[place] = '1' do
            digits[place] <- digits[place] + char 1
            bits[place] <- '0'
            let mutable carry = length

            while bits[carry] = '1' do
                bits[carry] <- '0'
                carry <- carry - 1

            bits[carry] <- '1'

    trim (String digits)
