using System.CommandLine;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Commands;

internal static class EvalCommand
{
    public static Command Create(Host host)
    {
        var expression = new Argument<string>("EXPRESSION")
        {
            Description = "A number, a word or a condition in the claim language, with any definitions before it.",
        };
        var format = new FormatOption();
        var output = new OutOption();
        var command = new ToolCommand(
            "eval",
            "Compute the exact value of an expression.",
            "mersenne eval \"Z(100)\"",
            "mersenne eval \"word(21)\"",
            "mersenne eval \"f(n) := if(n < 2, n, f(n-1) + f(n-2)); f(100)\"")
        {
            expression, format, output,
        };
        command.SetAction(parsed => Run(host, parsed.GetRequiredValue(expression), format.Read(parsed), output.Open(parsed, host)));
        return command;
    }

    private static int Run(Host host, string expression, Format format, Destination destination)
    {
        EvalReport answer = TermsApi.Evaluate(expression);
        foreach (string note in answer.Notes)
        {
            host.Report(note);
        }

        if (format == Format.Json)
        {
            WriteJson(expression, answer, destination);
        }
        else
        {
            destination.WriteText(text => text.Line(answer.Text.Length == 0 ? "ε" : answer.Text));
        }

        return ExitCode.Success;
    }

    private static void WriteJson(string expression, EvalReport answer, Destination destination) => destination.WriteJson(json =>
    {
        json.WriteString("expression", expression);
        json.WriteString("kind", answer.Kind.ToString().ToLowerInvariant());
        json.WriteString("value", answer.Text);
    });
}
