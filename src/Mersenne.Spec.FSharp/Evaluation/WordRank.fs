/// Numbers all words, leading zeros included, by length and then by digits: ε, 0, 1, 2, 00, 01, …
module internal Mersenne.Spec.WordRank

open System.Numerics
open System.Runtime.CompilerServices
open Mersenne.Core
open Mersenne.Spec.Definitions

/// The longest word whose rank and value fit 64 bits.
[<Literal>]
let LongestNative = 60

let private firstOfLength (length: int) : int64 = (2L <<< length) - 2L - int64 length

[<MethodImpl(MethodImplOptions.AggressiveInlining)>]
let lengthAt (rank: int64) : int =
    let length = BitOperations.Log2(uint64 rank + 1UL)
    if rank >= firstOfLength length then length else length - 1

let digitsAt (rank: int64) : string =
    let length = lengthAt rank
    Words.nth length (rank - firstOfLength length)

let nativeAt (rank: int64) : MersenneWord<int64> =
    let length = lengthAt rank
    MersenneWord.FromValue(rank - firstOfLength length, length)

let ofDigits (digits: string) : int64 = firstOfLength digits.Length + int64 (Words.value digits)
