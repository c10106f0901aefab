using System.Buffers;
using System.Text;
using System.Text.Json;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;
using Mersenne.Cli.Output;
using Mersenne.Spec;
using Microsoft.FSharp.Collections;

namespace Mersenne.Cli.Results;

/// <summary>A baseline as JSON, with one line for each function and each clause so that a diff shows what moved.</summary>
internal static class BaselineFile
{
    public static void Write(Utf8JsonWriter json, Snapshot snapshot)
    {
        WriteLines(json, "functions", snapshot.Functions, (line, function) =>
        {
            line.WriteString("function", function.Function);
            line.WriteObject("digests", () => function.Digests.ToList().ForEach(block => line.WriteString(block.Item1, block.Item2)));
        });
        WriteLines(json, "statements", snapshot.Statements, (line, statement) =>
        {
            line.WriteString("id", statement.Id);
            line.WriteString("verdict", Wording.Of(statement.Verdict));
            line.WriteNumber("cases", statement.Cases);
        });
        WriteLines(json, "clauses", snapshot.Statements.SelectMany(statement => statement.Clauses.Select(clause => (statement.Id, Record: clause))), (line, clause) =>
        {
            line.WriteString("id", clause.Id);
            line.WriteString("clause", clause.Record.Clause);
            line.WriteString("fingerprint", clause.Record.Fingerprint);
            line.WriteStrings("domain", clause.Record.Domain);
            line.WriteBoolean("huge", clause.Record.OnHugeInputs);
        });
    }

    public static Snapshot Read(string path, Host host) => JsonFile.Read(path, host, "a baseline", root =>
    {
        IEnumerable<FunctionRecord> functions = root.Items("functions").Select(function => new FunctionRecord(
            function.Text("function"),
            ListModule.OfSeq(function.Member("digests").EnumerateObject().Select(block => Tuple.Create(block.Name, block.Value.ToString())))));
        ILookup<string, ClauseRecord> clauses = root.Items("clauses").ToLookup(clause => clause.Text("id"), clause => new ClauseRecord(
            clause.Text("clause"), clause.Text("fingerprint"), ListModule.OfSeq(clause.Strings("domain")), clause.Member("huge").GetBoolean()));
        IEnumerable<StatementRecord> statements = root.Items("statements").Select(statement => new StatementRecord(
            statement.Text("id"),
            statement.OneOf("verdict", OutcomeModule.all, Wording.Of),
            statement.Member("cases").GetInt64(),
            ListModule.OfSeq(clauses[statement.Text("id")])));
        var snapshot = new Snapshot(ListModule.OfSeq(functions), ListModule.OfSeq(statements));

        // A baseline that records nothing would pass whatever changed.
        return snapshot.Functions.IsEmpty || snapshot.Statements.IsEmpty || clauses.Count == 0 || snapshot.Functions.Any(function => function.Digests.IsEmpty)
            ? throw new JsonException("one of its lists is empty")
            : snapshot;
    });

    private static void WriteLines<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> writeMembers)
    {
        string Line(T item)
        {
            var buffer = new ArrayBufferWriter<byte>();
            using (var line = new Utf8JsonWriter(buffer, json.Options with { Indented = false }))
            {
                line.WriteStartObject();
                writeMembers(line, item);
                line.WriteEndObject();
            }

            return Encoding.UTF8.GetString(buffer.WrittenSpan);
        }

        json.WritePropertyName(name);
        json.WriteRawValue($"[\n    {string.Join(",\n    ", items.Select(Line))}\n  ]");
    }
}
