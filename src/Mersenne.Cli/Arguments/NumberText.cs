using System.Globalization;
using System.Numerics;
using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Arguments;

/// <summary>Reads a whole number as people type it: 1000000, 1_000_000, 1e6, 2.5e6, 10^6 or 2^64-1.</summary>
internal static class NumberText
{
    private const int MostDigits = 100_000;

    /// <summary>The number, or an <see cref="InputException"/> that names <paramref name="option"/>.</summary>
    public static BigInteger Parse(string text, string option)
    {
        try
        {
            return Signed(text.Trim().Replace('−', '-').ToLowerInvariant());
        }
        catch (FormatException)
        {
            throw new InputException($"{option} takes a whole number such as 1000000, 1_000_000, 1e6 or 10^6, not '{text}'.");
        }
        catch (OverflowException)
        {
            throw new InputException($"{option} takes a number of at most {MostDigits:N0} digits.");
        }
    }

    private static BigInteger Signed(string text)
    {
        int cut = text.LastIndexOfAny(['+', '-']);
        if (cut > 0 && text.AsSpan(0, cut).Count('^') == 1 && text.AsSpan(1).CountAny('+', '-') == 1)
        {
            return Signed(text[..cut]) + (text[cut] == '-' ? -1 : 1) * Digits(text[(cut + 1)..]);
        }

        return text.StartsWith('-') ? -Unsigned(text[1..]) : Unsigned(text.StartsWith('+') ? text[1..] : text);
    }

    private static BigInteger Unsigned(string text) => (text.Split('^'), text.Replace("e+", "e").Split('e')) switch
    {
        ([string radix, string exponent], _) => Power(Digits(radix), Digits(exponent)),
        (_, [string mantissa, string exponent]) => Scientific(mantissa, Digits(exponent)),
        _ => Digits(text),
    };

    private static BigInteger Scientific(string mantissa, BigInteger exponent)
    {
        (string whole, string fraction) = mantissa.Split('.') is [string left, string right] ? (left, right) : (mantissa, "");
        BigInteger scaled = Digits(whole + fraction) * Power(10, exponent);
        BigInteger value = BigInteger.DivRem(scaled, Power(10, fraction.Count(char.IsAsciiDigit)), out BigInteger rest);
        return rest.IsZero ? value : throw new FormatException();
    }

    private static BigInteger Power(BigInteger radix, BigInteger exponent) =>
        radix > 1 && BigInteger.Log10(radix) * (double)exponent >= MostDigits
            ? throw new OverflowException()
            : BigInteger.Pow(radix, (int)exponent);

    private static BigInteger Digits(string text) =>
        text.Length > MostDigits
            ? throw new OverflowException()
            : BigInteger.Parse(text.Replace("_", ""), NumberStyles.None, CultureInfo.InvariantCulture);
}
