/// Sequences by their own rules, from the first term on. None uses a Mersenne word but the orbit.
module internal Mersenne.Spec.Definitions.Sequences

open Mersenne.Spec.Definitions

/// Keeps prefixes of 2^10, 2^12, … terms, each built when it is first needed.
let private tabulate (largest: int) (build: int -> 'T[]) : bigint -> 'T =
    let prefixes = [| for bits in 10..2..largest -> lazy (build (1 <<< bits)) |]

    fun n ->
        let tier = max 0L ((n.GetBitLength() - 9L) / 2L)

        if tier >= prefixes.LongLength then
            Language.beyondTables ()
        else
            prefixes[int tier].Value[int n]

let private integers (build: int -> int[]) : bigint -> bigint = tabulate 20 build >> bigint

/// The coefficients of Π(1 + X^(2^m − 1)), multiplied out.
let private multiplyOut (count: int) : int[] =
    let coefficients = Array.init count (fun degree -> if degree = 0 then 1 else 0)
    let mutable exponent = 1

    while exponent < count do
        for degree in count - 1 .. -1 .. exponent do
            coefficients[degree] <- coefficients[degree] + coefficients[degree - exponent]

        exponent <- 2 * exponent + 1

    coefficients

/// The numbers below the limit that are, or are not, sums of distinct numbers 2^k − 1.
let private sums (wanted: bool) (limit: int) : int[] =
    let ways = multiplyOut limit
    Array.init limit id |> Array.filter (fun number -> (ways[number] > 0) = wanted)

let rec private twos (number: int) : int = if number % 2 = 0 then 1 + twos (number / 2) else 0

let productCoefficient: bigint -> bigint = integers multiplyOut
let a005187: bigint -> bigint = integers (fun count -> sums true (3 * count))
let a055938: bigint -> bigint = integers (fun count -> Array.append [| 0 |] (sums false (3 * count)))

let a080578: bigint -> bigint =
    integers (fun count ->
        let terms, occurred = Array.create count 1, Array.create (3 * count) false

        for n in 2 .. count - 1 do
            occurred[terms[n - 1]] <- true
            terms[n] <- terms[n - 1] + (if occurred[n] then 1 else 3)

        terms)

let conolly: bigint -> bigint =
    integers (fun count ->
        let z = Array.create count 1

        for n in 3 .. count - 1 do
            z[n] <- z[n - z[n - 1]] + z[n - 1 - z[n - 2]]

        z)

let a001511 (n: bigint) : bigint =
    let rec halve (rest: bigint) (times: bigint) : bigint =
        if rest.IsEven then halve (rest / 2I) (times + 1I) else times

    halve (2I * n) 0I

let a011371: bigint -> bigint =
    integers (fun count -> Array.init count ((+) 1) |> Array.scan (fun total factor -> total + twos factor) 0)

/// Σ ⌊n/radix^k⌋ over k ≥ 1.
let legendre (radix: bigint) (n: bigint) : bigint =
    Seq.unfold (fun (rest: bigint) -> if rest.IsZero then None else Some(rest / radix, rest / radix)) n
    |> Seq.sum

let a004128 (n: bigint) : bigint = legendre 3I (3I * n)

let orbit: bigint -> string =
    tabulate 18 (fun count -> Array.init count id |> Array.scan (fun word _ -> Words.successor word) "2")
