using Mersenne.Cli.Hosting;
using Mersenne.Spec;

namespace Mersenne.Cli.Input;

/// <summary>A user's claim, and the notes on what was assumed in reading it.</summary>
internal sealed record TypedClaim(Entry Entry, string[] Notes)
{
    private const int MostClaims = 10_000;
    private const int MostProblems = 10;

    public static TypedClaim Parse(string id, string text)
    {
        var parsed = ClaimText.parseClaim(text);
        if (parsed.IsError)
        {
            throw new InputException(ParseErrorModule.render(parsed.ErrorValue));
        }

        Statement statement = parsed.ResultValue.Statement;
        return Checker.oversized(statement) is { } reason
            ? throw new InputException($"This claim is too large: {reason.Value}.")
            : new TypedClaim(Checker.claim(id, text.Trim(), statement), [.. parsed.ResultValue.Notes]);
    }

    public static TypedClaim[] ReadAll(TextFile file)
    {
        var lines = file.ReadLines()
            .Select(line => line with { Text = line.Text.Split('#')[0] })
            .Where(line => !string.IsNullOrWhiteSpace(line.Text));
        List<TypedClaim> claims = [];
        List<string> problems = [];
        foreach (var line in lines.Take(MostClaims + 1).TakeWhile(_ => problems.Count <= MostProblems))
        {
            try
            {
                claims.Add(Parse($"line-{line.Number}", line.Text));
            }
            catch (InputException problem)
            {
                problems.Add(problems.Count < MostProblems ? $"{file.Name}, line {line.Number}: {problem.Message}" : "More bad lines follow.");
            }
        }

        return claims.Count switch
        {
            _ when problems.Count > 0 => throw new InputException(string.Join('\n', problems)),
            0 => throw new InputException($"{file.Name} has no claim."),
            > MostClaims => throw new InputException($"{file.Name} has more than {MostClaims:N0} claims. Split it."),
            _ => [.. claims],
        };
    }
}
