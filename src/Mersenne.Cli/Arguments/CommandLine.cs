using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Reflection;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;

namespace Mersenne.Cli.Arguments;

/// <summary>Parses the arguments, and answers --help, --version and bad usage.</summary>
internal static class CommandLine
{
    public static string Version =>
        typeof(CommandLine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+')[0];

    public static int Invoke(Command[] commands, string[] arguments, Host host)
    {
        var version = new Option<bool>("--version") { Description = "Show the version." };
        ToolCommand root = Root(commands, version);

        // A formula may start with "-" or "@", and is then neither a bundle of options nor a response file.
        var syntax = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
        ParseResult parsed = root.Parse(arguments.Length == 0 ? ["--help"] : WithFormulasLast(arguments), syntax);

        if (parsed.Action is HelpAction help)
        {
            return ShowHelp(help, parsed, host);
        }

        if (parsed.GetResult(version) is { Implicit: false })
        {
            Destination.Standard(host).WriteText(text => text.Line(Version));
            return ExitCode.Success;
        }

        if (UsageProblem(parsed, arguments) is { } problem)
        {
            throw new InputException($"{problem}\nSee '{Path(parsed.CommandResult)} --help'.");
        }

        return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    }

    // The parser would cut "-h=5 for h>=0" at its "=" and find an option. After "--" it is left whole.
    private static string[] WithFormulasLast(string[] arguments)
    {
        string[] before = [.. arguments.TakeWhile(argument => argument != "--")];
        string[] formulas = [.. before.Where(IsFormulaLikeOption)];
        return formulas is []
            ? arguments
            : [.. before.Where(argument => !IsFormulaLikeOption(argument)), "--", .. formulas, .. arguments.Skip(before.Length + 1)];
    }

    // Help takes no value. -o=FILE does, but a file's name holds no relation or range.
    private static bool IsFormulaLikeOption(string argument) =>
        argument is ['-', 'h', '=' or ':', ..]
        || (argument is ['-', 'o', '=', ..] && (argument.AsSpan().ContainsAny("<>≤≥") || argument.Contains(" for o")));

    private static ToolCommand Root(Command[] commands, Option version)
    {
        var root = new ToolCommand(
            "mersenne",
            "Checks theorems and formulas about the Mersenne representation, the Conolly sequence and their solitons.",
            "mersenne check",
            "mersenne audit 9.5",
            "mersenne claim \"A080578(n) = A055938(n-1) + 2 for n >= 2\"")
        {
            new HelpOption("--help", "-h") { Description = "Show help, with examples." },
            version,
        };
        foreach (Command command in commands)
        {
            root.Add(command);
        }

        return root;
    }

    private static int ShowHelp(HelpAction help, ParseResult parsed, Host host)
    {
        var page = new StringWriter { NewLine = "\n" };
        help.MaxWidth = host.Screen.Width;
        parsed.Invoke(new InvocationConfiguration { Output = page });
        Destination.Standard(host).WriteText(text =>
        {
            foreach (string line in page.ToString().TrimEnd().Split('\n'))
            {
                text.Line(line.TrimEnd());
            }

            if (parsed.CommandResult.Command is ToolCommand command)
            {
                text.Line();
                text.Line("Examples:");
                foreach (string example in command.Examples)
                {
                    text.Line("  ", example);
                }
            }
        });
        return ExitCode.Success;
    }

    private static string? UsageProblem(ParseResult parsed, string[] arguments)
    {
        Command command = parsed.CommandResult.Command;

        // The parser would take a mistyped option for the value of an argument.
        IEnumerable<string> loose = parsed.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens).Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        if (!arguments.Contains("--") && loose.FirstOrDefault(LooksLikeOption) is { } option)
        {
            return $"There is no option '{option}'.{Suggestion(option.Split('=')[0], command.Options.Concat(parsed.RootCommandResult.Command.Options))}";
        }

        if (parsed.UnmatchedTokens is [string extra, ..])
        {
            return command.Subcommands.Count > 0
                ? $"There is no command '{extra}'.{Suggestion(extra, command.Subcommands)}"
                : $"'{extra}' is one argument too many. Put quotes around text that has spaces.";
        }

        return parsed.Errors is [ParseError first, ..] ? first.Message.ReplaceLineEndings(" ").Replace("\t", "") : null;
    }

    private static bool LooksLikeOption(string token) => token is ['-', '-', char first, ..] && char.IsAsciiLetter(first);

    private static string Suggestion(string typed, IEnumerable<Symbol> known)
    {
        int Distance(string name) => Fastenshtein.Levenshtein.Distance(typed.ToLowerInvariant(), name);
        string? nearest = known.Select(symbol => symbol.Name).MinBy(Distance);
        return nearest is not null && Distance(nearest) <= 2 ? $" Did you mean '{nearest}'?" : "";
    }

    private static string Path(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{Path(parent)} {result.Command.Name}" : result.Command.Name;
}
