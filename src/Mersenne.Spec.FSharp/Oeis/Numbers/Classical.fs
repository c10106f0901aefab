/// The functions of number theory that formulas of the OEIS take for granted.
module internal Mersenne.Spec.Published.Classical

open System
open System.Numerics
open Mersenne.Spec
open Mersenne.Spec.Published

[<Literal>]
let private SieveLength = 2_000_000

let private primes: Lazy<int[]> =
    lazy
        (let isComposite = Collections.BitArray SieveLength
         let found = ResizeArray()

         for number in 2 .. SieveLength - 1 do
             if not isComposite[number] then
                 found.Add number

                 for multiple in 2 * number .. number .. SieveLength - 1 do
                     isComposite[multiple] <- true

         found.ToArray())

let private requirePositive (number: bigint) : unit =
    if number.Sign <= 0 then
        Obstacle.undefined "a positive integer is needed"

let prime (index: bigint) : bigint =
    requirePositive index

    if index > bigint primes.Value.Length then
        Obstacle.tooLarge $"it needs a prime above {SieveLength:N0}"

    bigint primes.Value[int index - 1]

let primeCount (bound: bigint) : bigint =
    if bound >= bigint SieveLength then
        Obstacle.tooLarge $"it needs the primes above {SieveLength:N0}"

    match Array.BinarySearch(primes.Value, int (max bound 0I)) with
    | found when found >= 0 -> bigint (found + 1)
    | missing -> bigint ~~~missing

/// The prime factors with their exponents, least first.
let factors (allowance: Allowance) (number: bigint) : (bigint * int) list =
    requirePositive number
    let found = ResizeArray()
    let mutable rest, trial = number, 2I

    while trial * trial <= rest do
        allowance.SpendOn(rest.GetBitLength())
        let mutable count = 0

        while (rest % trial).IsZero do
            allowance.SpendOn(rest.GetBitLength())
            rest <- rest / trial
            count <- count + 1

        if count > 0 then
            found.Add(trial, count)

        trial <- trial + (if trial.IsEven then 1I else 2I)

    List.ofSeq found @ (if rest.IsOne then [] else [ rest, 1 ])

let isPrime (allowance: Allowance) (number: bigint) : bool = number > 1I && factors allowance number = [ number, 1 ]

let divisors (allowance: Allowance) (number: bigint) : bigint list =
    let extend (earlier: bigint list) (prime: bigint, count: int) : bigint list =
        allowance.Spend(int64 earlier.Length * int64 count)

        [ 0..count ]
        |> List.collect (fun exponent -> List.map ((*) (BigInteger.Pow(prime, exponent))) earlier)

    List.fold extend [ 1I ] (factors allowance number)

let fibonacci (allowance: Allowance) (index: bigint) : bigint =
    let rec pair (count: int) : bigint * bigint =
        if count = 0 then
            0I, 1I
        else
            let a, b = pair (count / 2)
            let even, odd = a * (2I * b - a), a * a + b * b
            if count % 2 = 0 then even, odd else odd, even + odd

    Arithmetic.requireBits Scalar.MostBits (float (abs index))
    allowance.SpendOn(int64 (abs index))
    let value = fst (pair (int (abs index)))
    if index.Sign < 0 && index.IsEven then -value else value
