using System.Numerics;
using Mersenne.Cli.BFiles.Reading;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Oeis;

/// <summary>An entry's listed terms, extended by its b-file. A bad b-file is reported, and the listed terms stand alone.</summary>
internal sealed class KnownTerms(EntryShelf shelf, Host host, Action<string> complain)
{
    private const int MostTerms = 200_000;
    private const long MostBits = 1L << 28;

    public OeisTerms Of(EntryText entry, string path)
    {
        var listed = new OeisTerms(entry.Number, entry.Offset.GetValueOrDefault(), [.. entry.Terms.Select(term => term.Value)]);
        return Extended(entry.Number, path, listed) ?? listed;
    }

    /// <summary>For another entry, a b-file alone is enough.</summary>
    public OeisTerms? Find(string number, string askingPath) =>
        shelf.Find(number) is var (entry, path) ? Of(entry, path) : Extended(number, askingPath, listed: null);

    /// <summary>A clone of the data repository may hold only a pointer to each b-file.</summary>
    private static bool IsPointer(string path) =>
        new FileInfo(path).Length < 1024 && File.ReadAllText(path).StartsWith("version https://git-lfs", StringComparison.Ordinal);

    private OeisTerms? Extended(string number, string entryPath, OeisTerms? listed)
    {
        try
        {
            return shelf.BFileOf(number, entryPath) is { } path && !IsPointer(path) ? Read(new TextFile(path, host), number, listed) : null;
        }
        catch (Exception problem) when (problem is InputException { EndsRun: false } || FileProblem.Is(problem))
        {
            complain(problem.Message);
            return null;
        }
    }

    private static OeisTerms Read(TextFile file, string number, OeisTerms? listed)
    {
        using var reader = new TermFile(file);
        long bits = 0;
        var rows = reader.Terms().Take(MostTerms)
            .TakeWhile(row => bits < MostBits && (bits += row.Value.GetBitLength()) >= 0).OrderBy(row => row.Index).ToList();
        if (!reader.Listing.HasIndices)
        {
            throw file.Problem(rows[0].Line, "Each line of a b-file is an index and a term.");
        }

        BigInteger offset = listed?.Offset ?? rows[0].Index;
        List<BigInteger> terms = [.. listed?.Terms ?? []];
        foreach (var row in rows.Where(row => row.Index >= offset))
        {
            BigInteger place = row.Index - offset;
            if (place == terms.Count)
            {
                terms.Add(row.Value);
            }
            else if (place > terms.Count || terms[(int)place] != row.Value)
            {
                throw file.Problem(row.Line, $"This b-file does not continue the terms that {number} lists: they part at n = {row.Index}.");
            }
        }

        return new OeisTerms(number, offset, [.. terms]);
    }
}
