using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Commands;

internal static class AuditCommand
{
    public static Command Create(Host host)
    {
        var selector = new SelectorArgument(ArgumentArity.OneOrMore);
        var at = new Option<string[]>("--at") { Description = "Explain one case. Give it once for each variable; a value is an expression or a word.", HelpName = "NAME=VALUE" };
        var graphviz = new Option<string>("--graphviz") { Description = "Write the automata of the proof to this file, as Graphviz graphs.", HelpName = "FILE" };
        var smtLib = new SmtLibOption();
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
            smtLib,
            format,
            output,
        };
        var options = new RunOptions(command, hasProfile: true, hasShard: false);
        command.SetAction(parsed =>
        {
            (RunRequest request, Format form, Destination destination) = (options.Read(parsed), format.Read(parsed), output.Open(parsed, host));
            Destination? graphs = parsed.GetValue(graphviz) is { } path ? Destination.Open(path, host) : null;
            Assignment[] assignments = [.. (parsed.GetValue(at) ?? []).Select(ReadAssignment)];
            SmtLibFolder? folder = assignments is not [] && parsed.GetValue(smtLib) is not null
                ? throw new InputException("One case has no proof to write. Give either --at or --smtlib.")
                : smtLib.Open(parsed, host, request);
            AuditReport audit = CatalogueApi.Audit(request, selector.Read(parsed), assignments, host.ObserveInterrupt());
            Write(destination, form, audit, isSingleCase: assignments.Length > 0);
            folder?.Write(audit.Deductions());
            if (graphs is not null)
            {
                WriteGraphs(graphs, audit);
            }

            return ResultOutput.ExitCodeOf(audit.Result);
        });
        return command;
    }

    private static Assignment ReadAssignment(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, string value] && !HasCommaOutsideBrackets(value)
            ? new Assignment(name, value)
            : throw new InputException($"Each --at takes one NAME=VALUE, as in --at l=3 --at mu=20, not '{text}'.");

    private static bool HasCommaOutsideBrackets(string value) =>
        value.Index().Any(at => at.Item == ',' && value.AsSpan(0, at.Index).CountAny('(', '{') == value.AsSpan(0, at.Index).CountAny(')', '}'));

    private static void Write(Destination destination, Format format, AuditReport audit, bool isSingleCase)
    {
        if (format == Format.Json)
        {
            destination.Write(audit.WriteJson);
        }
        else
        {
            destination.WriteText(text => new AuditText(text, audit).Write(isSingleCase));
        }
    }

    private static void WriteGraphs(Destination destination, AuditReport audit)
    {
        if (audit.Automata is [])
        {
            throw new InputException($"There is no automaton to export: the automata alone did not prove any part of {audit.Result.Entry.Id}.");
        }

        destination.Write(stream => Array.ForEach(audit.Automata, step => stream.Write(System.Text.Encoding.UTF8.GetBytes(step.Graphviz() + "\n"))));
    }
}
