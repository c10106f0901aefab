using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec;

namespace Mersenne.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Host host)
    {
        var selectors = new SelectorArgument(ArgumentArity.ZeroOrMore);
        var format = new FormatOption();
        var output = new OutOption();
        var command = new ToolCommand("list", "Show catalogue entries as formulas.", "mersenne list", "mersenne list 8.6 9") { selectors, format, output };
        command.SetAction(parsed => List(format.Read(parsed), output.Open(parsed, host), selectors.Read(parsed)));
        return command;
    }

    private static int List(Format format, Destination destination, Entry[] entries)
    {
        if (format == Format.Json)
        {
            destination.WriteJson(json => ResultJson.WriteList(json, entries));
            return ExitCode.Success;
        }

        destination.WriteText(text =>
        {
            foreach (Entry entry in entries)
            {
                StatementText.Write(text, entry);
                if (!entry.Uses.IsEmpty && entry.AliasOf is null)
                {
                    text.Hanging("  ", Styled.Faint($"Uses {string.Join(", ", entry.Uses)}."));
                }

                text.Line();
            }

            text.Line($"{Wording.Count(entries.Length, "entry", "entries")}.");
        });
        return ExitCode.Success;
    }
}
