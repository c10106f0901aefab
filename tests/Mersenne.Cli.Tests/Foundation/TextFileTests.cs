using System.Text;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Foundation;

public sealed class TextFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void EveryEncodingAndLineEndGivesTheSameText(string encoding)
    {
        string clean = string.Concat(Enumerable.Repeat("π(n) ≥ −1\n\n", 9_000)) + "end\n";
        foreach (string mark in new[] { "", "\uFEFF" })
        {
            foreach (string end in new[] { "\n", "\r\n", "\r" })
            {
                Assert.Equal(clean, Read(Encoding.GetEncoding(encoding).GetBytes(mark + clean.TrimEnd().Replace("\n", end))));
            }
        }
    }

    [Fact]
    public void AByteOfACodePageIsMarked() => Assert.Equal("# Erd\uFFFDs\n", Read(Encoding.Latin1.GetBytes("# Erdös")));

    [Fact]
    public void ABinaryFileIsRefused() =>
        Assert.Contains("not a text file", Assert.Throws<InputException>(() => Read(new byte[100])).Message);

    [Fact]
    public void TheSizeIsLimited() =>
        Assert.Contains("the limit is 5", Assert.Throws<InputException>(() => Read("1\n2\n3\n"u8.ToArray(), limit: 5)).Message);

    private string Read(byte[] bytes, int limit = 1_000_000)
    {
        string text = "";
        new Tool().Capture(host => (text = new TextFile(_folder.Write("input", bytes), host).ReadAll(limit)).Length);
        return text;
    }
}
