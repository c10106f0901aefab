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

let productCoefficient: bigint -> bigint = integers multiplyOut
let a005187: bigint -> bigint = integers (fun count -> sums true (3 * count))
let a055938: bigint -> bigint = integers (fun count -> Array.append [| 0 |] (sums false (3 * count)))

/// From 1, add 1 if n is an earlier term, and the step if not.
let private byOccurrence (step: int) : bigint -> bigint =
    integers (fun count ->
        let terms, occurred = Array.create count 1, Array.create (step * count) false

        for n in 2 .. count - 1 do
            occurred[terms[n - 1]] <- true
            terms[n] <- terms[n - 1] + (if occurred[n] then 1 else step)

        terms)

let a080578: bigint -> bigint = byOccurrence 3
let a080579: bigint -> bigint = byOccurrence 4

let conolly: bigint -> bigint =
    integers (fun count ->
        let z = Array.create count 1

        for n in 3 .. count - 1 do
            z[n] <- z[n - z[n - 1]] + z[n - 1 - z[n - 2]]

        z)

/// a(n) = Σ a(n − i − a(n − 1 − i)) over i < terms, from a(n) = n up to that many terms.
let private nested (terms: int) : bigint -> bigint =
    integers (fun count ->
        let a = Array.init count id

        for n in terms + 1 .. count - 1 do
            a[n] <- Seq.sum (Seq.init terms (fun i -> a[n - i - a[n - 1 - i]]))

        a)

let a120503: bigint -> bigint = nested 3
let a120507: bigint -> bigint = nested 4

/// The exponent of a prime in its product with n.
let ruler (prime: bigint) (n: bigint) : bigint =
    let rec divide (rest: bigint) (times: bigint) : bigint =
        if (rest % prime).IsZero then divide (rest / prime) (times + 1I) else times

    divide (prime * n) 0I

let private inFactorial (prime: int) : bigint -> bigint =
    let rec exponent (number: int) : int = if number % prime = 0 then 1 + exponent (number / prime) else 0
    integers (fun count -> Array.init count ((+) 1) |> Array.scan (fun total factor -> total + exponent factor) 0)

let a011371: bigint -> bigint = inFactorial 2
let a054861: bigint -> bigint = inFactorial 3

/// Σ ⌊n/radix^k⌋ over k ≥ 1.
let legendre (radix: bigint) (n: bigint) : bigint =
    let quotients (divisor: bigint) : bigint -> bigint seq =
        Seq.unfold (fun (rest: bigint) -> if rest.IsZero then None else Some(rest, rest / divisor))

    // A long number goes 16 divisions at a time. Its multiple of radix^16 gives a geometric series in them.
    let block = pown radix 16
    let series = (block - 1I) / (radix - 1I)

    quotients block n
    |> Seq.sumBy (fun rest -> rest / block * series + Seq.sum (quotients radix (rest % block / radix)))

let a004128 (n: bigint) : bigint = legendre 3I (3I * n)

/// Two in three numbers are terms of A004128, so its first 3n terms pass over n others.
let a096346: bigint -> bigint =
    tabulate 18 (fun count ->
        let terms = Array.init (3 * count) (bigint >> a004128 >> int)
        Array.init (Array.last terms) id |> Array.except terms)
    >> bigint

let orbit: bigint -> string =
    tabulate 18 (fun count -> Array.init count id |> Array.scan (fun word _ -> Words.successor word) "2")
