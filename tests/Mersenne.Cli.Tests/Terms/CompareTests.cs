using System.Numerics;
using System.Text;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Terms;

public class CompareTests
{
    // −1000 times A055938, which starts 2, 5, 6, 9 at n = 1.
    private const string Scaled = "-1000 A055938(n)";

    [Theory]
    [InlineData("1 -2000\n2 -5000\n3 -6000\n4 -9000\n")]
    [InlineData("# note\n\n  # more\n1\t-2000 # first\n\n 2   -5000\n3 \t -6000\n4 -9000\n\n")]
    [InlineData("\uFEFF1 −2000\r\n2 −5000\r3\u00A0−6000\r\n4 −9000")]
    [InlineData("4 -9000\n3 -6000\n2 -5000\n1 -2000\n")]
    [InlineData("Table of n, a(n) for n = 1..4\nn,a(n)\n1,-2000\n2, -5000\n\"3\",\"-6,000\"\n4,-9000.0,\n,\n")]
    [InlineData("sep=;\nn;a(n)\n1;-2000\n2;-5000\n3;-6000\n4;-9000\n")]
    [InlineData("-2000, -5000, -6000, -9000, ...")]
    [InlineData("[-2000,-5000,-6000,\n-9000]")]
    [InlineData("%S A055938 -2000,-5000,-6000,\n%T A055938 -9000\n")]
    [InlineData("```\n-2000\n-5000\n-6000\n-9000\n```\n")]
    public void Every_form_gives_the_same_terms_and_shows_a_wrong_one(string content)
    {
        Assert.Contains("in all 4 terms (n = 1..4)", Compare(content, Scaled).Succeeded().Output);

        Outcome wrong = Compare(content.Replace("5000", "5001"), Scaled);
        Assert.Equal(1, wrong.ExitCode);
        Assert.Contains("n = 2, the file has -5001, but the term is -5000", wrong.Unwrapped);
    }

    [Theory]
    [InlineData("b055938.txt", "# A005187 is the complement\n")]
    [InlineData("A055938 (1).csv", "")]
    [InlineData("mine.txt", "# A055938, the complement of A005187\n")]
    [InlineData("mine.txt", "n A055938(n)\n")]
    public void The_sequence_comes_from_the_name_or_else_the_header(string name, string header)
    {
        using var folder = new ScratchFolder();
        string file = folder.Write(name, Encoding.Unicode.GetBytes(header + "1 2\n2 5\n"));
        Assert.Contains("matches A055938", Tool.Run("compare", file).Succeeded().Output);
        Assert.Equal(1, Tool.Run("compare", file, "--against", "A005187").ExitCode);
    }

    [Fact]
    public void The_first_difference_has_its_line()
    {
        var json = Compare("# A\n1 2\n\n2 4\n3 6\n4 8\n", "A055938", "--format", "json").Json;
        Assert.Equal(("refuted", 2), (json.GetProperty("verdict").GetString(), json.GetProperty("differences").GetInt32()));
        Assert.Equal(["4", "2", "4", "5"], json.GetProperty("difference").EnumerateObject().Select(member => member.Value.ToString()));
        Assert.Null(json.GetProperty("shift").GetString());
    }

    [Theory]
    [InlineData("0 2\n1 5\n2 6\n3 9\n", "A055938(n + 1), so the indices should start at 1")]
    [InlineData("5 9\n4 6\n3 5\n2 2\n", "A055938(n - 1), so the indices should start at 1")]
    [InlineData("100 2\n101 5\n102 6\n", "A055938(n - 99), so the indices should start at 1")]
    [InlineData("6, 9, 12, 13", "A055938(n + 2), so the indices should start at 3")]
    public void A_shifted_offset_is_named(string content, string advice)
    {
        Outcome outcome = Compare(content, "A055938");
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(advice, outcome.Unwrapped);
    }

    [Fact]
    public void A_term_that_the_sequence_lacks_is_inconclusive()
    {
        Outcome outcome = Compare("0 0\n1 2\n2 5\n3 6\n", "A055938");
        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("A055938(0) is undefined", outcome.Unwrapped);
    }

    [Fact]
    public void A_term_may_have_thousands_of_digits()
    {
        BigInteger power = BigInteger.Pow(7, 9000);
        Compare($"9000 {power}\n", "7^n").Succeeded();
        Assert.Contains("(7,606 digits)", Compare($"9000 {power + 1}\n", "7^n").Unwrapped);
    }

    [Theory]
    [InlineData("", "has no terms")]
    [InlineData("# nothing\nn,a(n)\n", "has no terms")]
    [InlineData("1 2\n2 5\n4 9\n", "line 3: There is a gap in the indices: 4 follows 2, so 3 is missing")]
    [InlineData("1 2\n1 2\n", "line 2: The index 1 is repeated")]
    [InlineData("1 2\n2 5\n1 2\n", "line 3: The index 1 is repeated")]
    [InlineData("2 5\n3 6\n1 2\n", "line 3: The indices are out of order")]
    [InlineData("1 2\n2\n", "line 2: Expected an index and a term")]
    [InlineData("1\n2 5\n", "line 1: Expected an index and a term")]
    [InlineData("1,2,0\n2,5,0\n", "line 1: Expected an index and a term")]
    [InlineData("l 2\n2 5\n", "line 1: 'l' is not a whole number")]
    [InlineData("#N/A,2\n2,5\n", "line 1: '#N/A' is not a whole number")]
    [InlineData("1;2.000\n", "'2.000' is not a whole number")]
    [InlineData("1,1.2E+15\n", "may have rounded")]
    [InlineData("2, 5, , 9", "A number is missing")]
    public void A_damaged_file_is_refused(string content, string reason) => Compare(content, "A055938").WasRefused(reason);

    [Theory]
    [InlineData("0 0\n", "Give the sequence with --against")]
    [InlineData("# A000045\n0 0\n", "A000045, which is not built in")]
    public void An_unknown_sequence_is_refused(string content, string reason) =>
        new Tool { Input = content }.Invoke("compare", "-").WasRefused(reason);

    [Fact]
    public void The_sequence_may_follow_the_file()
    {
        var tool = new Tool { Input = "1 2\n2 5\n" };
        Assert.Contains("matches A055938", tool.Invoke("compare", "-", "A055938").Succeeded().Output);
        Assert.Equal(1, tool.Invoke("compare", "-", "A005187").ExitCode);
        tool.Invoke("compare", "-", "A055938", "--against", "A005187").WasRefused("one argument too many");
    }

    [Theory]
    [InlineData("1 2\n2 5\n3 6\n4 9\n", "A055938", "0")]
    [InlineData("0 2\n1 5\n2 6\n3 9\n", "A055938", "1")]
    [InlineData("[3, 4, 7, 8, 10, 11, 15, 16, 18]", "A005187", "2")]
    [InlineData("1,2,1,3,1,2,1,4", "A001511", "0")]
    public void A_file_that_names_no_sequence_is_identified(string content, string sequence, string shift)
    {
        var match = new Tool { Input = content }.Invoke("compare", "-", "--format", "json").Succeeded().Json.GetProperty("matches")[0];
        Assert.Equal((sequence, shift), (match.GetProperty("sequence").GetString(), match.GetProperty("shift").GetString()));
    }

    [Fact]
    public void One_wrong_term_at_the_end_leaves_a_file_unidentified()
    {
        Outcome outcome = new Tool { Input = Tool.Run("terms", "A005187", "--to", "999").Output + "1000 0\n" }.Invoke("compare", "-");
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("matches no built-in sequence", outcome.Output);
    }

    [Theory]
    [InlineData(1, " ", "\n")]
    [InlineData(-1, " ", "\n")]
    [InlineData(1, ",", "\r\n")]
    [InlineData(-1, "  ", "\r")]
    public void A_long_file_has_every_difference_counted_and_the_first_shown(int step, string separator, string end)
    {
        // From n = 9,224 the product passes 64 bits, so compiled and exact arithmetic both take part.
        const string Sequence = "floor(n * 10^15 / 10^14)";
        int[] indices = [.. Enumerable.Range(0, 20_000).OrderBy(n => step * n)];
        int[] wrong = [5000, 5001, 5003, 12_000];
        string File(bool isWrong, int shift) =>
            string.Concat(indices.Select(n => $"{n + shift}{separator}{(10 * n) + (isWrong && wrong.Contains(n) ? 1 : 0)}{end}"));

        Assert.Contains("all 20,000 terms (n = 0..19999)", Compare(File(isWrong: false, 0), Sequence).Succeeded().Output);
        Assert.Contains($"line {(step > 0 ? 5001 : 8000)}, n = {(step > 0 ? 5000 : 12_000)},", Compare(File(isWrong: true, 0), Sequence).Unwrapped);
        Assert.Contains("in 4 of 20,000 terms", Compare(File(isWrong: true, 0), Sequence).Unwrapped);
        Assert.Contains($"n = {(step > 0 ? 5000 : 12_000)},", Compare(File(isWrong: true, 0), "10n").Unwrapped);
        Assert.Contains("should start at 0", Compare(File(isWrong: false, 3), Sequence).Unwrapped);
        Assert.DoesNotContain("shifted", Compare(File(isWrong: true, 3), Sequence).Unwrapped);
    }

    [Fact]
    public void An_interrupted_comparison_does_not_hold()
    {
        Outcome outcome = new Tool { Input = "0 0\n1 1\n2 3\n", Interrupt = new(canceled: true) }.Invoke("compare", "-", "A005187");
        Assert.Equal(130, outcome.ExitCode);
        Assert.DoesNotContain("holds", outcome.Output);
    }

    [Fact]
    public void The_report_cannot_replace_the_file()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("b055938.txt", "1 2\n");
        Tool.Run("compare", file, "--out", file).WasRefused("would replace");
    }

    private static Outcome Compare(string content, string sequence, params string[] more) =>
        new Tool { Input = content }.Invoke(["compare", "-", "--against", sequence, .. more]);
}
