/// Decimal digits of a big integer. `BigInteger.ToString` is quadratic, and takes seconds at a million bits.
module internal Mersenne.Spec.Numeral

open System.Numerics
open System.Text

/// Up to about this many digits the built-in conversion is the faster.
[<Literal>]
let private ShortDigits = 1000

let private ofLong (number: bigint) (mostDigits: int) : string =
    let text = StringBuilder mostDigits

    let rec halvings (digits: int) : int list =
        if digits <= ShortDigits then [] else (digits + 1) / 2 :: halvings ((digits + 1) / 2)

    // 10^k is 5^k·2^k, and dividing by the shorter 5^k is the cheaper.
    let rec append (splits: (int * bigint) list) (digits: int) (part: bigint) : unit =
        match splits with
        | [] -> text.Append(part.ToString().PadLeft(digits, '0')) |> ignore
        | (low, powerOfFive) :: smaller ->
            let upper = part >>> low
            let struct (quotient, remainder) = BigInteger.DivRem(upper, powerOfFive)
            append smaller (digits - low) quotient
            append smaller low (part - ((upper - remainder) <<< low))

    append
        [ for low in halvings mostDigits -> low, BigInteger.Pow(BigInteger 5, low) ]
        mostDigits
        (BigInteger.Abs number)

    (if number.Sign < 0 then "-" else "") + text.ToString().TrimStart '0'

let ofInteger (number: bigint) : string =
    let mostDigits = int (number.GetBitLength() * 30103L / 100000L) + 1
    if mostDigits <= ShortDigits then number.ToString() else ofLong number mostDigits
