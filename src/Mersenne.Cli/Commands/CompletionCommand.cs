using System.CommandLine;
using System.CommandLine.Completions;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;

namespace Mersenne.Cli.Commands;

/// <summary>Prints a completion script made from the tree of commands, so pressing Tab starts no process.</summary>
internal static class CompletionCommand
{
    public static Command Create(Host host)
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell that will run the script." };
        shell.AcceptOnlyFromAmong("bash", "zsh", "fish");
        var command = new ToolCommand(
            "completion",
            "Print a script that completes commands and options in your shell.",
            "source <(mersenne completion bash)",
            "source <(mersenne completion zsh)",
            "mersenne completion fish | source")
        {
            shell,
        };
        command.SetAction(parsed =>
        {
            List<Rule> rules = [.. Rules(parsed.RootCommandResult.Command, "")];
            string script = parsed.GetValue(shell) switch
            {
                "bash" => Bash(rules),
                "zsh" => Zsh(rules),
                _ => Fish(rules),
            };
            Destination.Standard(host).WriteText(text => Array.ForEach(script.Split('\n'), line => text.Line(line)));
            return ExitCode.Success;
        });
        return command;
    }

    // Patterns match "COMMAND:PREVIOUS WORD", and the first match wins. With no word to offer, the shell offers files.
    private static IEnumerable<Rule> Rules(Command command, string name)
    {
        foreach (Option option in command.Options.Where(option => option.ValueType != typeof(bool) && option.Arity.MaximumNumberOfValues > 0))
        {
            yield return new Rule($"{name}:{option.Name}", Choices(option));
        }

        foreach (Command inner in command.Subcommands)
        {
            foreach (Rule rule in Rules(inner, name == "" ? inner.Name : name))
            {
                yield return name == "" ? rule : rule with { Pattern = rule.Pattern.Replace(":*", $":{inner.Name}") };
            }
        }

        IEnumerable<string> names = command.Subcommands.Concat<Symbol>(command.Options).Select(symbol => symbol.Name);
        yield return new Rule($"{name}:*", [.. names.Concat(command.Arguments.SelectMany(Choices)).Append("--help").Distinct()]);
    }

    private static string[] Choices(Symbol symbol) => [.. symbol.GetCompletions(CompletionContext.Empty).Select(item => item.Label)];

    private static string Cases(List<Rule> rules, Func<string, string, string> format) =>
        string.Join('\n', rules.Select(rule => "        " + format(rule.Pattern, string.Join(' ', rule.Words))));

    private static string Bash(List<Rule> rules) => $$"""
        _mersenne() {
            local command= offer=
            (( COMP_CWORD > 1 )) && command=${COMP_WORDS[1]}
            case "$command:${COMP_WORDS[COMP_CWORD-1]}" in
        {{Cases(rules, (pattern, words) => $"{pattern}) offer='{words}' ;;")}}
            esac
            COMPREPLY=($(compgen -W "$offer" -- "${COMP_WORDS[COMP_CWORD]}"))
        }
        complete -o default -F _mersenne mersenne
        """;

    private static string Zsh(List<Rule> rules) => $$"""
        _mersenne() {
            local command= offer=
            (( CURRENT > 2 )) && command=${words[2]}
            case "$command:${words[CURRENT-1]}" in
        {{Cases(rules, (pattern, words) => $"{pattern}) offer='{words}' ;;")}}
            esac
            compadd -- ${=offer} || _files
        }
        (( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }
        compdef _mersenne mersenne
        """;

    private static string Fish(List<Rule> rules) => $$"""
        function __mersenne_offer
            set -l words (commandline -opc)
            switch "$words[2]:$words[-1]"
        {{Cases(rules, (pattern, words) => $"case '{pattern}'; string split -n ' ' -- '{words}'")}}
            end
        end
        complete -c mersenne -a '(__mersenne_offer)'
        """;

    private sealed record Rule(string Pattern, string[] Words);
}
