using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Exporters.Json;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Mersenne.Benchmarks;
using Perfolizer.Horology;

switch (args)
{
    case ["word-loops"]:
        Console.WriteLine(WordStatements.AllocatedBytes());
        return 0;
    case ["word-passes"]:
        WordPasses.Print();
        return 0;
}

// In process, because a generated project would need its own restore. Iterations are short and many, so that the
// least of them is undisturbed even on a busy machine.
Job job = Job.Default
    .WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(30))
    .WithEvaluateOverhead(false)
    .WithUnrollFactor(1)
    .WithMinInvokeCount(1)
    .WithWarmupCount(12)
    .WithIterationCount(15);
IConfig config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).AddExporter(JsonExporter.Full);
var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
return summaries.All(summary => !summary.HasCriticalValidationErrors && summary.Reports.All(report => report.Success)) ? 0 : 1;
