namespace Mersenne.Guard;

/// <summary>The part of the core that scripts/mutation is measuring.</summary>
internal static class Scope
{
    /// <summary>Null in an ordinary run.</summary>
    public static string? Name { get; } = Environment.GetEnvironmentVariable("MUTATION_SCOPE");

    public static bool FillsTables => Name is "tables" or "base-q-table";

    public static bool IsOfAnyBase => Name is "base-q" or "base-q-table";
}
