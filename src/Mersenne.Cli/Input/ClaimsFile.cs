using Mersenne.Cli.Hosting;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Input;

/// <summary>A file with one claim a line, comments and blank lines.</summary>
internal static class ClaimsFile
{
    private const int MostClaims = 10_000;

    /// <summary>Lazy, so that a file of something else is refused at its first lines.</summary>
    public static IEnumerable<ClaimSource> Read(TextFile file)
    {
        int count = 0;
        foreach (var line in file.ReadLines())
        {
            string text = line.Text.Split('#')[0];
            if (!string.IsNullOrWhiteSpace(text))
            {
                yield return ++count > MostClaims
                    ? throw new InputException($"{file.Name} has more than {MostClaims:N0} claims. Split it.")
                    : new ClaimSource($"line-{line.Number}", text, $"{file.Name}, line {line.Number}");
            }
        }

        if (count == 0)
        {
            throw new InputException($"{file.Name} has no claim.");
        }
    }
}
