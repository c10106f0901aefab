using System.Numerics;

namespace Mersenne.Cli.BFiles;

internal interface ITermWriter
{
    /// <summary>Terms at consecutive indices, all of which fit 64 bits.</summary>
    void Write(long firstIndex, ReadOnlySpan<long> values);

    void Write(BigInteger index, BigInteger value);

    void Flush();
}
