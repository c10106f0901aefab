using System.Numerics;
using System.Text.Json;
using Mersenne.Cli.Output;
using Mersenne.Core;

namespace Mersenne.Cli.Solitons;

/// <summary>One soliton's parameters and, when there is a table, its profiles.</summary>
internal sealed class SolitonOutput(int q, int depth, ProfileTable? table)
{
    private readonly (string Name, string Symbol, BigInteger Value, string Meaning)[] _parameters =
    [
        ("K", "K", BaseQSoliton.SpacePeriod<BigInteger>(q, depth), "the step in ξ from one cell to the next"),
        ("Omega", "Ω", BaseQSoliton.TimePeriod<BigInteger>(q, depth), "the step back in ξ from one time to the next"),
        ("Lambda", "Λ", BaseQSoliton.SeamWidth<BigInteger>(q, depth), "K − h"),
        ("R", "R", BaseQSoliton.Height<BigInteger>(q, depth), "the height of σ"),
        ("d", "d", BaseQSoliton.Mirror<BigInteger>(q, depth), "σ is reflected by ξ → d − ξ"),
        ("N", "N", BaseQSoliton.Mirror<BigInteger>(q, depth) + 1, "D and W are reflected by ξ → N − ξ"),
    ];

    private string Cells => PlacedSoliton.Cells<BigInteger>(q, depth, 0).TrimEnd('0');

    public static string Velocity(int q, int depth) =>
        BaseQSoliton.TimePeriod<BigInteger>(q, depth) + ((q, depth) == (2, 0) ? "" : $"/{BaseQSoliton.SpacePeriod<BigInteger>(q, depth)}");

    public void WriteText(TextOutput text)
    {
        text.Paragraph(Styled.Strong($"The soliton of depth h = {depth}{BaseWording.InBase(q)}"), ", along ξ = Kn − Ωt");
        if (BaseWording.Note(q) is { } note)
        {
            text.Paragraph(note);
        }

        int width = _parameters.Max(parameter => parameter.Value.ToString().Length);
        foreach ((_, string symbol, BigInteger value, string meaning) in _parameters)
        {
            text.Line($"  {symbol} = {value.ToString().PadRight(width)}  ", Styled.Faint(meaning));
        }

        text.Line($"Velocity: Ω/K = {Velocity(q, depth)} cells a step");
        text.Line($"Cells at time 0: {Cells}");
        text.Line();
        if (table is null)
        {
            string call = q == 2 ? $"sigma({depth}, 100)" : $"sigmaq({q}, {depth}, 100)";
            text.Paragraph($"The profiles are listed up to depth {ProfileTable.MostDepth(q)}. For one value, use: mersenne eval \"{call}\"");
        }
        else
        {
            WriteProfiles(text, table);
        }
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteNumber("base", q);
        json.WriteNumber("depth", depth);
        json.WriteObject("parameters", () => Array.ForEach(_parameters, parameter => json.WriteInteger(parameter.Name, parameter.Value)));
        json.WriteString("velocity", Velocity(q, depth));
        json.WriteString("cells", Cells);
        if (table is null)
        {
            json.WriteNull("profiles");
            return;
        }

        json.WriteObjects("profiles", table.Parts.SelectMany(part => part.Positions.Select(xi => (part.Name, Xi: xi))), row =>
        {
            json.WriteNumber("xi", row.Xi);
            json.WriteString("part", row.Name);
            foreach (ProfileColumn column in ProfileTable.Columns)
            {
                json.WriteNumber(column.Name, table.At(column, row.Xi));
            }
        });
    }

    private static void WriteProfiles(TextOutput text, ProfileTable profiles)
    {
        int width = profiles.At(ProfileTable.Tau, profiles.Parts[^1].Last).ToString().Length + 3;
        string Row<T>(IEnumerable<T> cells) => string.Concat(cells.Select(cell => $"{cell}".PadLeft(width)));

        text.Line(Styled.Strong(Row(ProfileTable.Columns.Select(column => column.Symbol).Prepend("ξ"))));
        foreach (ProfilePart part in profiles.Parts)
        {
            foreach (long xi in part.Positions)
            {
                text.Line(Row(ProfileTable.Columns.Select(column => profiles.At(column, xi)).Prepend(xi)), xi == part.First ? Styled.Faint($"  {part.Name}") : "");
            }
        }
    }
}
