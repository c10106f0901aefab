using System.Numerics;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.BFiles;

/// <summary>Shortens what a message quotes.</summary>
internal static class Brief
{
    private const int LongestText = 40;

    public static string Number(BigInteger value) => IntegerText.InBrief(value);

    public static string Text(string text) => text.Length <= LongestText ? text : text[..LongestText] + "…";
}
