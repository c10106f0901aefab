using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Oeis;

public sealed class OeisCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Text_has_a_line_for_each_formula_and_totals()
    {
        Outcome outcome = Tool.Run("oeis", Save("A900001", "a(n) = n^2.", "a(n) = n^2 + 1.", "Row sums of A900002."));
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("A900001:4 holds a(n) = n^2 (40 indices, n = 0 to 39)", outcome.Unwrapped);
        Assert.Contains("A900001:5 refuted a(n) = n^2 + 1 False: at n = 0 the left side is 0 and the right side is 1.", outcome.Unwrapped);
        Assert.Contains("0 proved, 1 hold, 1 refuted, 1 skipped. 2 of 3 lines in 1 entry got a verdict.", outcome.Unwrapped);
    }

    [Fact]
    public void Junit_counts_failures_skips_and_bad_files()
    {
        Outcome outcome = Tool.Run("oeis", Save("A900001", "a(n) = n^2.", "a(n) < n^2.", "<b>&\u0001"), _folder.PathOf("none.seq"), "--format", "junit");
        XElement suite = XDocument.Parse(outcome.Output).Root!.Element("testsuite")!;
        string[] counts = ["tests", "failures", "skipped", "errors"];
        Assert.Equal(["4", "1", "1", "1"], counts.Select(name => suite.Attribute(name)!.Value));
        Assert.Equal(4, suite.Elements("testcase").Count());
    }

    [Theory]
    [InlineData("A900002.seq")]
    [InlineData("seq/A900/A900002.seq")]
    public void Other_entries_come_from_the_data_folder_or_the_command_line(string place)
    {
        string entry = Save("A900001", "a(n) = A900002(n).");
        Directory.CreateDirectory(_folder.PathOf("data/seq/A900"));
        string other = _folder.Write("data/" + place, Entries.Squares("A900002", "a(n) = n*n."));
        Assert.Contains("it needs A900002", Tool.Run("oeis", entry).Succeeded().Output);
        Assert.Contains("1 hold", Tool.Run("oeis", entry, "--data", _folder.PathOf("data")).Succeeded().Output);
        Assert.Contains("2 hold", Tool.Run("oeis", entry, other).Succeeded().Output);
        Assert.Contains("A900002:4", Tool.Run("oeis", "A900002", "--data", _folder.PathOf("data")).Succeeded().Output);
    }

    [Fact]
    public void A_b_file_extends_the_terms_if_it_agrees_with_them()
    {
        string entry = Save("A900001", "a(n) = n^2.", "G.f.: x*(1+x)/(1-x)^3.");
        string Table(int wrong) => string.Concat(Enumerable.Range(0, 1000).Select(n => $"{n} {(n == wrong ? 0 : n * n)}\n"));
        _folder.Write("b900001.txt", Table(wrong: 900));
        Assert.All(Results(Tool.Run("oeis", entry, "--format", "json")), result => Assert.Equal("900", result.GetProperty("counterexample").Text("n")));

        _folder.Write("b900001.txt", Table(wrong: 9));
        Outcome outcome = Tool.Run("oeis", entry);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("b900001.txt, line 10", outcome.Error);
        Assert.Contains("40 indices", outcome.Output);

        _folder.Write("b900001.txt", "version https://git-lfs.github.com/spec/v1\n");
        Assert.Contains("40 indices", Tool.Run("oeis", entry).Succeeded().Output);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-32")]
    public void Copied_pages_are_read(string encoding)
    {
        string entry = Entries.Squares("A900001", "a(n) = n² − 0.");
        string textPage = $"# Greetings\n\nSearch: id:a900001\nShowing 1-2 of 2\n\n{entry}\n{entry.Replace("A900001", "A900002")}\n# Licence\n";
        string internalPage = $"login\nA900003 Squares.\n{entry.Replace(" A900001", "").Replace("\n", "\r\n\r\n")}Lookup | Welcome\n";
        string Save(string name, string text) => _folder.Write(name, Encoding.GetEncoding(encoding).GetBytes(text));
        JsonElement[] results = Results(Tool.Run("oeis", Save("one.txt", textPage), Save("two.txt", internalPage), "--format", "json").Succeeded());
        Assert.Equal(["A900001 9 holds", "A900002 15 holds", "A900003 9 holds"], results.Select(result => $"{result.Text("entry")} {result.GetProperty("line")} {result.Text("verdict")}"));
    }

    [Theory]
    [InlineData("%S A900002 1,2,x\n%O A900002 1\n", "line 1: The %S line has 'x'")]
    [InlineData("%S A900002 1,2\n", "line 1: A900002 has no %O line")]
    [InlineData("%S A900002 1,2\n%F A900002 a(n) = n\n+ 1.\n%O A900002 1\n", "line 3: A line of an entry starts with %")]
    [InlineData("%S A900002 1,2\n%O A900003 1\n", "line 2: This line belongs to A900003")]
    [InlineData("1 1\n2 4\n", "line 1: This is not an OEIS entry")]
    public void A_bad_file_is_named_and_stops_no_other(string text, string message)
    {
        Outcome outcome = Tool.Run("oeis", _folder.Write("bad.seq", text), Save("A900001", "a(n) = n^2."));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains($"bad.seq, {message}", outcome.Error);
        Assert.Contains("1 hold", outcome.Output);
    }

    [Fact]
    public void An_input_is_never_written_over()
    {
        string entry = Save("A900001", "a(n) = n^2."), table = _folder.Write("b900001.txt", "0 0\n");
        Tool.Run("oeis", entry, Save("A900002", "a(n) = n^2."), "--out", entry).WasRefused("would replace");
        Tool.Run("oeis", entry, "--out", table).WasRefused("would replace");
        Assert.Equal("0 0\n", File.ReadAllText(table));
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("junit")]
    public void Merged_shards_are_the_whole_run(string format)
    {
        string[] entries = [.. Enumerable.Range(1, 5).Select(index => Save($"A90000{index}", $"a(n) = A900001(n) + {index % 2}.", "Prose."))];
        string Shard(int index, string[] given)
        {
            string path = _folder.PathOf($"{index}-{given.Length}.json");
            Tool.Run(["oeis", .. given, "--shard", $"{index}/2", "--format", "json", "--out", path]);
            return path;
        }

        Assert.Equal(Tool.Run(["oeis", .. entries, "--format", format, "--jobs", "3"]), Tool.Run("merge", Shard(2, entries), Shard(1, entries), "--format", format));
        Tool.Run("merge", Shard(1, entries)).WasRefused("missing: 2");
        Tool.Run("merge", Shard(1, entries), Shard(2, entries[1..])).WasRefused("differ in their entries");
    }

    private static JsonElement[] Results(Outcome outcome) => [.. outcome.Json.GetProperty("results").EnumerateArray()];

    private string Save(string number, params string[] formulas) => _folder.Write($"{number}.seq", Entries.Squares(number, formulas));
}
