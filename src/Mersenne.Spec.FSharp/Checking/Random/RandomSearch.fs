/// The `random` pass: FsCheck on shaped cases, in batches that each have a seed of their own.
module internal Mersenne.Spec.RandomSearch

open System
open System.Security.Cryptography
open System.Threading
open System.Threading.Tasks
open FsCheck
open FsCheck.FSharp

[<Literal>]
let BatchSize = 50

[<Literal>]
let private MostShrinkTries = 4000

let private silent: IRunner = {
    new IRunner with
        member _.OnStartFixture(_: Type) : unit = ()
        member _.OnArguments(_: int, _: obj list, _: int -> obj list -> string) : unit = ()
        member _.OnShrink(_: obj list, _: obj list -> string) : unit = ()
        member _.OnFinished(_: string, _: TestResult) : unit = ()
}

let private configuration (settings: Settings) (name: string) (batch: int) (cases: int) : Config =
    let seed =
        BitConverter.ToUInt64(SHA256.HashData(Text.Encoding.UTF8.GetBytes $"{settings.Seed} {name} {batch}"), 0)

    Config.Quick
        .WithMaxTest(cases)
        .WithMaxRejected(if cases = 1 then 1 else 3 * BatchSize)
        .WithStartSize(batch * BatchSize)
        .WithEndSize(batch * BatchSize + cases)
        .WithReplay(Some { Rnd = Rnd seed; Size = None })
        .WithRunner(silent)

let private runBatch
    (settings: Settings)
    (config: Config)
    (domain: Domain)
    (compiled: Compiled<Sweep>)
    (stop: CancellationToken)
    : Tally =
    let limits = if domain.Axes.Length = 0 then Limits.generous else Limits.forRandom settings.Bits
    let bounds = Bounds(domain, limits, CancellationToken.None)
    let judge = Judge(settings.Core, limits, domain.Statement, stop)
    let native = RowRunner(domain, judge, Some compiled, stop)
    let total, shrinkTries = ref Tally.empty, ref 0

    let decide (case: Value[]) : Judgement =
        judge.Interpreter.Forget()

        try
            match judge.Decide case with
            | Judgement.Passed _ when native.WidthsDisagree case -> Judgement.Failed Fault.WidthsDisagree
            | Judgement.Failed(Fault.Blocked(Obstacle.Endless, reason)) -> Judgement.Skipped reason
            | judgement -> judgement
        with :? OperationCanceledException ->
            Judgement.Outside 0

    let unexpected = ref None

    // FsCheck shrinks greedily, so the last failure that it tries is the least.
    let property (case: Value[]) : Property =
        let judgement =
            try
                decide case
            with error ->
                unexpected.Value <- Some error
                reraise ()

        let tally = Judgement.tally case [] judgement

        if total.Value.Failure.IsNone then
            total.Value <- Tally.add total.Value tally
        else
            shrinkTries.Value <- shrinkTries.Value + 1
            total.Value <- { total.Value with Failure = Option.orElse total.Value.Failure tally.Failure }

        (tally.Cases > 0L) ==> tally.Failure.IsNone

    let shrink (case: Value[]) : Value[] seq =
        Shrinker.candidates bounds case
        |> Seq.takeWhile (fun _ ->
            shrinkTries.Value < MostShrinkTries && unexpected.Value.IsNone && not stop.IsCancellationRequested)

    let cases = Arb.fromGenShrink (CaseGenerator.forDomain domain bounds settings.Bits, shrink)
    Check.One(config, Prop.forAll cases property)

    // FsCheck takes any exception for a failed case. One from the checker itself must not pass for a short batch.
    unexpected.Value |> Option.iter Runtime.ExceptionServices.ExceptionDispatchInfo.Throw
    total.Value

/// `name` tells this part's random cases from those of every other.
let run
    (settings: Settings)
    (jobs: ParallelOptions)
    (name: string)
    (domain: Domain)
    (compiled: Compiled<Sweep>)
    (stop: CancellationToken)
    : Search =
    let cases = if domain.Axes.Length = 0 then min 1 settings.RandomCases else settings.RandomCases
    let stages = Array.create ((cases + BatchSize - 1) / BatchSize) Tally.empty
    let firstFailing = ref stages.Length

    let runOne (batch: int) : unit =
        if batch < firstFailing.Value && not stop.IsCancellationRequested then
            let config = configuration settings name batch (min BatchSize (cases - batch * BatchSize))
            stages[batch] <- runBatch settings config domain compiled stop

            if stages[batch].Failure.IsSome then
                lock firstFailing (fun () -> firstFailing.Value <- min firstFailing.Value batch)

    seq { 0 .. stages.Length - 1 }
    |> Seq.filter (int64 >> Settings.takes settings)
    |> Jobs.forEach jobs runOne

    let ending = if stop.IsCancellationRequested then Ending.Interrupted else Ending.Bounded
    Search.create Pass.Random (Search.untilFailure (List.ofArray stages)) ending
