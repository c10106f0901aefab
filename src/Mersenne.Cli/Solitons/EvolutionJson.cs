using System.Text.Json;
using Mersenne.Cli.Output;
using Mersenne.Core;

namespace Mersenne.Cli.Solitons;

internal static class EvolutionJson
{
    private const int MostPendingBytes = 1 << 16;

    public static void Write(Utf8JsonWriter json, Evolution evolution)
    {
        BoxBallRow last = evolution.First;
        json.WriteNumber("base", last.Base);
        json.WriteNumber("steps", evolution.Steps);
        json.WriteObjects("rows", evolution.Rows(), shown =>
        {
            last = shown.Row.Unpack();
            json.WriteNumber("time", shown.Time);
            WriteRow(json, last);

            // The writer would otherwise keep every row until the end.
            if (json.BytesPending > MostPendingBytes)
            {
                json.Flush();
            }
        });
        json.WriteObjects("solitons", SolitonFinder.Find(last), soliton =>
        {
            json.WriteNumber("depth", soliton.Depth);
            WriteRow(json, soliton.ToRow());
            json.WriteString("velocity", SolitonOutput.Velocity(soliton.Base, soliton.Depth));
            if (evolution.Shift(soliton) is { } shift)
            {
                json.WriteNumber("shift", shift);
            }
        });
    }

    public static void WriteRow(Utf8JsonWriter json, BoxBallRow row)
    {
        json.WriteNumber("start", row.Start);
        json.WriteString("cells", row.Cells);
    }
}
