using PuppeteerSharp;

namespace Mersenne.Cli.Tests.Report;

/// <summary>The system's own browser. Nothing is downloaded.</summary>
internal static class Chromium
{
    public static string? Executable { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }.Select(name => Path.Join(folder, name)))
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
