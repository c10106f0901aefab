using System.Reflection;

namespace Mersenne.Core.Tests;

public class ArgumentTests
{
    private static readonly string[] FromOne = ["NonbinaryValue", "PlateauLength", "A055938", "A080578", "A046699", "A001511", "A080579", "A120503", "A120507", "A051064"];

    private static MersenneWord<long> Binary => MersenneWord.Parse<long>("101");

    [Theory]
    [InlineData(typeof(Counting))]
    [InlineData(typeof(Oeis))]
    [InlineData(typeof(Soliton))]
    [InlineData(typeof(MersenneWord))]
    [InlineData(typeof(BaseQ))]
    [InlineData(typeof(BaseQSoliton))]
    public void EachBoundedArgumentIsRejectedJustBelowItsDomainAndFarBelow(Type type)
    {
        var methods = type.GetMethods().Where(method => method.IsGenericMethod && method.Name is not ("Parse" or "TryParse" or "Value"));
        foreach (MethodInfo method in methods.Select(method => method.MakeGenericMethod(typeof(long))))
        {
            foreach (ParameterInfo parameter in method.GetParameters().Where(p => p.Name is not ("xi" or "row")))
            {
                long least = Least(method, parameter);
                long lowest = parameter.ParameterType == typeof(int) ? int.MinValue : long.MinValue;
                Call(method, parameter, least);
                foreach (long value in new[] { least - 1, lowest })
                {
                    Assert.Throws<ArgumentOutOfRangeException>(() => Call(method, parameter, value));
                }
            }
        }
    }

    [Fact]
    public void WordOperationsRejectWhatIsOutsideTheirDomain()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Binary.Digit(0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Binary.Delete(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => Binary.LowestDigits(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => MersenneWord.FromValue(7L, 2));
        Assert.Contains("digit 2", Assert.Throws<ArgumentException>(() => Binary.Successor()).Message);
        Assert.Contains("digit 2", Assert.Throws<ArgumentException>(() => Binary.Coordinate()).Message);
        Assert.Contains("Only zeros", Assert.Throws<ArgumentException>(() => Binary.Extend().Append(Binary)).Message);
    }

    [Theory]
    [InlineData("310", "character 1 is '3'")]
    [InlineData("1 0", "character 2 is ' '")]
    [InlineData("1ε", "character 2 is 'ε'")]
    [InlineData("21", "the 2 at character 1")]
    [InlineData("10202", "the 2 at character 3")]
    public void ParseSaysWhereATextIsNotAWord(string text, string message)
    {
        Assert.Contains(message, Assert.Throws<FormatException>(() => MersenneWord.Parse<long>(text)).Message);
        Assert.False(MersenneWord.TryParse<long>(text, out _));
    }

    [Fact]
    public void TryParseTellsWordsFromOtherTexts()
    {
        Assert.True(MersenneWord.TryParse<long>("ε", out var empty) && empty == default);
        Assert.False(MersenneWord.TryParse<long>(new string('1', 64), out _));
        Assert.False(MersenneWord.TryParse<long>(null, out _));
        Assert.Throws<ArgumentNullException>(() => MersenneWord.Parse<long>(null!));
    }

    [Fact]
    public void RowsRejectWhatIsOutsideTheirDomain()
    {
        Assert.Contains("character 1 is '3'", Assert.Throws<FormatException>(() => BoxBallRow.Parse("31")).Message);
        Assert.Throws<ArgumentNullException>(() => BoxBallRow.Parse(null!));
        Assert.Throws<ArgumentOutOfRangeException>(() => BoxBallRow.Parse("1").Step(-1));
    }

    private static long Least(MethodInfo method, ParameterInfo parameter) =>
        parameter.Name == "q" ? 2 : FromOne.Contains(method.Name) || parameter.Name == "position" ? 1 : 0;

    // The other arguments are the least that every function accepts together.
    private static void Call(MethodInfo method, ParameterInfo chosen, long value)
    {
        object[] arguments =
        [
            .. method.GetParameters().Select(parameter =>
                Convert.ChangeType(parameter == chosen ? value : Least(method, parameter), parameter.ParameterType)),
        ];
        method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }
}
