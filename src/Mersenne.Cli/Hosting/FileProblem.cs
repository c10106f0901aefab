namespace Mersenne.Cli.Hosting;

/// <summary>Puts the failure of a file operation into the user's terms.</summary>
internal static class FileProblem
{
    public static bool Is(Exception problem) => problem is IOException or UnauthorizedAccessException;

    /// <summary>The runtime reports a write past the limit on a file's size as an argument out of range.</summary>
    public static bool IsOfWriting(Exception problem) => Is(problem) || problem is ArgumentOutOfRangeException;

    public static InputException Explain(string verb, string path, Exception problem)
    {
        string reason = problem switch
        {
            FileNotFoundException => "there is no such file",
            DirectoryNotFoundException => "its folder does not exist",
            PathTooLongException => "the name is too long",
            ArgumentOutOfRangeException => "it would pass the limit on the size of a file",
            UnauthorizedAccessException when Directory.Exists(path) => "it is a folder",
            UnauthorizedAccessException => "permission is denied",

            // The runtime appends a path, which may be that of a draft.
            _ => problem.Message.Split(" : '")[0].TrimEnd('.'),
        };
        return new InputException($"Cannot {verb} '{path}': {reason}.");
    }
}
