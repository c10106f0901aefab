using System.Text.Json;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.Results;

/// <summary>The JSON of list, check, audit, claim and merge.</summary>
internal static class ResultJson
{
    public static void WriteList(Utf8JsonWriter json, IEnumerable<Entry> entries) => json.WriteObjects("results", entries, entry =>
    {
        WriteEntry(json, entry);
        json.WriteObjects("parts", entry.Parts, part => WritePart(json, part));
    });

    public static void Write(Utf8JsonWriter json, Run run, IEnumerable<EntryResult> results, Action<EntryResult>? writeMore = null)
    {
        json.WriteInteger("seed", run.Settings.Seed);
        json.WriteString("version", CommandLine.Version);
        json.WriteString("build", run.Build);
        json.WriteObject("settings", () => WriteSettings(json, run));
        if (run.Shard is { } shard)
        {
            json.WriteObject("shard", () =>
            {
                json.WriteNumber("index", shard.Index);
                json.WriteNumber("count", shard.Count);
            });
        }

        json.WriteObjects("results", results, result =>
        {
            WriteEntry(json, result.Entry);
            WriteOutcome(json, run, result);
            writeMore?.Invoke(result);
            json.WriteObjects("parts", result.Parts, part =>
            {
                WritePart(json, part.Part);
                json.WriteString("verdict", part.Outcome is { } outcome ? Wording.Of(outcome.Value) : null);
                json.WriteObjects("regions", part.Regions, region =>
                {
                    json.WriteString("name", region.Item1);
                    json.WriteNumber("cases", region.Item2);
                });
                EvidenceJson.Write(json, part.Evidence, withStages: run.Shard is not null);
            });
        });
    }

    public static void WriteClaimExtras(Utf8JsonWriter json, ClaimExtras extras)
    {
        json.WriteStrings("notes", extras.Notes);
        if (extras.Suggestion is not { } suggestion)
        {
            json.WriteNull("suggestion");
            return;
        }

        json.WriteObject("suggestion", () =>
        {
            json.WriteString("change", suggestion.Change);
            json.WriteString("claim", suggestion.Result.Entry.Title);
            json.WriteString("verdict", Wording.Of(suggestion.Result.Outcome));
            WriteCounts(json, "cases", suggestion.Result.Cases);
        });
    }

    public static void WriteValues(Utf8JsonWriter json, string name, IEnumerable<Tuple<string, Value>>? values)
    {
        if (values is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteObject(name, () => values.ToList().ForEach(pair => json.WriteString(pair.Item1, pair.Item2.ToString())));
    }

    private static void WriteSettings(Utf8JsonWriter json, Run run)
    {
        json.WriteString("command", run.Command);
        json.WriteString("profile", run.Profile);
        json.WriteString("passes", run.Passes is null ? null : string.Join(',', run.Passes.Select(Wording.Of)));
        json.WriteString("upTo", run.UpTo?.ToString());
        json.WriteString("time", run.Time?.TotalSeconds.ToString());
        json.WriteString("cases", run.Cases?.ToString());
        json.WriteString("bits", run.Bits?.ToString());
    }

    private static void WriteEntry(Utf8JsonWriter json, Entry entry)
    {
        json.WriteString("id", entry.Id);
        json.WriteString("label", entry.Label);
        json.WriteString("kind", EntryKindModule.name(entry.Kind).ToLowerInvariant());
        json.WriteString("title", entry.Title);
        json.WriteString("note", entry.Note?.Value);
        json.WriteString("aliasOf", entry.AliasOf?.Value);
        json.WriteStrings("uses", entry.Uses);
        json.WriteString("fingerprint", SnapshotModule.fingerprint(entry));
    }

    private static void WritePart(Utf8JsonWriter json, Part part)
    {
        json.WriteString("role", Wording.Of(part.Role));
        json.WriteStrings("variables", part.Statement.Variables.Select(variable => variable.Item1));
        json.WriteStrings("hypotheses", part.Statement.Hypotheses.Select(Plain));
        json.WriteStrings("where", part.Statement.Abbreviations.Select(named => $"{named.Item1} = {Print.term(Notation.Plain, named.Item2)}"));
        json.WriteObjects("clauses", part.Statement.Clauses, clause =>
        {
            json.WriteString("name", clause.Name);
            json.WriteString("formula", Plain(clause.Formula));
        });
        json.WriteString("smallOnly", part.SmallOnly?.Value);
    }

    private static void WriteOutcome(Utf8JsonWriter json, Run run, EntryResult result)
    {
        json.WriteString("verdict", Wording.Of(result.Outcome));
        json.WriteString("reason", Explanation.summary(result)?.Value);
        WriteCounts(json, "cases", result.Cases);
        WriteCounts(json, "skipped", result.Skipped);
        json.WriteNumber("largestBits", result.LargestBits);
        WriteValues(json, "counterexample", result.Counterexample?.Value.Values);
        if (result.Counterexample?.Value is { } failure)
        {
            json.WriteObject("failure", () =>
            {
                json.WriteString("pass", Wording.Of(failure.Pass));
                json.WriteBoolean("least", failure.IsLeast);
                json.WriteString("clause", failure.Clause?.Value.Name);
                json.WriteObjects("sides", failure.Sides, side =>
                {
                    json.WriteString("term", side.Item1);
                    json.WriteString("value", side.Item2);
                });
                json.WriteString("problem", CounterexampleModule.problem(failure)?.Value);
                json.WriteString("repeat", run.Repeat(result.Entry));
            });
        }
    }

    private static void WriteCounts(Utf8JsonWriter json, string name, Func<Pass, long> count) =>
        json.WriteObject(name, () => Array.ForEach(Wording.SearchPasses, pass => json.WriteNumber(Wording.Of(pass), count(pass))));

    private static string Plain(Formula formula) => Print.formula(Notation.Plain, formula);
}
