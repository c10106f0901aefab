using System.Runtime.CompilerServices;

namespace Mersenne.Guard;

/// <summary>A test that is left to the child process, where <see cref="FreshProcessGuard"/> starts one.</summary>
internal sealed class GuardFactAttribute : FactAttribute
{
    public GuardFactAttribute([CallerFilePath] string? sourceFilePath = null, [CallerLineNumber] int sourceLineNumber = -1)
        : base(sourceFilePath, sourceLineNumber) => Skip = FreshProcessGuard.RunsHere ? null : "A child process runs it.";
}
