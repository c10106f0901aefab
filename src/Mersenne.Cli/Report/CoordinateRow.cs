using Mersenne.Core;

namespace Mersenne.Cli.Report;

/// <summary>A row of the paper's Table 1, from the core.</summary>
internal sealed class CoordinateRow(int n)
{
    public int N => n;

    public string Word => n == 0 ? "ε" : MersenneWord.FromValue(n).ToString();

    public bool IsBinary => Counting.IsBinary(n);

    public int? Difference => n == 0 ? null : Counting.NonbinaryValue(n + 1) - Counting.NonbinaryValue(n);

    public string Orbit => MersenneWord.Orbit(n).ToString();

    public int OrbitValue => MersenneWord.Orbit(n).Value;
}
