using System.Numerics;
using System.Text.Json;
using Mersenne.Cli.Input;
using Mersenne.Cli.Output;
using Mersenne.Spec;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace Mersenne.Cli.Results;

/// <summary>Writes the evidence for one part, and reads it back for merging.</summary>
internal static class EvidenceJson
{
    public static void Write(Utf8JsonWriter json, Evidence evidence, bool withStages)
    {
        json.WriteObjects("searches", evidence.Searches, search =>
        {
            json.WriteString("pass", Wording.Of(search.Pass));
            json.WriteString("ending", Wording.Of(search.Ending));
            WriteTally(json, SearchModule.total(search));
            if (withStages)
            {
                json.WriteObjects("stages", search.Stages, stage => WriteTally(json, stage));
            }
        });
        if (evidence.Proof?.Value.Outcome is { } outcome)
        {
            json.WriteObject("proof", () =>
            {
                json.WriteString("outcome", Wording.Of(outcome));
                json.WriteString("detail", (outcome as ProofOutcome.ProvedAtLevels)?.levels ?? (outcome as ProofOutcome.OutOfReach)?.reason);
                if (outcome is ProofOutcome.Disproved disproved)
                {
                    json.WriteObject("at", () => disproved.counterexample.ToList().ForEach(pair => json.WriteString(pair.Item1, pair.Item2)));
                }
            });
        }
    }

    public static Evidence Read(JsonElement part, Statement statement) => new(
        List(part.Items("searches"), search => new Search(
            search.OneOf("pass", Wording.SearchPasses, Wording.Of),
            List(search.Optional("stages") is null ? [search] : search.Items("stages"), stage => ReadTally(stage, statement)),
            search.OneOf("ending", [Ending.Covered, Ending.Bounded, Ending.OutOfTime, Ending.Interrupted], Wording.Of))),
        part.Optional("proof") is { } proof ? OptionModule.OfObj(ProofModule.ofOutcome(ReadOutcome(proof))) : null);

    private static void WriteTally(Utf8JsonWriter json, Tally tally)
    {
        json.WriteNumber("cases", tally.Cases);
        json.WriteNumber("skipped", tally.Skipped);
        json.WritePropertyName("regions");
        json.WriteRawValue($"[{string.Join(", ", tally.Regions)}]");
        json.WriteStrings("least", tally.Extents.Select(extent => extent.Item1.ToString()));
        json.WriteStrings("most", tally.Extents.Select(extent => extent.Item2.ToString()));
        if (tally.Failure?.Value is not { } failure)
        {
            return;
        }

        json.WriteObject("failure", () =>
        {
            json.WriteStrings("case", failure.Case.Select(value => value.ToString()));
            json.WriteStrings("order", failure.Order.Select(key => key.ToString()));
            if (failure.Fault is Fault.Broken broken)
            {
                json.WriteNumber("clause", broken.clause);
            }
            else if (failure.Fault is Fault.Blocked blocked)
            {
                json.WriteString("obstacle", Wording.Of(blocked.Item1));
                json.WriteString("message", blocked.message);
            }
        });
    }

    private static Tally ReadTally(JsonElement tally, Statement statement) => new(
        tally.Member("cases").GetInt64(),
        tally.Member("skipped").GetInt64(),
        List(tally.Items("regions"), count => count.GetInt64()),
        ListModule.Zip(Integers(tally, "least"), Integers(tally, "most")),
        tally.Optional("failure") is { } failure ? OptionModule.OfObj(ReadFailure(failure, statement)) : null);

    private static Failure ReadFailure(JsonElement failure, Statement statement) => new(
        ListModule.OfSeq(statement.Variables.Zip(
            failure.Strings("case"),
            (variable, text) => variable.Item2.IsWord ? Value.NewWord(text) : Value.NewInteger(BigInteger.Parse(text)))),
        failure.Optional("clause") is { } clause ? Fault.NewBroken(clause.GetInt32())
        : failure.Optional("obstacle") is null ? Fault.WidthsDisagree
        : Fault.NewBlocked(failure.OneOf("obstacle", [Obstacle.Undefined, Obstacle.Endless, Obstacle.CoreFault], Wording.Of), failure.Text("message")),
        Integers(failure, "order"));

    private static ProofOutcome ReadOutcome(JsonElement proof) => proof.Text("outcome") switch
    {
        "proved" => ProofOutcome.Proved,
        "provedAtLevels" => ProofOutcome.NewProvedAtLevels(proof.Text("detail")),
        "disproved" => ProofOutcome.NewDisproved(List(proof.Member("at").EnumerateObject(), pair => Tuple.Create(pair.Name, pair.Value.ToString()))),
        "outOfReach" => ProofOutcome.NewOutOfReach(proof.Text("detail")),
        string other => throw new JsonException($"'{other}' is not the outcome of a proof"),
    };

    private static FSharpList<BigInteger> Integers(JsonElement owner, string name) => List(owner.Strings(name), BigInteger.Parse);

    private static FSharpList<TResult> List<T, TResult>(IEnumerable<T> items, Func<T, TResult> read) => ListModule.OfSeq(items.Select(read));
}
