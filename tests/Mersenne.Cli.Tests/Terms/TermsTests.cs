using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Terms;

public class TermsTests
{
    // The checksums are those of the b-files that the OEIS publishes.
    [Theory]
    [InlineData("A005187", "20000", "d1fd750f9bb019466032255fc47e768fa3195d02132ab860c14d9c37f7b1f929")]
    [InlineData("A046699", "20000", "91b2b3882934e7caa272e11ed3644265f1029e7ce7dc24f9c4b57b24612c5c15")]
    [InlineData("a080578", "1e4", "888b6fd3f378db77ae9bddf20a242bf2a231c0f2b82a5fb7a65d6007e4f71ed5")]
    public void A_published_b_file_is_reproduced(string sequence, string last, string checksum)
    {
        string written = Tool.Run("terms", sequence, "--to", last).Succeeded().Output;
        Assert.Equal(checksum, Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(written))));
    }

    [Theory]
    [InlineData("A055938(n-1) + 2", "2 4\n3 7\n")]
    [InlineData("f(n) := if(n = 1, 1, 2f(n-1)); f", "1 1\n2 2\n3 4\n")]
    [InlineData("-n", "0 0\n1 -1\n2 -2\n3 -3\n")]
    public void An_expression_starts_at_its_first_term(string sequence, string expected) =>
        Assert.Equal(expected, Tool.Run("terms", sequence, "--to", "3").Succeeded().Output);

    [Theory]
    [InlineData("-9223372036854776000")]
    [InlineData("-500")]
    [InlineData("3074457345618258000")]
    [InlineData("9223372036854775000")]
    [InlineData("1000000000000000000000000000000")]
    public void Terms_are_exact_on_both_sides_of_64_bits(string from)
    {
        var first = BigInteger.Parse(from);
        string expected = string.Concat(Enumerable.Range(0, 10_000).Select(i => $"{first + i} {3 * (first + i)}\n"));
        Assert.Equal(expected, Tool.Run("terms", "3n", "--from", from).Succeeded().Output);
    }

    [Fact]
    public void JSON_lists_the_same_terms()
    {
        var json = Tool.Run("terms", "n^9", "--from", "2", "--to", "999", "--format", "json").Succeeded().Json;
        Assert.Equal("2", json.GetProperty("first").GetString());
        Assert.Equal(
            Enumerable.Range(2, 998).Select(n => BigInteger.Pow(n, 9).ToString()),
            json.GetProperty("terms").EnumerateArray().Select(term => term.GetString()));
    }

    [Fact]
    public void A_count_starts_at_the_first_index_and_CSV_has_a_heading()
    {
        Assert.Equal("1 2\n2 5\n3 6\n", Tool.Run("terms", "A055938", "--count", "3").Succeeded().Output);
        Assert.Equal("n,a(n)\n-1,1\n0,0\n", Tool.Run("terms", "n^2", "--from", "-1", "--count", "2", "--format", "csv").Succeeded().Output);
    }

    [Theory]
    [InlineData("A055938", "1", 40, 40)]
    [InlineData("(-3)^n", "0", 700, 700)]
    [InlineData("n", "2^100", 5, 5)]
    [InlineData("7", "0", 1, 1)]
    [InlineData("7", "0", 3_000_000, 801)]
    public void A_plot_has_a_dot_for_each_term_that_can_be_seen(string sequence, string from, int count, int dots)
    {
        using var folder = new ScratchFolder();
        Assert.Empty(Tool.Run("terms", sequence, "--from", from, "--count", $"{count}", "--plot", folder.PathOf("a.svg")).Succeeded().Output);
        Assert.Equal(dots, XDocument.Load(folder.PathOf("a.svg")).Descendants().Count(element => element.Name.LocalName == "ellipse"));
    }

    [Fact]
    public void A_plot_may_be_a_PNG_beside_the_terms()
    {
        using var folder = new ScratchFolder();
        Tool.Run("terms", "n", "--count", "2", "--plot", folder.PathOf("a.png"), "--out", folder.PathOf("b.txt")).Succeeded();
        Assert.Equal("PNG"u8, File.ReadAllBytes(folder.PathOf("a.png")).AsSpan(1, 3));
        Assert.Equal("0 0\n1 1\n", File.ReadAllText(folder.PathOf("b.txt")));
    }

    [Fact]
    public void Definitions_alone_are_listed_and_compared_up_to_where_they_die()
    {
        const string Rule = "a(n) = a(n - a(n-1)) + a(n - a(n-2))";
        const string Hofstadter = $"a(1) = a(2) = 1; {Rule}";
        string terms = Tool.Run("terms", Hofstadter, "--count", "1000").Succeeded().Output;
        Assert.StartsWith("1 1\n2 1\n3 2\n4 3\n5 3\n6 4\n", terms);
        Assert.Contains("all 1,000 terms", new Tool { Input = terms }.Invoke("compare", "-", Hofstadter).Succeeded().Output);
        Tool.Run("terms", Hofstadter, "--to", "1e15").WasRefused("Cannot list the terms up to");

        const string Dying = $"a(1) = 3; a(2) = 1; {Rule}";
        Outcome[] outcomes = [Tool.Run("terms", Dying), new Tool { Input = "3, 1, 5" }.Invoke("compare", "-", Dying)];
        Assert.All(outcomes, outcome => Assert.Equal(3, outcome.ExitCode));
        Assert.All(outcomes, outcome => Assert.Contains("a(3) needs a(0)", outcome.Error + outcome.Unwrapped));
    }

    [Fact]
    public void A_missing_term_ends_the_list_and_leaves_an_old_file_alone()
    {
        Outcome outcome = Tool.Run("terms", "floor(1/(700 - n))");
        Assert.Equal(3, outcome.ExitCode);
        Assert.EndsWith("\n699 1\n", outcome.Output);
        Assert.Contains("n = 700: division by zero", outcome.Error);

        using var folder = new ScratchFolder();
        string file = folder.Write("b.txt", "old");
        Assert.Equal(3, Tool.Run("terms", "n/2", "--out", file).ExitCode);
        Assert.Equal("old", File.ReadAllText(file));
    }

    [Fact]
    public void An_interrupt_leaves_no_file()
    {
        using var folder = new ScratchFolder();
        Assert.Equal(130, new Tool { Interrupt = new(canceled: true) }.Invoke("terms", "n", "--out", folder.PathOf("b.txt")).ExitCode);
        Assert.Empty(folder.Names);
    }

    [Fact]
    public void A_closed_pipe_ends_an_endless_list_quietly()
    {
        var error = new StringWriter();
        var host = new Host { OpenInput = () => Stream.Null, Output = new ShortPipe(), Error = error };
        Assert.Equal(0, Program.Run(["terms", "A005187", "--to", "1e30"], host));
        Assert.Empty(error.ToString());
    }

    [Theory]
    [InlineData("it starts at 1", "A055938", "--from", "0")]
    [InlineData("below the first index, 1", "A055938", "--to", "0")]
    [InlineData("not both", "A055938", "--to", "5", "--count", "5")]
    [InlineData("from 1 on", "A055938", "--count", "0")]
    [InlineData("not built in", "A000045")]
    [InlineData("The index of a sequence is n", "Z(k + 1)")]
    public void A_bad_request_is_refused(string reason, params string[] arguments) => Tool.Run(["terms", .. arguments]).WasRefused(reason);

    private sealed class ShortPipe : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => base.Write(Length < 1000 ? buffer : throw new OutputClosedException());
    }
}
