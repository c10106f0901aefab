using System.Reflection;
using Mersenne.Guard;
using Xunit.v3;

[assembly: LeftToTheChild]

namespace Mersenne.Guard;

/// <summary>Where <see cref="FreshProcessGuard"/> starts a child process, skips every other test in the parent.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class LeftToTheChildAttribute : BeforeAfterTestAttribute
{
    public override void Before(MethodInfo methodUnderTest, IXunitTest test) =>
        Assert.SkipUnless(FreshProcessGuard.RunsHere || methodUnderTest.DeclaringType == typeof(FreshProcessGuard), "A child process runs it.");
}
