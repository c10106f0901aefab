using System.Numerics;
using System.Text.Json;
using Mersenne.Cli.Output;
using Mersenne.Core;

namespace Mersenne.Cli.Solitons;

/// <summary>One soliton's parameters and, when there is a table, its profiles.</summary>
internal sealed class SolitonOutput(int depth, ProfileTable? table)
{
    private readonly (string Name, string Symbol, BigInteger Value, string Meaning)[] _parameters =
    [
        ("K", "K", Soliton.SpacePeriod<BigInteger>(depth), "the step in ξ from one cell to the next"),
        ("Omega", "Ω", Soliton.TimePeriod<BigInteger>(depth), "the step back in ξ from one time to the next"),
        ("Lambda", "Λ", Soliton.SeamWidth<BigInteger>(depth), "K − h"),
        ("R", "R", Soliton.Height<BigInteger>(depth), "the height of σ"),
        ("d", "d", Soliton.Mirror<BigInteger>(depth), "σ is reflected by ξ → d − ξ"),
        ("N", "N", Soliton.JumpMirror<BigInteger>(depth), "D and W are reflected by ξ → N − ξ"),
    ];

    private string Cells => PlacedSoliton.Cells(depth, BigInteger.Zero).TrimEnd('0');

    public static string Velocity(int depth) =>
        Soliton.TimePeriod<BigInteger>(depth) + (depth == 0 ? "" : $"/{Soliton.SpacePeriod<BigInteger>(depth)}");

    public void WriteText(TextOutput text)
    {
        text.Paragraph(Styled.Strong($"The soliton of depth h = {depth}"), ", along ξ = Kn − Ωt");
        int width = _parameters.Max(parameter => parameter.Value.ToString().Length);
        foreach ((_, string symbol, BigInteger value, string meaning) in _parameters)
        {
            text.Line($"  {symbol} = {value.ToString().PadRight(width)}  ", Styled.Faint(meaning));
        }

        text.Line($"Velocity: Ω/K = {Velocity(depth)} cells a step");
        text.Line($"Cells at time 0: {Cells}");
        text.Line();
        if (table is null)
        {
            text.Paragraph($"The profiles are listed up to depth {ProfileTable.MostDepth}. For one value, use: mersenne eval \"sigma({depth}, 100)\"");
        }
        else
        {
            WriteProfiles(text, table);
        }
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteNumber("depth", depth);
        json.WriteObject("parameters", () => Array.ForEach(_parameters, parameter => json.WriteInteger(parameter.Name, parameter.Value)));
        json.WriteString("velocity", Velocity(depth));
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
                json.WriteNumber(column.Name, column.At(depth, row.Xi));
            }
        });
    }

    private void WriteProfiles(TextOutput text, ProfileTable profiles)
    {
        int width = ProfileTable.Tau.At(depth, profiles.Parts[^1].Last).ToString().Length + 3;
        string Row<T>(IEnumerable<T> cells) => string.Concat(cells.Select(cell => $"{cell}".PadLeft(width)));

        text.Line(Styled.Strong(Row(ProfileTable.Columns.Select(column => column.Symbol).Prepend("ξ"))));
        foreach (ProfilePart part in profiles.Parts)
        {
            foreach (long xi in part.Positions)
            {
                text.Line(Row(ProfileTable.Columns.Select(column => column.At(depth, xi)).Prepend(xi)), xi == part.First ? Styled.Faint($"  {part.Name}") : "");
            }
        }
    }
}
