using System.Numerics;
using System.Text.Json;

namespace Mersenne.Cli.Tests.Oeis;

public sealed class FormulaTests
{
    public static TheoryData<string, string> TrueFormulas => new()
    {
        { "squares", "a(n) = n^2. - _A. B. Signature_, Jan 02 2003 [Corrected by _C. Signature_, Feb 03 2004]" },
        { "squares", "Conjecture: a(n) = 2a(n-1) - a(n-2) + 2 for n > 1. - Ann Other (ann(AT)example.org), Jan 02 2003" },
        { "squares", "Empirical: a(n) = n(n+1) - n = Sum_{k=1..n} (2k-1) = sum(k=0, n-1, 2*k+1)" },
        { "squares", "For n >= 1, a(2n) = 4a(n); a(n*3^m) = 9^m*a(n), m >= 0." },
        { "squares", "a(n) == 1 (mod 8) for odd n. a(n) = 0 mod 4 if n is even." },
        { "squares", "Let m = n+1; a(n) = m^2 - 2m + 1." },
        { "squares", "G.f.: x(1+x)/(1-x)^3. E.g.f.: exp(x)*(x + x^2)." },
        { "squares", "a(n) = n + | 2*binomial(n,2)." },
        { "squares", "a(n) = 1/2n*2n. a(n) <= n^3; equality holds for n = 0, 1." },
        { "squares", "a(n) = f(n,0) with f(k,s) = if k = 0 then s else f(k-1,s+2*k-1)." },
        { "squares", "Recurrence: {a(0) = 0, a(n+1) - a(n) - 2*n - 1 = 0}." },
        { "fibonacci", "a(n) = ((1+sqrt(5))^n - (1-sqrt(5))^n)/(2^n*sqrt(5)) = round(phi^n/sqrt(5)), where phi is the golden ratio." },
        { "fibonacci", "a(n+1) = Sum_{k>=0} binomial(n-k, k)*[k <= n]." },
        { "fibonacci", "G.f.: x/(1-x-x^2) = x + x^2 + 2*x^3 + 3*x^4 + 5*x^5 + ..." },
        { "catalan", "G.f. A(x) satisfies A(x) = 1 + x*A(x)^2." },
        { "catalan", "G.f.: (1 - sqrt(1-4z))/(2z). G.f.: 1/G(0), where G(k) = 1 - x/G(k+1); (continued fraction)." },
        { "catalan", "a(n) = [x^n] (1+x)^(2n)/(n+1) = hypergeom([1-n, -n], [2], 1) = Product_{k=2..n} (n+k)/k." },
        { "catalan", "G.f. A(x) satisfies: [x^n] (A(x) - x*A(x)^2) = 0 for n > 0." },
        { "catalan", "a(n+1) = Sum_{i+j=n} a(i)*a(j). G.f.: Series_Reversion(x - x^2)/x." },
        { "factorials", "a(n) = Sum_{k=0..n} abs(Stirling1(n,k)) = n!!*(n-1)!! = Gamma(n+1). E.g.f.: exp(-log(1-x))." },
        { "sigma", "a(n) = Sum_{d|n} d = Sum_{d divides n} phi(d)*tau(n/d) = sigma(n)." },
        { "sigma", "Multiplicative with a(p^e) = (p^(e+1)-1)/(p-1). a(p) = p+1." },
        { "sigma", "G.f.: Sum_{k>=1} k*x^k/(1-x^k) = Sum_{i>=1, j>=1} i*x^(i*j)." },
        { "collatz", "a(n) = n/2 if n is even, otherwise 3n+1." },
        { "collatz", "If n is odd then a(n) = 3n+1, else a(n) = n/2. a(n) = (7n + 2 - (5n+2)*cos(n*Pi))/4." },
        { "collatz", "a(n) = 3n+1 if n == 1, 3 (mod 4); n/2 otherwise." },
        { "legendre", "a(n) = Sum_{k>=1} [n/2^k] = floor(n/2) + floor(n/4) + floor(n/8) + ..." },
        { "legendre", "G.f.: (1/(1-x))*Sum_{k>=1} x^(2^k)/(1-x^(2^k)). a(n) = n - A000120(n)." },
        { "pascal", "T(n,k) = T(n-1,k-1) + T(n-1,k) = n!/(k!*(n-k)!). G.f.: 1/(1-x-x*y)." },
        { "root", "Equals 2*cos(Pi/4)." },
        { "fibonacci", "a(0)=0 a(1)=1 a(n)=a(n-1)+a(n-2)." },
        { "squares", "a(2n) = 4*Sum_{k=1..n} (2k-1) a(2n+1) = 1 + 8*Sum_{k=1..n} k." },
        { "factorials", "a(n) = n a(n-1) = n!." },
        { "powers", "If n > 1 and A000120(n) = 1, a(n) = 1. a(n) = 1 if n > 0 and A000120(n) = 1." },
        { "powers", "a(n) = 1 if n = 2^k, 0 otherwise." },
        { "ruler", "Multiplicative with a(p^e) = e+1 if p = 2, 1 otherwise." },
        { "twos", "Totally additive with a(p) = 1 if p = 2, 0 otherwise." },
        { "twos", "Additive with a(2^e) = e." },
        { "ruler", "a(2^k + j) = a(j), j = 1, 2, ..., 2^k-1." },
        { "ruler", "G.f.: sum(k>=0, t/(1-t), t=x^2^k). Another g.f.: Sum_(k>=0, (k+1)t/(1-t^2), t=x^2^k)." },
        { "ruler", "Let R(x) be the generating function, then R(x) - R(x^2) = x/(1-x)." },
        { "ruler", "Dirichlet g.f.: zeta(s)*2^s/(2^s-1) = zeta(s)*Sum_{k>=0} 1/2^(k*s)." },
        { "sigma", "Dirichlet g.f.: zeta(s-1)*zeta(s) = Product_{p prime} (1 - (p+1)/p^s + p^(1-2*s))^(-1)." },
        { "sigma", "a(n) = A000203(n) = Sum_{d|n} A000010(d)*A000005(n/d)." },
        { "legendre", "a(n) = b(n+1) - A007814(n+1), with b(2n) = b(n) + n, b(2n+1) = b(n) + n." },
        { "legendre", "a(n) = Sum_{k=1..n} floor(n/2^k) = n - Sum_{k=0..floor(log_2 n)} (floor(n/2^k) mod 2)." },
        { "collatz", "a(n) = {n/2 if n is even, 3n+1 if n is odd}." },
        { "squares", "a(n) = min { a(k) + a(n-k) + 2k(n-k) : 1 <= k <= n-1 } = Max_{k=0..2n} k*(2n-k)." },
        { "squares", "a(n) = number of positive integers k <= 2n^2 such that k is odd." },
        { "squares", "a(n) = 1 + 3 + ... + (2n-1)." },
        { "squares", "a(n) = h(n) + n, where h(n) = A900002(n) = n(n-1)." },
        { "squares", "a(n) = f(n), where f(0) = 0, f(k) = f(k-1) + n." },
        { "fibonacci", "a(n) = a(n-2) + a(n-3) + ... + a(0) + 1." },
        { "fibonacci", "a(n) = Fibonacci(n, 1) = (Lucas(n-1, 1) + Lucas(n+1, 1))/5." },
        { "factorials", "a(n) = n!*LaguerreL(n, 0) = n!*(Euler(n, 3) + Euler(n, 4))/(2*3^n) = n!*(Bernoulli(n+1, 2) - Bernoulli(n+1, 1))/(n+1)." },
        { "factorials", "a(n) = (2n)!/abs(HermiteH(2n, 0))." },
        { "catalan", "G.f.: 1/(1-x/(1-x/(1-x/(1-x/(1-x/(1-... (continued fraction)." },
        { "catalan", "G.f. y satisfies y = 1 + x*y^2." },
        { "catalan", "G.f.: 1 + z*C^2, where C = [1-sqrt(1-4z)]/(2z) is the Catalan function." },
        { "pascal", "G.f. for column k: x^k/(1-x)^(k+1). Column k has e.g.f. exp(x)*x^k/k!. G.f. of row n: (1+t)^n." },
        { "pascal", "Riordan array (1/(1-x), x/(1-x)). Exponential Riordan array [exp(x), x]." },
        { "products", "G.f. as rectangular array: x*y/((1-x)^2*(1-y)^2)." },
    };

    [Theory]
    [MemberData(nameof(TrueFormulas))]
    public void A_true_formula_holds(string sequence, string formulas)
    {
        JsonElement[] results = Entries.Check(Entries.Of(sequence, formulas));
        Assert.All(results.Where(result => result.GetProperty("line").GetInt32() == 4), result => Assert.True(result.Text("verdict") == "holds", result.ToString()));
        Assert.Equal("holds", results[0].Text("verdict"));
    }

    [Theory]
    [MemberData(nameof(TrueFormulas))]
    public void No_formula_holds_for_other_terms(string sequence, string formulas)
    {
        string[] lines = Entries.Of(sequence, formulas).Split('\n');
        IEnumerable<BigInteger> spoilt = lines[1][11..].Split(',').Select((term, place) => (3 * BigInteger.Parse(term)) + (place * place * place * place) + 2);
        lines[1] = lines[1][..11] + string.Join(',', spoilt);
        Assert.All(Entries.Check(string.Join('\n', lines)), result => Assert.True(result.Text("verdict") != "holds", result.ToString()));
    }

    [Theory]
    [InlineData("squares", "a(n) = (n+1)^2.", "0", "0 1", "a(n) = n^2")]
    [InlineData("squares", "a(n) = a(n-1) + 2n + 1 for n > 0.", "1", "1 3", "a(n) = a(n - 1) + 2*n - 1 for n > 0")]
    [InlineData("squares", "G.f.: (1+x)/(1-x)^3.", "0", "0 1", "a(n) = coefficient((1 + x)/(1 - x)^3, n - 1)")]
    [InlineData("late", "a(n) = 2n for n >= 1.", "1", "7 2", "a(n) = 2*n for n >= 2")]
    [InlineData("legendre", "a(n) = Sum_{k>=0} floor(n/2^k).", "1", "0 1", "a(n) = sum(k=1..infinity, floor(n/2^k))")]
    [InlineData("collatz", "a(n) = 3n+1 for even n.", "2", "1 7", null)]
    [InlineData("squares", "a(n) = [n/3]*n.", "1", "1 0", null)]
    [InlineData("sigma", "Dirichlet g.f.: zeta(s)^2.", "2", "3 2", null)]
    [InlineData("squares", "a(n) = n XOR 1.", "0", "0 1", null)]
    public void A_false_formula_is_refuted_at_its_least_index(string sequence, string formula, string least, string values, string? nearest)
    {
        JsonElement result = Assert.Single(Entries.Check(Entries.Of(sequence, formula)));
        Assert.Equal("refuted", result.Text("verdict"));
        Assert.Equal(least, result.GetProperty("counterexample").Text("n"));
        Assert.Equal(values, string.Join(' ', result.GetProperty("failure").GetProperty("sides").EnumerateArray().Select(side => side.Text("value"))));
        Assert.Equal(nearest, result.GetProperty("suggestion") is { ValueKind: JsonValueKind.Object } found ? found.Text("claim") : null);
    }

    [Theory]
    [InlineData("squares", "a(n) = 2n+1 if n is a lucky number.", "not read")]
    [InlineData("squares", "With offset 1: a(n) = (n-1)^2.", "are not read")]
    [InlineData("squares", "a(n) = (n-1)^2 (with offset 1).", "are not read")]
    [InlineData("squares", "For the first differences: | a(n) = 2n+1.", "in its heading")]
    [InlineData("squares", "First differences: | a(n) = 2n+1.", "stands under")]
    [InlineData("squares", "For n in A900002: | a(n) = n.", "needs A900002")]
    [InlineData("squares", "a(n) = 4k+1, k >= 0.", "for some k")]
    [InlineData("squares", "For n > 0, if n splits as m + r with 0 <= r < m, then a(n) = m^2 + 2mr + a(r).", "not read")]
    [InlineData("squares", "a(n) = 1 if k is odd.", "none of its variables")]
    [InlineData("squares", "a(n) = a(n-1) +- (2n-1).", "sign open")]
    [InlineData("squares", "a(n) = c*n^2.", "c has no stated range")]
    [InlineData("squares", "a(n) = F(n).", "taken for Fibonacci")]
    [InlineData("squares", "a(n) = A900002(n) + A900003(n).", "A900002, A900003")]
    [InlineData("squares", "a(n) = n^3 + O(n^3).", "asymptotic")]
    [InlineData("squares", "a(n) = n.(n).", "not read")]
    [InlineData("squares", "a(n) = (n+1.", "brackets")]
    [InlineData("squares", "a(n) = 0 or 1 or 4.", "alternative")]
    [InlineData("squares", "a(n) = 2^2^2^2^2^(n+9).", "limit")]
    [InlineData("squares", "a(n) = f(n), where f(k) = f(k+1).", "calling itself")]
    [InlineData("halves", "G.f.: 1/(1-x/2).", "fractions")]
    [InlineData("pascal", "a(n) = 2^n.", "table")]
    [InlineData("pascal", "T(3,1) = 4.", "layout")]
    [InlineData("powers", "a(n) = 1 for n = 1, 2, 4, 8, ...", "'...'")]
    [InlineData("powers", "a(n) = 1 => a(2n) = 1.", "'=>'")]
    [InlineData("collatz", "Case n even. | a(n) = n/2.", "stands under")]
    [InlineData("sigma", "Dirichlet g.f.: zeta(s)*2^s.", "between the integers")]
    [InlineData("sigma", "Dirichlet g.f.: zeta(s^2).", "no Dirichlet series")]
    public void What_is_not_fully_understood_is_skipped(string sequence, string formulas, string reason)
    {
        JsonElement[] results = Entries.Check(Entries.Of(sequence, formulas));
        Assert.All(results, result => Assert.True(result.Text("verdict") == "skipped", result.ToString()));
        Assert.Contains(results, result => result.Text("reason")!.Contains(reason));
    }

    [Theory]
    [InlineData("squares", "a(n) = [n(n+1) - n].", "a(n) = n*(n + 1) - n")]
    [InlineData("late", "Count each k such that n + k > 1. a(n) = 2n.", "a(n) = 2*n for n >= 2")]
    [InlineData("powers", "If n > 1 and a(n) = 1, a(2n) = 1.", "a(2*n) = 1 for n > 1, a(n) = 1")]
    [InlineData("powers", "If n = 1 or A000120(n) = 1, a(n) = 1.", "a(n) = 1 for n = 1 or popcount(n) = 1")]
    public void The_reading_that_is_shown_is_the_authors(string sequence, string formula, string reading)
    {
        JsonElement result = Assert.Single(Entries.Check(Entries.Of(sequence, formula)), one => one.Text("verdict") != "skipped");
        Assert.Equal(("holds", reading), (result.Text("verdict"), result.Text("claim")));
    }

    [Fact]
    public void A_formula_without_a_range_holds_from_where_it_starts_to()
    {
        JsonElement result = Assert.Single(Entries.Check(Entries.Of("late", "a(n) = 2n.")));
        Assert.Equal(("holds", "a(n) = 2*n for n >= 2"), (result.Text("verdict"), result.Text("claim")));
        Assert.Contains("fails at n = 1", result.GetProperty("notes")[0].GetString());
        Assert.Equal(28, result.GetProperty("cases").GetProperty("exhaustive").GetInt32());
    }

    [Theory]
    [InlineData("collatz", "a(n) = n/2, | a(n) = 3n+1, | for n even and odd respectively.")]
    [InlineData("squares", "a(n) = (n-1)^2. | The formula above uses offset 1.")]
    public void Words_on_a_later_line_keep_a_formula_from_being_refuted(string sequence, string formulas) =>
        Assert.All(Entries.Check(Entries.Of(sequence, formulas)), result => Assert.Equal("skipped", result.Text("verdict")));

    [Fact]
    public void A_factorial_may_take_the_number_before_its_variable() =>
        Assert.Equal("holds", Assert.Single(Entries.Check(Entries.Of("catalan", "a(n) = 2n!/(n!*(n+1)!)."))).Text("verdict"));

    [Fact]
    public void One_wrong_term_is_found()
    {
        string entry = Entries.Write("A900001", 0, Entries.Range(0, 40, n => n == 17 ? 0 : n * n), "Squares.", "a(n) = n^2.");
        Assert.Equal("17", Assert.Single(Entries.Check(entry)).GetProperty("counterexample").Text("n"));
    }

    [Fact]
    public void A_block_shares_its_heading_and_definitions()
    {
        JsonElement[] results = Entries.Check(Entries.Of(
            "collatz",
            "From _A. B. Signature_, Jan 02 2003: (Start) | Let h(n) = n/2. | For even n: | a(n) = h(n). | a(n) = h(n) + 1. (End) | a(n) = n/2."));
        Assert.Equal("skipped skipped skipped holds refuted refuted", string.Join(' ', results.Select(result => result.Text("verdict"))));
        Assert.Equal([4, 5, 6, 7, 8, 9], results.Select(result => result.GetProperty("line").GetInt32()));
    }

    [Fact]
    public void A_built_in_that_agrees_takes_over()
    {
        string Entry(int last) => Entries.Write(
            "A005187", 0, Entries.Range(0, 20, n => n == 19 ? last : (2 * n) - int.PopCount(n)), "Sums.", "a(2n+1) = a(2n) + 1.", "a(n) <= 2000.");
        JsonElement[] results = Entries.Check(Entry(35));
        Assert.Equal(["proved", "refuted"], results.Select(result => result.Text("verdict")));
        Assert.Equal("1004", results[1].GetProperty("counterexample").Text("n"));
        Assert.Equal(["refuted", "holds"], Entries.Check(Entry(36)).Select(result => result.Text("verdict")));
    }

    [Fact]
    public void A_mangled_line_gets_a_result_and_spoils_no_other()
    {
        var random = new Random(17);
        string[] sources = [.. TrueFormulas.Select(row => (string)row[1])];
        string Mangled()
        {
            string line = sources[random.Next(sources.Length)], other = sources[random.Next(sources.Length)];
            int cut = random.Next(line.Length), start = random.Next(other.Length);
            return line[..cut] + other.Substring(start, Math.Min(random.Next(6), other.Length - start)) + line[Math.Min(line.Length, cut + random.Next(4))..];
        }

        string[] lines = [.. Enumerable.Range(0, 200).Select(_ => Mangled())];
        JsonElement[] results = Entries.Check(Entries.Squares("A900001", lines));
        Assert.Equal(Enumerable.Range(4, lines.Length), results.Select(result => result.GetProperty("line").GetInt32()).Distinct());
    }
}
