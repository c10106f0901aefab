using Mersenne.Spec;

namespace Mersenne.Benchmarks;

/// <summary>
/// What the compiled loop allocates in 100,000 cases, taken in turn from every statement of the paper that has a word
/// variable. A lone variable has 60 digits; several share them, since the statements join their words.
/// </summary>
internal static class WordStatements
{
    private const int Cases = 100_000;
    private const long Level = 2;

    private static readonly Loop[] Loops =
    [
        .. Catalogue.paper.Value.SelectMany(entry => entry.Parts).Where(RangesOverWords)
            .Select(part => new Loop(DomainModule.ofStatement(part.Statement).Statement)),
    ];

    /// <summary>Counts on this thread alone. BenchmarkDotNet would add what its other threads allocate.</summary>
    public static long AllocatedBytes()
    {
        Array.ForEach(Loops, loop => loop.Run(0));
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < Cases; i++)
        {
            Loops[i % Loops.Length].Run(i / Loops.Length);
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>A statement that is for small inputs only, such as a sum over all shorter words, is left out.</summary>
    public static bool RangesOverWords(Part part) =>
        part.SmallOnly is null && part.Statement.Variables.Any(variable => variable.Item2.IsWord);

    private sealed class Loop
    {
        private readonly Compiled<Sweep> _compiled;
        private readonly Fallback _fallback;
        private readonly bool[] _isWord;
        private readonly long _firstRank;
        private readonly long[] _inputs;
        private readonly long[] _counts;

        public Loop(Statement statement)
        {
            _compiled = Compiler.sweep(EngineModule.core, statement);
            _fallback = _compiled.NewFallback(new Interpreter(EngineModule.core, LimitsModule.generous, statement.Definitions, default), default);
            _isWord = [.. statement.Variables.Select(variable => variable.Item2.IsWord)];
            _firstRank = WordRank.ofDigits("1".PadRight(WordRank.LongestNative / _isWord.Length, '0'));
            _inputs = new long[_isWord.Length];
            _counts = new long[1 + statement.Regions.Length];
        }

        public void Run(int serial)
        {
            for (int i = 0; i < _inputs.Length; i++)
            {
                _inputs[i] = _isWord[i] ? _firstRank + serial : Level;
            }

            if (!_compiled.Code(_fallback, _inputs, _inputs[^1], 1, _counts))
            {
                throw new InvalidOperationException("A statement of the paper failed.");
            }
        }
    }
}
