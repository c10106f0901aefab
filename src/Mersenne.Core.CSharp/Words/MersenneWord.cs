using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>Makes <see cref="MersenneWord{T}"/> values.</summary>
/// <remarks>A negative value, count or length throws <see cref="ArgumentOutOfRangeException"/>.</remarks>
public static class MersenneWord
{
    /// <summary>Reads digits from the highest to the lowest. Both "" and "ε" are the empty word.</summary>
    /// <exception cref="FormatException">The text is not a Mersenne word.</exception>
    /// <exception cref="OverflowException">The word does not fit <typeparamref name="T"/>.</exception>
    public static MersenneWord<T> Parse<T>(string text) where T : IBinaryInteger<T>
    {
        ArgumentNullException.ThrowIfNull(text);
        string digits = text == "ε" ? "" : text;
        int stray = digits.AsSpan().IndexOfAnyExceptInRange('0', '2');
        if (stray >= 0)
        {
            throw new FormatException(
                $"A Mersenne word has only the digits 0, 1 and 2, but character {stray + 1} is '{digits[stray]}'.");
        }

        int index = digits.IndexOf('2');
        int two = index < 0 ? 0 : digits.Length - index;
        if (index >= 0 && digits.AsSpan(index + 1).ContainsAnyExcept('0'))
        {
            throw new FormatException($"In a Mersenne word only zeros may follow the 2 at character {index + 1}.");
        }

        return new(DigitText.Read<T>(digits), two, digits.Length);
    }

    /// <summary>As <see cref="Parse"/>, but returns false, and the empty word, where that throws.</summary>
    public static bool TryParse<T>([NotNullWhen(true)] string? text, out MersenneWord<T> word)
        where T : IBinaryInteger<T>
    {
        try
        {
            word = Parse<T>(text!);
            return true;
        }
        catch (Exception error) when (error is ArgumentNullException or FormatException or OverflowException)
        {
            word = default;
            return false;
        }
    }

    /// <summary>C⁻¹(r): the canonical word with the given value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MersenneWord<T> FromValue<T>(T value) where T : IBinaryInteger<T>
    {
        // The companion B = Z(r) is the word read in binary. A 2 carries through the ones above it, and the
        // digit sum P = 2B − r exceeds popcount(B) by the number of positions that the carry travels.
        // P fits an int, so the low bits of B and r decide it.
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        T companion = BinaryRank.Of(value);
        int digitSum = unchecked((2 * int.CreateTruncating(companion)) - int.CreateTruncating(value));
        int carried = digitSum - Bits.PopCount(companion);
        if (carried == 0)
        {
            return new(companion, 0);
        }

        int two = Bits.TrailingZeros(companion) + 1 - carried;
        return new(companion - (T.One << two), two);
    }

    /// <summary>C_m⁻¹(r): the word of the given length m and value, for r ≤ 2^(m+1) − 2.</summary>
    public static MersenneWord<T> FromValue<T>(T value, int length) where T : IBinaryInteger<T>
    {
        MersenneWord<T> word = FromValue(value);
        ArgumentOutOfRangeException.ThrowIfLessThan(length, word.Length);
        return word.LowestDigits(length);
    }

    /// <summary>w_m: the canonical word whose digits are the binary digits of <paramref name="number"/>.</summary>
    public static MersenneWord<T> FromBinaryDigits<T>(T number) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(number);
        return new(number, 0);
    }

    /// <summary>0^m: the word of <paramref name="count"/> zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MersenneWord<T> Zeros<T>(int count) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return new(T.Zero, 0, count);
    }

    /// <summary>1^m: the word of <paramref name="count"/> ones.</summary>
    public static MersenneWord<T> Ones<T>(int count) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return new(count == 0 ? T.Zero : Bits.Ones<T>(count), 0, count);
    }

    /// <summary>S_n: the word that n applications of the successor make of the word 2.</summary>
    public static MersenneWord<T> Orbit<T>(T n) where T : IBinaryInteger<T> => FromValue(n).Extend();

    /// <summary>ℒ_m: the 2^(m+1) − 1 words of the given length m, lazily and in increasing order.</summary>
    public static IEnumerable<MersenneWord<T>> OfLength<T>(int length) where T : IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        return Enumerate();

        IEnumerable<MersenneWord<T>> Enumerate()
        {
            MersenneWord<T> last = new(T.Zero, length, length);
            for (MersenneWord<T> word = Zeros<T>(length); word != last; word = word.Next())
            {
                yield return word;
            }

            yield return last;
        }
    }
}
