using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec;

namespace Mersenne.Cli.Commands;

internal static class AuditCommand
{
    public static Command Create(Host host)
    {
        var selector = new SelectorArgument(ArgumentArity.OneOrMore);
        var at = new Option<string[]>("--at") { Description = "Explain one case. Give it once for each variable; a value is an expression or a word.", HelpName = "NAME=VALUE" };
        var graphviz = new Option<string>("--graphviz") { Description = "Write the automata of the proof to this file, as Graphviz graphs.", HelpName = "FILE" };
        var format = new FormatOption();
        var output = new OutOption();
        var command = new ToolCommand(
            "audit",
            "Examine one entry: its evidence, a worked example, how sharp its bounds are, and its near-misses.",
            "mersenne audit 9.5",
            "mersenne audit 9.5 --at l=3 --at mu=2^100-1",
            "mersenne audit 4.1 --graphviz proof.dot")
        {
            selector,
            at,
            graphviz,
            format,
            output,
        };
        var options = new RunOptions(command, hasProfile: true, hasShard: false);
        command.SetAction(parsed =>
        {
            (Run run, Format form, Destination destination) = (options.Read(parsed), format.Read(parsed), output.Open(parsed, host));
            Destination? graphs = parsed.GetValue(graphviz) is { } path ? Destination.Open(path, host) : null;
            string[] assignments = parsed.GetValue(at) ?? [];
            Audit audit = Examine(run, OnlyOne(selector.Read(parsed)), assignments, host.ObserveInterrupt());
            Write(destination, form, run, audit, isSingleCase: assignments.Length > 0);
            if (graphs is not null)
            {
                WriteGraphs(graphs, audit);
            }

            return Run.ExitCodeOf([audit.Result]);
        });
        return command;
    }

    private static Entry OnlyOne(Entry[] entries) => entries is [Entry only]
        ? only
        : throw new InputException($"An audit takes one entry, and that selects {entries.Length}: {string.Join(", ", entries.Select(entry => entry.Id))}.");

    private static Audit Examine(Run run, Entry entry, string[] assignments, CancellationToken interrupt)
    {
        if (assignments.Length == 0)
        {
            return AuditModule.run(run.Settings, entry, interrupt);
        }

        IEnumerable<Tuple<string, string>> given = assignments.Select(assignment => assignment.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, string value]
            && !HasCommaOutsideBrackets(value)
            ? Tuple.Create(name, value)
            : throw new InputException($"Each --at takes one NAME=VALUE, as in --at l=3 --at mu=20, not '{assignment}'."));
        var audit = SingleCase.audit(run.Settings, entry, given, interrupt);
        return audit.IsOk ? audit.ResultValue : throw new InputException(audit.ErrorValue);
    }

    private static bool HasCommaOutsideBrackets(string value) =>
        value.Index().Any(at => at.Item == ',' && value.AsSpan(0, at.Index).CountAny('(', '{') == value.AsSpan(0, at.Index).CountAny(')', '}'));

    private static void Write(Destination destination, Format format, Run run, Audit audit, bool isSingleCase)
    {
        if (format == Format.Json)
        {
            destination.WriteJson(json => ResultJson.Write(json, run, [audit.Result], _ => AuditJson.Write(json, audit)));
        }
        else
        {
            destination.WriteText(text => new AuditText(text, run, audit).Write(isSingleCase));
        }
    }

    private static void WriteGraphs(Destination destination, Audit audit)
    {
        ProofStep[] steps = [.. AuditJson.ProofSteps(audit)];
        if (steps.Length == 0)
        {
            throw new InputException($"There is no automaton to export: the proof pass did not prove any part of {audit.Result.Entry.Id}.");
        }

        destination.Write(stream => Array.ForEach(steps, step => stream.Write(System.Text.Encoding.UTF8.GetBytes(step.Graphviz.Invoke(null!) + "\n"))));
    }
}
