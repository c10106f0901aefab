using System.Text.Json;
using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Input;

/// <summary>Reads a JSON file that this tool wrote, and names what is wrong with one that it did not.</summary>
internal static class JsonFile
{
    private const int MostCharacters = 1 << 28;

    /// <summary><paramref name="kind"/> says what the file should be, as in "a baseline".</summary>
    public static T Read<T>(string path, Host host, string kind, Func<JsonElement, T> read)
    {
        var file = new TextFile(path, host);
        string text = file.ReadAll(MostCharacters);
        try
        {
            JsonElement root = JsonElement.Parse(text.AsSpan().TrimEnd());
            int schema = root.Member("schema").GetInt32();
            return schema > Output.Json.Schema
                ? throw new InputException($"{file.Name} has format {schema}, from a later version. This version reads format {Output.Json.Schema}: update mersenne.")
                : schema < 1 ? throw new JsonException($"there is no format {schema}") : read(root);
        }
        catch (Exception problem) when (IsMalformed(problem))
        {
            string reason = problem switch
            {
                _ when string.IsNullOrWhiteSpace(text) => "it is empty",
                JsonException { LineNumber: { } line } => $"its JSON breaks off at line {line + 1}",
                JsonException => problem.Message,
                _ => "a value has the wrong form",
            };
            throw new InputException($"{file.Name} is damaged or is not {kind}: {reason}.");
        }
    }

    public static bool IsMalformed(Exception problem) =>
        problem is JsonException or InvalidOperationException or FormatException or OverflowException or ArgumentException or KeyNotFoundException;

    public static JsonElement? Optional(this JsonElement owner, string name) =>
        owner.TryGetProperty(name, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public static JsonElement Member(this JsonElement owner, string name) => owner.Optional(name) ?? throw new JsonException($"\"{name}\" is missing");

    public static string Text(this JsonElement owner, string name) => owner.Member(name).GetString()!;

    public static IEnumerable<JsonElement> Items(this JsonElement owner, string name) => owner.Member(name).EnumerateArray();

    public static IEnumerable<string> Strings(this JsonElement owner, string name) =>
        owner.Items(name).Select(item => item.GetString() ?? throw new JsonException($"\"{name}\" holds a null"));

    public static T OneOf<T>(this JsonElement owner, string name, IEnumerable<T> choices, Func<T, string> spell)
        where T : class =>
        choices.FirstOrDefault(choice => spell(choice) == owner.Text(name)) ?? throw new JsonException($"\"{name}\" cannot be '{owner.Text(name)}'");
}
