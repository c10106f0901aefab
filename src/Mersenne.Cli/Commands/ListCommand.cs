using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Results;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Host host)
    {
        var selectors = new SelectorArgument(ArgumentArity.ZeroOrMore);
        var format = new FormatOption();
        var output = new OutOption();
        var command = new ToolCommand("list", "Show catalogue entries as formulas.", "mersenne list", "mersenne list 8.6 9") { selectors, format, output };
        command.SetAction(parsed => List(format.Read(parsed), output.Open(parsed, host), CatalogueApi.List(selectors.Read(parsed))));
        return command;
    }

    private static int List(Format format, Destination destination, ListReport list)
    {
        if (format == Format.Json)
        {
            destination.Write(list.WriteJson);
            return ExitCode.Success;
        }

        destination.WriteText(text =>
        {
            foreach (StatementReport statement in list.Entries)
            {
                StatementText.Write(text, statement);
                if (statement.Entry is { Uses: [_, ..] uses, AliasOf: null })
                {
                    text.Hanging("  ", Styled.Faint($"Uses {string.Join(", ", uses)}."));
                }

                text.Line();
            }

            text.Line($"{Wording.Count(list.Entries.Length, "entry", "entries")}.");
        });
        return ExitCode.Success;
    }
}
