using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Input;

namespace Mersenne.Cli.Oeis;

/// <summary>The files of a run, and where each entry is to be found. It holds paths, and reads an entry when it is wanted.</summary>
internal sealed partial class EntryShelf
{
    private readonly Host _host;
    private readonly string? _data;
    private readonly Action<string> _complain;
    private readonly List<string> _files = [];
    private readonly Dictionary<string, string> _given = [];
    private readonly Dictionary<string, EntryText[]> _piped = [];

    /// <summary>Reads each file once, to learn its A-numbers. A bad one is reported to <paramref name="complain"/> and left out.</summary>
    public EntryShelf(IEnumerable<string> arguments, string? data, Host host, Action<string> complain)
    {
        (_host, _data, _complain) = (host, data, complain);
        if (data is not null && !Directory.Exists(data))
        {
            throw new InputException($"--data takes a folder, and '{data}' is none.");
        }

        using var identity = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (string path in arguments.SelectMany(argument => Attempt(() => FilesOf(argument)) ?? []).Distinct())
        {
            Attempt(() => Take(path, identity));
        }

        Identity = Convert.ToHexStringLower(identity.GetHashAndReset(), 0, 8);
    }

    /// <summary>How many entries were given.</summary>
    public int Count { get; private set; }

    /// <summary>A digest of their numbers and formulas, in order.</summary>
    public string Identity { get; }

    /// <summary>The entries that were given, each with its file.</summary>
    public IEnumerable<(EntryText Entry, string Path)> Given() => _files.SelectMany(path => Read(path).Select(entry => (entry, path)));

    /// <summary>An entry that was given or is in the data folder.</summary>
    public (EntryText Entry, string Path)? Find(string number) =>
        (_given.GetValueOrDefault(number) ?? InData(number)) is { } path
        && Attempt(() => Read(path).FirstOrDefault(entry => entry.Number == number) ?? throw new InputException($"{path} does not hold {number}.")) is { } found
            ? (found, path)
            : null;

    /// <summary>The b-file beside the entry, in the data folder, or where the data repository keeps it.</summary>
    public string? BFileOf(string number, string? entryPath)
    {
        string name = $"b{number[1..]}.txt", stored = Path.Join("files", number[..4], name);
        string? folder = entryPath is null || _piped.ContainsKey(entryPath) ? null : Path.GetDirectoryName(Path.GetFullPath(entryPath));
        string?[] places =
        [
            folder is null ? null : Path.Join(folder, name),
            _data is null ? null : Path.Join(_data, name),
            _data is null ? null : Path.Join(_data, stored),
            Path.GetFileName(folder) == number[..4] ? Path.GetFullPath(Path.Join(folder, "..", "..", stored)) : null,
        ];
        return Array.Find(places, File.Exists);
    }

    [GeneratedRegex("^[Aa]([0-9]{1,6})$")]
    private static partial Regex ANumber();

    private string? InData(string number)
    {
        string[] names = [$"{number}.seq", Path.Join("seq", number[..4], $"{number}.seq"), Path.Join(number[..4], $"{number}.seq"), $"{number}.txt"];
        return _data is null ? null : names.Select(name => Path.Join(_data, name)).FirstOrDefault(File.Exists);
    }

    private string[] FilesOf(string argument)
    {
        if (ANumber().Match(argument) is { Success: true } match && !File.Exists(argument))
        {
            string number = "A" + match.Groups[1].Value.PadLeft(6, '0');
            return [InData(number) ?? throw new InputException(
                _data is null ? $"{number} is an A-number, and nothing is fetched. Give its file, or a folder with --data." : $"{number} is not in {_data}.")];
        }

        return !Directory.Exists(argument) ? Wildcards.Expand(argument)
            : Directory.GetFiles(argument, "*.seq", SearchOption.AllDirectories) is [_, ..] paths ? [.. paths.Order(StringComparer.Ordinal)]
            : throw new InputException($"The folder {argument} has no .seq file.");
    }

    private string Take(string path, IncrementalHash identity)
    {
        // A pipe has no length, and can be read only once.
        if (path == "-" || (File.Exists(path) && (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)) is not FileInfo { Exists: true, Length: > 0 }))
        {
            _piped[path] = [.. Read(path)];
        }

        string[] numbers = [.. Read(path).Select(entry =>
        {
            identity.AppendData(Encoding.UTF8.GetBytes(string.Join('\n', [entry.Number, .. entry.Formulas.Select(line => line.Text)])));
            return entry.Number;
        })];
        Array.ForEach(numbers, number => _given.TryAdd(number, path));
        Count += numbers.Length;
        _files.Add(path);
        return path;
    }

    private IEnumerable<EntryText> Read(string path)
    {
        var file = new TextFile(path, _host);
        return _piped.GetValueOrDefault(path) ?? EntryFile.Read(file).Select(entry => entry.Offset is not null ? entry
            : throw file.Problem(entry.Terms[0].Line, $"{entry.Number} has no %O line, so the index of this first term is not known."));
    }

    private T? Attempt<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (problem is InputException { EndsRun: false } || FileProblem.Is(problem))
        {
            _complain(problem.Message);
            return null;
        }
    }
}
