using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mersenne.Core;

/// <summary>
/// A word over the digits 0, 1 and 2 in which only zeros follow a 2. The digit at position k has the weight 2^k − 1.
/// </summary>
/// <remarks>
/// The default is the empty word ε. Equality is digit for digit, so leading zeros count; words are ordered by length,
/// then by digits. Any length is allowed, but an operation throws <see cref="OverflowException"/> when its result, or
/// the mask of its digits 1, does not fit <typeparamref name="T"/>. <see cref="MersenneWord"/> makes words.
/// </remarks>
/// <typeparam name="T">The integer type of the word's values.</typeparam>
public readonly record struct MersenneWord<T> : IComparable<MersenneWord<T>> where T : IBinaryInteger<T>
{
    // Bit k − 1 is set when the digit at position k is 1.
    private readonly T ones;

    // The position of the digit 2, or 0 when there is none.
    private readonly int two;

    internal MersenneWord(T ones, int two, int length) => (this.ones, this.two, Length) = (ones, two, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal MersenneWord(T ones, int two) : this(ones, two, Math.Max(Bits.Length(ones), two))
    {
    }

    /// <summary>The number of digits, leading zeros included.</summary>
    public int Length { get; }

    /// <summary>C(x): the sum of d_k (2^k − 1).</summary>
    public T Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            T companion = BinaryCompanion;
            return companion + (companion - T.CreateTruncating(DigitSum));
        }
    }

    /// <summary>B(x): the sum of d_k 2^(k−1).</summary>
    public T BinaryCompanion
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsNonbinary ? ones + Bits.PowerOfTwo<T>(two) : ones;
    }

    /// <summary>P(x): the sum of the digits.</summary>
    public int DigitSum
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bits.PopCount(ones) + (IsNonbinary ? 2 : 0);
    }

    /// <summary>Whether the word has a digit 2, that is, belongs to J.</summary>
    public bool IsNonbinary => two != 0;

    /// <summary>Whether the word has no leading zero.</summary>
    public bool IsCanonical => Length == Canonical().Length;

    /// <summary>The sum of k d_k.</summary>
    internal long PositionSum => Bits.PositionSum(ones) + (2L * two);

    /// <summary>Whether the left word comes first.</summary>
    public static bool operator <(MersenneWord<T> left, MersenneWord<T> right) => left.Precedes(right);

    /// <summary>Whether the right word comes first.</summary>
    public static bool operator >(MersenneWord<T> left, MersenneWord<T> right) => right.Precedes(left);

    /// <summary>Whether the left word comes first or equals the right.</summary>
    public static bool operator <=(MersenneWord<T> left, MersenneWord<T> right) => !right.Precedes(left);

    /// <summary>Whether the right word comes first or equals the left.</summary>
    public static bool operator >=(MersenneWord<T> left, MersenneWord<T> right) => !left.Precedes(right);

    /// <summary>d_k. The lowest digit has position 1, and those above the word are 0.</summary>
    public int Digit(int position)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(position);
        return position == two ? 2 : int.CreateTruncating(Bits.ShiftRight(ones, position - 1) & T.One);
    }

    /// <summary>The word without its leading zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MersenneWord<T> Canonical() => new(ones, two);

    /// <summary>δ(x): the word without its lowest digit. The empty word stays empty.</summary>
    public MersenneWord<T> Delete() => Delete(1);

    /// <summary>δ^l(x): the word without its lowest <paramref name="count"/> digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MersenneWord<T> Delete(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return new(Bits.ShiftRight(ones, count), Math.Max(two - count, 0), Math.Max(Length - count, 0));
    }

    /// <summary>The lowest <paramref name="count"/> digits, with leading zeros if the word is shorter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MersenneWord<T> LowestDigits(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return new(Bits.Lowest(ones, count), two <= count ? two : 0, count);
    }

    /// <summary>Whether this word followed by <paramref name="suffix"/> is a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanAppend(MersenneWord<T> suffix) => !IsNonbinary || suffix.Canonical().Length == 0;

    /// <summary>This word followed by <paramref name="suffix"/>.</summary>
    /// <exception cref="ArgumentException">A digit other than 0 would follow a 2.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MersenneWord<T> Append(MersenneWord<T> suffix) =>
        CanAppend(suffix)
            ? new(
                Bits.ShiftLeft(ones, suffix.Length) + suffix.ones,
                IsNonbinary ? two + suffix.Length : suffix.two,
                Length + suffix.Length)
            : throw new ArgumentException("Only zeros may follow the digit 2.", nameof(suffix));

    /// <summary>δ_J⁻¹(x): the one word with a 2 that is this word and one more digit.</summary>
    public MersenneWord<T> Extend() => new(Bits.ShiftLeft(ones, 1), two + 1, Length + 1);

    /// <summary>𝒯(x): the canonical word of the next value that has a digit 2.</summary>
    /// <exception cref="ArgumentException">The word has no digit 2.</exception>
    public MersenneWord<T> Successor()
    {
        RequireNonbinary();
        return new(ones ^ Bits.PowerOfTwo<T>(two), Digit(two + 1) == 0 ? 1 : two + 1);
    }

    /// <summary>Φ(x) = C(δ(x)): the n for which this word is S_n, up to leading zeros.</summary>
    /// <exception cref="ArgumentException">The word has no digit 2.</exception>
    public T Coordinate()
    {
        RequireNonbinary();
        return Delete().Value;
    }

    /// <summary>x ∼ y: whether the words differ only by leading zeros.</summary>
    public bool IsEquivalentTo(MersenneWord<T> other) => ones == other.ones && two == other.two;

    /// <summary>Compares by length, then by digits from the highest. At one length this is the order of values.</summary>
    public int CompareTo(MersenneWord<T> other)
    {
        // Where the digits above the higher 2 agree, the word that has that 2 is the greater.
        int highestTwo = Math.Max(two, other.two);
        return (Length, Bits.ShiftRight(ones, highestTwo), two)
            .CompareTo((other.Length, Bits.ShiftRight(other.ones, highestTwo), other.two));
    }

    /// <summary>The digits from the highest to the lowest; the empty string for ε.</summary>
    public override string ToString() => string.Create(Length, this, static (digits, word) =>
    {
        DigitText.Write(word.ones, digits);
        if (word.IsNonbinary)
        {
            digits[^word.two] = '2';
        }
    });

    /// <summary>Whether this word comes before the other in the order of <see cref="CompareTo"/>.</summary>
    internal bool Precedes(MersenneWord<T> other) => CompareTo(other) < 0;

    /// <summary>The word of the same length whose value is 1 more. The digit above the 2, or the lowest, grows.</summary>
    internal MersenneWord<T> Next() => new(ones ^ Bits.PowerOfTwo<T>(two), Digit(two + 1) == 0 ? 0 : two + 1, Length);

    private void RequireNonbinary()
    {
        if (!IsNonbinary)
        {
            throw new ArgumentException("The word must contain the digit 2.");
        }
    }
}
