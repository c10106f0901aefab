using System.IO.Compression;
using System.Text;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Terms;

public sealed class TermFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public static TheoryData<string> Samples => [.. TermFileSamples.All];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Samples))]
    public void Every_form_is_read_whole(string content)
    {
        Assert.Contains("in all 5 terms (n = 1..5)", Compare(content).Succeeded().Output);
        Assert.Contains("n = 4, the file has 8, but the term is 9", Compare(content.Replace("9", "8")).Unwrapped);
    }

    [Theory]
    [InlineData("a(1) = 999\na(2) = 999\n3 6\n4 9\n")]
    [InlineData("a[1] := 999;\n2 5\n")]
    [InlineData("n=1 a=999\n2 5\n")]
    public void Named_rows_and_plain_rows_may_mix(string content) => Assert.Contains("At line 1, n = 1, the file has 999", Compare(content).Unwrapped);

    [Theory]
    [InlineData("a(1) = two")]
    [InlineData("A055938(1) is 999")]
    [InlineData("first 999")]
    [InlineData("x = 999")]
    [InlineData("index 1 value 999")]
    [InlineData("NaN NaN")]
    [InlineData("１ ９９９")]
    [InlineData("?1 999")]
    [InlineData(">>> a = [999, 999]")]
    [InlineData("the first terms that we found are 999, 999, 999")]
    public void A_line_that_looks_like_data_is_no_heading(string line) => Compare($"{line}\n2 5\n3 6\n").WasRefused("line 1:");

    [Fact]
    public void A_heading_with_a_number_is_reported() =>
        Assert.Contains("Note: Line 1 was read as a heading: The first 2 terms", Compare("The first 2 terms\n1 2\n2 5\n").Succeeded().Unwrapped);

    [Theory]
    [InlineData("[2, 5, 6", "no closing bracket")]
    [InlineData("[2, 5, ..., 12]", "follows the end of the list")]
    [InlineData("2, 5, ...\n12", "'...' is not a whole number")]
    [InlineData("%1 = [2, 5]\n%2 = [2, 999]", "line 2: '%' follows the end")]
    [InlineData("A055938 ,2,5,\nA055939 ,7,\n", "line 2: 'A055939' is not")]
    [InlineData("{2, 5, <<7>>, 9}", "'<' is not a whole number")]
    [InlineData("[2, 5 6]", "Expected ','")]
    [InlineData("[2, 10/2]", "'10/2' is not a whole number")]
    [InlineData("[998, 1,002]", "part of a longer number")]
    [InlineData("[]", "no terms")]
    [InlineData("a(1) = 2\nb(2) = 5\n", "line 2: Expected a row like")]
    [InlineData("[1] 2 5\n[4] 9\n", "opens with [3]")]
    [InlineData("1 2\n2 5\\\n", "cut short")]
    [InlineData("1 2\n2 5\nand so on\n", "line 3: Expected an index and a term")]
    [InlineData("n,a(n)\n,0\n1,2\n", "line 2: The heading calls for an index n and a term")]
    [InlineData("n,a(n)\n1,\n2,\n", "line 2: The heading calls for an index n and a term")]
    [InlineData("n,a,b\n1,2,none\n2,5,7\n", "line 3: Column 3 holds numbers too")]
    [InlineData("n,mine,theirs\n1,2,2\n", "'mine' or 'theirs'. Choose with --column")]
    [InlineData("%S A055938 2,5\n\n3 999\n", "line 3: '3 999' looks like data")]
    [InlineData("%I A055938\n%S A055938 2,5\n%I A055939\n%S A055939 7\n", "A second entry")]
    [InlineData("version https://git-lfs.github.com/spec/v1\noid sha256:ab\nsize 12\n", "Git LFS pointer, not the data. Fetch the real file with 'git lfs pull'")]
    [InlineData("<!DOCTYPE html>\n<html>", "is a web page")]
    public void What_cannot_be_read_whole_is_refused_with_its_cause(string content, string reason) => Compare(content).WasRefused(reason);

    [Fact]
    public void A_column_is_chosen_by_its_heading()
    {
        const string Table = "mine,n,theirs\n2,1,2\n5,2,4\n";
        Compare(Table, "--column", "mine").Succeeded();
        Compare("n,a(n),remark\n1,2,even\n2,5,odd\n").Succeeded();
        Assert.Equal(1, Compare(Table, "--column", "theirs").ExitCode);
        Compare(Table, "--column", "ours").WasRefused("There is no column 'ours'");
        Compare("2, 5, 6", "--column", "mine").WasRefused("--column needs a table");
    }

    [Fact]
    public void An_entry_starts_at_its_own_offset() =>
        Assert.Contains("all 3 terms (n = 2..4)", Compare("%I A055938\n%S A055938 5,6,9\n%O A055938 2,1\n").Succeeded().Output);

    [Fact]
    public void A_gzipped_file_is_read_unless_it_is_cut_short()
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.ASCII.GetBytes(Tool.Run("terms", "A055938", "--count", "50000").Output));
        }

        byte[] bytes = packed.ToArray();
        Assert.Contains("all 50,000 terms", Tool.Run("compare", _folder.Write("b055938.txt.gz", bytes)).Succeeded().Output);
        Assert.All([20, bytes.Length / 2, bytes.Length - 3], length =>
            Tool.Run("compare", _folder.Write("b055938.txt.gz", bytes[..length])).WasRefused("damaged or cut short"));
    }

    [Fact]
    public void A_workbook_is_named()
    {
        using (ZipArchive workbook = ZipFile.Open(_folder.PathOf("terms.xlsx"), ZipArchiveMode.Create))
        {
            workbook.CreateEntry("xl/workbook.xml");
        }

        Tool.Run("compare", _folder.PathOf("terms.xlsx"), "A055938").WasRefused("an Excel workbook (.xlsx) or another Office file. Save it as CSV");
    }

    private static Outcome Compare(string content, params string[] more) => new Tool { Input = content }.Invoke(["compare", "-", "A055938", .. more]);
}
