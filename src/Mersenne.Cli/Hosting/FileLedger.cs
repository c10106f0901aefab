namespace Mersenne.Cli.Hosting;

/// <summary>
/// The files that a run reads and writes. It refuses an output that is also an input or another output, whichever is
/// named first. <c>TextFile</c> and <c>Destination</c> enter every file here, so a command need do nothing.
/// </summary>
internal sealed class FileLedger
{
    private readonly Lock _lock = new();
    private readonly Dictionary<FileIdentity, string> _inputs = [];
    private readonly Dictionary<FileIdentity, string> _outputs = [];

    public FileIdentity? StandardInput { get; init; }

    /// <summary>Null unless it is redirected to a file.</summary>
    public FileIdentity? StandardOutput { get; init; }

    public void AddInput(FileIdentity file, string name)
    {
        lock (_lock)
        {
            if (file == StandardOutput)
            {
                throw new InputException($"Standard output goes to the file that this command reads ({name}). Send it to another file.");
            }

            _inputs[file] = _outputs.TryGetValue(file, out string? output) ? throw Overwrite(output, name) : name;
        }
    }

    public void AddOutput(FileIdentity file, string name)
    {
        lock (_lock)
        {
            if (_inputs.TryGetValue(file, out string? input))
            {
                throw Overwrite(name, input);
            }

            if (!_outputs.TryAdd(file, name))
            {
                throw new InputException($"Two outputs both name '{name}'. Give each its own file.");
            }
        }
    }

    private static InputException Overwrite(string output, string input) =>
        new($"Writing '{output}' would replace the file that this command reads ({input}). Give the output another name.") { EndsRun = true };
}
