namespace Mersenne.Spec

open System
open System.Numerics
open System.Runtime.CompilerServices
open Mersenne.Core

/// The 64-bit operations that compiled code calls. Whatever they cannot do exactly, they leave to the interpreter by
/// throwing `OverflowException`.
[<AbstractClass; Sealed>]
type internal Native =
    [<MethodImpl(MethodImplOptions.NoInlining)>]
    static member GiveUp() : int64 = raise (OverflowException())

    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    static member FloorDivide(numerator: int64, positive: int64) : int64 =
        let quotient = numerator / positive
        if quotient * positive > numerator then quotient - 1L else quotient

    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    static member ExactDivide(numerator: int64, positive: int64) : int64 =
        let quotient = numerator / positive
        if quotient * positive = numerator then quotient else Native.GiveUp()

    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    static member Modulo(number: int64, modulus: int64) : int64 =
        let remainder = number % modulus
        if remainder < 0L then remainder + Math.Abs modulus else remainder

    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    static member Positive(number: int64) : int64 = if number > 0L then number else Native.GiveUp()

    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    static member PowerOfTwo(exponent: int64) : int64 =
        if uint64 exponent < 63UL then 1L <<< int exponent else Native.GiveUp()

    static member Power(radix: int64, exponent: int64) : int64 =
        if exponent < 0L then
            Native.GiveUp()
        elif exponent = 0L then
            1L
        elif radix >= -1L && radix <= 1L then
            (if exponent % 2L = 0L then radix * radix else radix)
        elif exponent = 1L then
            radix
        else
            let root = Native.Power(radix, exponent / 2L)
            Checked.(*) (Checked.(*) root root) (if exponent % 2L = 0L then 1L else radix)

    static member WordAt(rank: int64) : MersenneWord<int64> = WordRank.nativeAt rank
    static member ToWord(value: Value) : MersenneWord<int64> = MersenneWord.Parse<int64>(Value.word value)
    static member OfWord(word: MersenneWord<int64>) : Value = Value.Word(word.ToString())
    static member OfInteger(number: int64) : Value = Value.Integer(bigint number)

    static member ToInteger(value: Value) : int64 =
        match value with
        | Value.Integer number -> int64 number
        | _ -> Native.GiveUp()
