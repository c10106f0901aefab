/// The runtime's parallel loops, on no more threads than the user allows.
module internal Mersenne.Spec.Jobs

open System
open System.Collections.Concurrent
open System.Runtime.ExceptionServices
open System.Threading.Tasks

/// For loops that nest. They share the threads, so one that runs out of entries helps with another's rows.
let nested (count: int) : ParallelOptions =
    let pair = ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, count)
    ParallelOptions(MaxDegreeOfParallelism = count, TaskScheduler = pair.ConcurrentScheduler)

/// For one loop at a time. The caller takes part, which leaves a thread of the pool free for timers.
let flat (count: int) : ParallelOptions = ParallelOptions(MaxDegreeOfParallelism = min count Environment.ProcessorCount)

/// Items start in order. An exception comes out as it was thrown.
let forEach (jobs: ParallelOptions) (action: 'T -> unit) (items: 'T seq) : unit =
    if jobs.MaxDegreeOfParallelism = 1 then
        Seq.iter action items
    else
        try
            let oneByOne = Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering)
            Parallel.ForEach(oneByOne, jobs, Action<'T> action) |> ignore
        with :? AggregateException as errors ->
            errors.InnerExceptions
            |> Seq.minBy (fun error -> error :? OperationCanceledException)
            |> ExceptionDispatchInfo.Throw
