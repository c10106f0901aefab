namespace Mersenne.Spec

open System
open System.Numerics
open Mersenne.Core

/// An integer type on which the core runs. The conversions throw `OverflowException` for what it cannot hold.
[<ReferenceEquality>]
type internal Width = {
    /// As C# spells it.
    Name: string
    Type: Type
    /// None for BigInteger.
    Bits: int option
    /// Whether a number is in the type's range.
    Holds: bigint -> bool
    OfNumber: bigint -> objnull
    OfWord: string -> objnull
    ToNumber: objnull -> bigint
}

module internal Width =
    let private ofType<'T when 'T :> IBinaryInteger<'T>>
        (name: string)
        (bits: int option)
        (holds: bigint -> bool)
        : Width = {
        Name = name
        Type = typeof<'T>
        Bits = bits
        Holds = holds
        OfNumber = fun number -> box ('T.CreateChecked number)
        OfWord = fun digits -> box (MersenneWord.Parse<'T> digits)
        ToNumber = fun boxed -> BigInteger.CreateChecked(unbox<'T> boxed)
    }

    let private bounded<'T when 'T :> IBinaryInteger<'T> and 'T :> IMinMaxValue<'T>> (name: string) : Width =
        let least, greatest = BigInteger.CreateChecked 'T.MinValue, BigInteger.CreateChecked 'T.MaxValue

        ofType<'T> name (Some(8 * sizeof<'T>)) (fun number ->
            least.CompareTo number <= 0 && greatest.CompareTo number >= 0)

    let unbounded: Width = ofType<bigint> "BigInteger" None (fun _ -> true)

    /// Every integer type of .NET that has a greatest value.
    let limited: Lazy<Width list> =
        lazy
            [
                bounded<int64> "long"
                bounded<int> "int"
                bounded<Int128> "Int128"
                bounded<uint64> "ulong"
                bounded<uint32> "uint"
                bounded<UInt128> "UInt128"
                bounded<int16> "short"
                bounded<uint16> "ushort"
                bounded<sbyte> "sbyte"
                bounded<byte> "byte"
                bounded<nativeint> "nint"
                bounded<unativeint> "nuint"
            ]
