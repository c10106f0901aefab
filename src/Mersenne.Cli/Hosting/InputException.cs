namespace Mersenne.Cli.Hosting;

/// <summary>A fault that the user can put right. Its message goes to standard error, and the exit code is 2.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    /// <summary>Going on with the other files would write over this one.</summary>
    public bool EndsRun { get; init; }
}
