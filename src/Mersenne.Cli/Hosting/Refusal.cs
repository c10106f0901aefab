using Microsoft.FSharp.Core;

namespace Mersenne.Cli.Hosting;

internal static class Refusal
{
    /// <summary>The value of a result whose error is a message for the user.</summary>
    public static T OrRefuse<T>(this FSharpResult<T, string> result) =>
        result.IsOk ? result.ResultValue : throw new InputException(result.ErrorValue);
}
