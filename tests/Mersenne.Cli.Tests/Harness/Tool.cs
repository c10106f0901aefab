using System.Text;
using System.Text.Json;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;

namespace Mersenne.Cli.Tests.Harness;

internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    /// <summary>The output on one line, for assertions that should not depend on where it wraps.</summary>
    public string Unwrapped => string.Join(' ', Output.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}\n{Error}{Output}");
        return this;
    }

    public void WasRefused(string reason)
    {
        Assert.Contains(reason, Error);
        Assert.Equal(2, ExitCode);
        Assert.Empty(Output);
    }
}

/// <summary>Runs the tool in this process: <c>Tool.Run(…)</c>, or <c>new Tool { Input = … }.Invoke(…)</c>.</summary>
internal sealed class Tool
{
    public string Input { get; init; } = "";

    public Screen Screen { get; init; } = Screen.Plain;

    public CancellationToken Interrupt { get; init; }

    public static Outcome Run(params string[] arguments) => new Tool().Invoke(arguments);

    public Outcome Invoke(params string[] arguments) => Capture(host => Program.Run(arguments, host));

    public Outcome Capture(Func<Host, int> run)
    {
        var output = new MemoryStream();
        var error = new StringWriter();
        int code = run(new Host
        {
            OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(Input)),
            Output = output,
            Error = error,
            Screen = Screen,
            CatchInterrupt = () => Interrupt,
        });
        return new Outcome(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
