using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Core;

namespace Mersenne.Cli.Solitons;

/// <summary>A run for people: the space-time diagram, a line at a time, and what its last row holds.</summary>
internal sealed class EvolutionText(TextOutput text, Evolution evolution)
{
    private const int MostListed = 20;
    private const int FewestCells = 10;

    private readonly int _timeWidth = evolution.Steps.ToString().Length;

    /// <summary>Draws lines of at most this width, and returns the last row.</summary>
    public BoxBallRow WriteDiagram(int width)
    {
        long origin = evolution.First.Start;
        int room = width - _timeWidth - 2;
        long end = 0;
        foreach ((_, IRunningRow row) in evolution.Rows())
        {
            end = Math.Max(end, row.End);
            if (end - origin > room)
            {
                return WriteFollowing(room);
            }
        }

        text.Line(Styled.Faint($"{Time("t")}n = {origin} →"));
        BoxBallRow last = evolution.First;
        foreach ((int time, IRunningRow row) in evolution.Rows())
        {
            last = row.Unpack();
            WriteRow(Time($"{time}"), last, origin, Math.Max(end, origin + 1), "");
        }

        return last;
    }

    public void WriteSummary(BoxBallRow last)
    {
        string after = $"After {Wording.Count(evolution.Steps, "step")}, the row";
        if (last.Cells.Length == 0)
        {
            text.Paragraph($"{after} is empty.");
            return;
        }

        PlacedSoliton[] found = [.. SolitonFinder.Find(last)];
        string solitons = found.Length == 0 ? "no soliton" : Wording.Count(found.Length, "soliton");
        string rest = found.Length == 0 ? "" : SolitonFinder.IsAll(last, found) ? " and nothing else" : ", among other cells";
        text.Paragraph($"{after} spans {Span(last)}. It holds {solitons} of the family{BaseWording.InBase(last.Base)}{rest}{(found.Length == 0 ? "." : ":")}");
        foreach (PlacedSoliton soliton in found.Take(MostListed))
        {
            string shift = evolution.Shift(soliton) is { } change ? $", shift {change}" : "";
            text.Hanging("  ", Styled.Strong($"depth {soliton.Depth}"), $" at {Span(soliton.ToRow())}, velocity {SolitonOutput.Velocity(soliton.Base, soliton.Depth)}{shift}");
        }

        if (found.Length > MostListed)
        {
            text.Hanging("  ", $"and {found.Length - MostListed:N0} more, listed in the JSON");
        }
    }

    private static string Span(BoxBallRow row) => $"n = {row.Start}..{row.End - 1}";

    private string Time(string time) => time.PadLeft(_timeWidth) + "  ";

    // A diagram that outgrows the screen follows its left end instead.
    private BoxBallRow WriteFollowing(int room)
    {
        int startWidth = (evolution.First.Start + (2L * evolution.Steps)).ToString().Length;
        int cells = Math.Max(room - startWidth - 3, FewestCells);
        text.Line(Styled.Faint($"{Time("t")}{"n".PadLeft(startWidth)}  cells from n on"));
        bool isCut = false;
        IRunningRow? last = null;
        foreach ((int time, IRunningRow row) in evolution.Rows())
        {
            BoxBallRow head = row.Unpack(cells);
            long end = Math.Min(row.End, head.Start + cells);
            WriteRow($"{Time($"{time}")}{head.Start.ToString().PadLeft(startWidth)}  ", head, head.Start, end, end < row.End ? "…" : "");
            isCut |= end < row.End;
            last = row;
        }

        if (isCut)
        {
            text.Paragraph(Styled.Faint("Rows that end in … go on. See more with --width, --plot or --format json."));
        }

        return last!.Unpack();
    }

    private void WriteRow(string label, BoxBallRow row, long first, long end, string ending)
    {
        List<Styled> pieces = [Styled.Faint(label)];
        while (first < end)
        {
            int value = row[first];
            int length = 1;
            while (first + length < end && row[first + length] == value)
            {
                length++;
            }

            pieces.Add(new Styled(new string(".123456789"[value], length), value switch { 0 => Tone.Faint, 1 => Tone.Strong, _ => Tone.Bad }));
            first += length;
        }

        text.Line([.. pieces, ending]);
    }
}
