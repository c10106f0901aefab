using System.IO.Enumeration;
using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Arguments;

/// <summary>Windows shells leave * and ? in a path to the program.</summary>
internal static class Wildcards
{
    /// <summary>The matches in order, or the path itself if it is no pattern.</summary>
    public static string[] Expand(string path) =>
        Matches(path).Order(StringComparer.Ordinal).ToArray() is [_, ..] paths ? paths : throw new InputException($"No file matches '{path}'.");

    private static bool IsPattern(string path) => path.AsSpan().ContainsAny('*', '?') && !Path.Exists(path);

    private static IEnumerable<string> Matches(string path)
    {
        if (!IsPattern(path))
        {
            return [path];
        }

        string pattern = Path.GetFileName(path);
        return Matches(Path.GetDirectoryName(path) ?? "")
            .Where(folder => folder is "" || Directory.Exists(folder))
            .SelectMany(folder => new DirectoryInfo(folder is "" ? "." : folder).EnumerateFileSystemInfos("*", new EnumerationOptions())
                .Where(entry => FileSystemName.MatchesSimpleExpression(pattern, entry.Name, ignoreCase: OperatingSystem.IsWindows()))
                .Select(entry => Path.Join(folder, entry.Name)));
    }
}
