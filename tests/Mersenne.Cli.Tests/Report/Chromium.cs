using PuppeteerSharp;

namespace Mersenne.Cli.Tests.Report;

/// <summary>The system's own browser. Nothing is downloaded.</summary>
internal static class Chromium
{
    // Chrome comes first: where both are installed, as on GitHub's Ubuntu image, Chromium may have no usable sandbox.
    public static string? Executable { get; } = new[] { "google-chrome", "chromium", "chromium-browser", "chrome.exe" }
        .SelectMany(name => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Join(folder, name)))
        .FirstOrDefault(File.Exists);

    public static Task<IBrowser> Launch() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = Executable,
        Timeout = 120_000,
        Args =
        [
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",

            // Chromium's sandbox refuses to start as root.
            .. Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? new[] { "--no-sandbox" } : [],
        ],
    });
}

internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.Executable is null ? "There is no Chromium on the PATH." : null;
}
