using System.Text;

namespace Mersenne.Cli.Input;

/// <summary>Knows the files that are often given in place of text, by their first bytes.</summary>
internal static class ForeignFile
{
    public const int HeadLength = 4096;

    public static bool IsGzip(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    /// <summary>What the file is and what to do about it, or null if it may be text.</summary>
    public static string? Describe(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] when Has(head, "xl/") || Has(head, "[Content_Types].xml") || Has(head, "docProps/") =>
            "an Excel workbook (.xlsx) or another Office file. Save it as CSV or plain text",
        [(byte)'P', (byte)'K', 3, 4, ..] when Has(head, "opendocument") => "an OpenDocument file. Save it as CSV or plain text",
        [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] => "a zip archive or an Excel workbook (.xlsx). Unpack an archive, or save a sheet as CSV",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel workbook (.xls) or another Office file. Save it as CSV or plain text",
        [0x1F, 0x8B, ..] => "compressed twice. Unpack it with gunzip",
        [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', (byte)'A', ..] => "compressed with bzip2. Unpack it with bunzip2",
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => "compressed with xz. Unpack it with unxz",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "compressed with zstd. Unpack it with unzstd",
        _ when head.Length > 263 && head[257..].StartsWith("ustar"u8) && head.Contains((byte)0) => "a tar archive. Unpack it with tar",
        _ => DescribeText(TextEncoding.Detect(head).GetString(head).TrimStart('\uFEFF').TrimStart()),
    };

    private static string? DescribeText(string text)
    {
        bool Starts(string mark) => text.StartsWith(mark, StringComparison.OrdinalIgnoreCase);
        return Starts("version https://git-lfs") ? "a Git LFS pointer, not the data. Fetch the real file with 'git lfs pull', or download it"
            : Starts("<!DOCTYPE html") || Starts("<html") ? "a web page. If a download gave it, fetch the plain text instead"
            : Starts("%PDF-") ? "a PDF document. Copy what it lists into a text file"
            : Starts(@"{\rtf") ? "a rich text (RTF) document. Save it as plain text"
            : null;
    }

    private static bool Has(ReadOnlySpan<byte> head, string name) => head.IndexOf(Encoding.ASCII.GetBytes(name)) >= 0;
}
