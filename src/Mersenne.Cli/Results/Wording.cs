using Mersenne.Spec.Api;

namespace Mersenne.Cli.Results;

internal static class Wording
{
    /// <summary>A verdict, a pass or a profile, as options and JSON spell it.</summary>
    public static string Of(Enum name) => Keyword.ofEnum(name);

    public static string Count(long count, string noun, string? plural = null) =>
        $"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}";
}
