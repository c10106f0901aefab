using System.Text.Json;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Core;

namespace Mersenne.Cli.Solitons;

/// <summary>The collisions of two depths, in order of phase.</summary>
internal sealed class CollisionOutput(int q, int fast, int slow, IReadOnlyList<Collision> collisions)
{
    private const string Caveat = "This is an observation from the simulator, not a theorem of the paper.";

    private string Note => BaseWording.Note(q) is { } ours ? $"{Caveat} {ours}" : Caveat;

    public void WriteText(TextOutput text)
    {
        text.Paragraph(
            Styled.Strong($"Depth {fast} overtakes depth {slow}{BaseWording.InBase(q)}"),
            $", at velocities {SolitonOutput.Velocity(q, fast)} and {SolitonOutput.Velocity(q, slow)}. A shift is the change of x in Û(Kn − Ωt − x).");
        text.Line();
        text.Line(Styled.Strong("  phase  fast shift  slow shift"));
        foreach (Collision collision in collisions)
        {
            text.Line(
                $"{collision.Phase,7}",
                collision.Shifts is { } shifts ? $"{shifts.Fast,12}{shifts.Slow,12}" : Styled.Warning($"  they do not come back; the row is {collision.Last}"));
        }

        int survived = collisions.Count(collision => collision.Shifts is not null);
        text.Line();
        text.Paragraph($"Both come back in {survived:N0} of {Wording.Count(collisions.Count, "relative phase")}.");
        text.Paragraph(Note);
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("kind", "observation");
        json.WriteString("note", Note);
        json.WriteNumber("base", q);
        json.WriteNumber("fastDepth", fast);
        json.WriteNumber("slowDepth", slow);
        json.WriteObjects("collisions", collisions, collision =>
        {
            json.WriteNumber("phase", collision.Phase);
            json.WriteBoolean("survived", collision.Shifts is not null);
            if (collision.Shifts is { } shifts)
            {
                json.WriteNumber("fastShift", shifts.Fast);
                json.WriteNumber("slowShift", shifts.Slow);
            }
            else
            {
                json.WriteNull("fastShift");
                json.WriteNull("slowShift");
                json.WriteObject("last", () => EvolutionJson.WriteRow(json, collision.Last));
            }
        });
    }
}
