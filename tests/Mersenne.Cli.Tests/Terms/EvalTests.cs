using System.Numerics;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Terms;

public class EvalTests
{
    [Theory]
    [InlineData("Z(100)", "integer", "52", "52")]
    [InlineData("-2/6", "fraction", "-1/3", "-1/3")]
    [InlineData("word(21)", "word", "1020", "1020")]
    [InlineData("word(0)", "word", "ε", "")]
    [InlineData("Z(3) = 3", "truth", "false", "false")]
    public void A_value_is_one_line_of_text_or_a_JSON_string(string expression, string kind, string text, string json)
    {
        Assert.Equal(text + "\n", Tool.Run("eval", expression).Succeeded().Output);
        var answer = Tool.Run("eval", expression, "--format", "json").Succeeded().Json;
        Assert.Equal((kind, json), (answer.GetProperty("kind").GetString(), answer.GetProperty("value").GetString()));
    }

    [Fact]
    public void What_was_assumed_goes_to_standard_error()
    {
        var outcome = Tool.Run("eval", "ceil(log2(5)/2)");
        Assert.Equal("1\n", outcome.Output);
        Assert.Contains("log2 rounds down", outcome.Error);
    }

    [Theory]
    [InlineData("ceil(log2(log2(5)))", "floor(log2")]
    [InlineData("Never: 1 > 0", "Never")]
    [InlineData("Integers: 1 > 0", "Integers")]
    public void A_text_that_would_lose_its_meaning_is_refused(string expression, string cause)
    {
        var outcome = Tool.Run("eval", expression);
        Assert.Equal("", outcome.Output);
        Assert.Contains(cause, outcome.Error);
    }

    [Fact]
    public void A_long_value_is_written_in_full()
    {
        // 2^m − 1 has the word 10…0, which is the binary word of 2^(m−1).
        Assert.Equal(BigInteger.One << 99_999, BigInteger.Parse(Tool.Run("eval", "Z(2^100000 - 1)").Succeeded().Output));
    }

    [Fact]
    public void A_recursion_may_be_a_million_calls_deep() =>
        Assert.Equal("500000500000\n", Tool.Run("eval", "f(n) := if(n = 0, 0, n + f(n-1)); f(10^6)").Succeeded().Output);

    [Theory]
    [InlineData("Z(n)", "'n' has no value here")]
    [InlineData("Z(1 +)", "\n  Z(1 +)\n       ^")]
    [InlineData("y(0)", "y(0) is undefined")]
    [InlineData("f(n) := f(n); f(1)", "never ends")]
    [InlineData("2^2^2^100", "limit")]
    [InlineData("(10^9)!", "limit")]
    [InlineData("sum(k=1..10^12, k)", "limit")]
    public void An_expression_without_a_value_is_refused(string expression, string reason) =>
        Tool.Run("eval", expression).WasRefused(reason);
}
