using System.Numerics;
using Mersenne.Cli.Input;

namespace Mersenne.Cli.Oeis;

/// <summary>A listed term, with the line of the file that it stands on.</summary>
internal readonly record struct EntryTerm(long Line, BigInteger Value);

/// <summary>What an OEIS entry says, before any formula is read.</summary>
/// <param name="Number">The A-number.</param>
/// <param name="Name">The %N line, or nothing.</param>
/// <param name="Offset">The index of the first term, if the entry has a %O line.</param>
/// <param name="Terms">At least one.</param>
/// <param name="Keywords">Those of the %K line.</param>
/// <param name="Formulas">The %F lines, without their marks.</param>
internal sealed record EntryText(string Number, string Name, BigInteger? Offset, EntryTerm[] Terms, string[] Keywords, TextLine[] Formulas);
