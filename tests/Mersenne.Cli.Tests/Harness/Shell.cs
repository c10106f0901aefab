using System.Diagnostics;

namespace Mersenne.Cli.Tests.Harness;

/// <summary>Runs the tool as a process of its own, for what needs real links, redirections, limits or signals.</summary>
internal static class Shell
{
    /// <summary>Runs a bash script in the folder. <c>"${mersenne[@]}"</c> is the tool.</summary>
    public static Outcome Run(ScratchFolder folder, string script)
    {
        string[] arguments = ["-c", $"mersenne=(dotnet \"$0\"); {script}", typeof(Program).Assembly.Location];
        using Process bash = Process.Start(new ProcessStartInfo("bash", arguments)
        {
            WorkingDirectory = folder.PathOf(""),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        Task<string> output = bash.StandardOutput.ReadToEndAsync();
        Task<string> error = bash.StandardError.ReadToEndAsync();
        if (!bash.WaitForExit(TimeSpan.FromMinutes(3)))
        {
            bash.Kill(entireProcessTree: true);
            Assert.Fail($"This did not end: {script}");
        }

        return new Outcome(bash.ExitCode, output.Result, error.Result);
    }
}

internal sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs the devices and signals of Linux.";
}
