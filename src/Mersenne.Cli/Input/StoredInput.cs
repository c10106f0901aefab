using Mersenne.Cli.Hosting;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Input;

/// <summary>Loads a result or a baseline, for the library to read.</summary>
internal static class StoredInput
{
    private const int MostCharacters = 1 << 28;

    public static StoredFile Load(string path, Host host)
    {
        var file = new TextFile(path, host);
        return new StoredFile(file.Name, file.ReadAll(MostCharacters));
    }
}
