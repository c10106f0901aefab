using System.Text.Json;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.BFiles;

/// <summary>What <c>compare</c> found, as text and as JSON.</summary>
internal sealed class CollationReport(string file, IntegerSequence sequence, Collation collation)
{
    public int Code => Verdict.Code;

    private (Styled Word, int Code) Verdict =>
        collation.IsRefuted ? (Styled.Bad("refuted"), ExitCode.Refuted)
        : collation.Undefined > 0 ? (Styled.Warning("inconclusive"), ExitCode.Inconclusive)
        : (Styled.Good("holds"), ExitCode.Success);

    public void WriteText(TextOutput text)
    {
        string range = $"n = {Brief.Number(collation.LowestIndex)}..{Brief.Number(collation.HighestIndex)}";
        string terms = collation.Count == 1 ? $"1 term ({range})" : $"{collation.Count:N0} terms ({range})";
        if (collation.First?.Value is not { } first)
        {
            text.Line(Verdict.Word, $": {file} matches {sequence.Name} in {(collation.Count == 1 ? "its" : "all")} {terms}.");
            return;
        }

        text.Line(Verdict.Word, $": {file} differs from {sequence.Name} in {collation.Wrong + collation.Undefined:N0} of {terms}.");
        string expected = first.Expected.IsOk
            ? $"the term is {Brief.Number(first.Expected.ResultValue)}"
            : first.Expected.ErrorValue;
        text.Hanging(
            "  ",
            $"At line {first.Listed.Line}, n = {Brief.Number(first.Listed.Index)}, the file has {Brief.Number(first.Listed.Value)}, but {expected}.");
        if (collation.Shift is { } shift)
        {
            text.Hanging(
                "  ",
                $"The offset is shifted: every term matches {sequence.Shifted(shift)}, "
                + $"so the indices should start at {Brief.Number(collation.LowestIndex + shift)}.");
        }
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("file", file);
        json.WriteString("sequence", sequence.Name);
        json.WriteString("verdict", Verdict.Word.Text);
        json.WriteNumber("terms", collation.Count);
        json.WriteInteger("first", collation.LowestIndex);
        json.WriteInteger("last", collation.HighestIndex);
        json.WriteNumber("differences", collation.Wrong + collation.Undefined);
        json.WriteString("shift", collation.Shift?.ToString());
        if (collation.First?.Value is not { } first)
        {
            json.WriteNull("difference");
            return;
        }

        json.WriteObject("difference", () =>
        {
            json.WriteNumber("line", first.Listed.Line);
            json.WriteInteger("index", first.Listed.Index);
            json.WriteInteger("found", first.Listed.Value);
            json.WriteString("expected", first.Expected.IsOk ? Numeral.ofInteger(first.Expected.ResultValue) : null);
        });
    }
}
