namespace Mersenne.Spec

open System
open System.Collections.Generic
open System.Runtime.InteropServices
open System.Threading

/// <summary>How far a run has come. It is reported after each stage of a search, and after each entry.</summary>
[<Sealed>]
type CheckProgress =
    /// <summary>The number of entries that have their verdict.</summary>
    member Finished: int

    /// <summary>The number of entries in the run.</summary>
    member Total: int

    /// <summary>The cases of the search that has finished a stage, or of the entry that has finished.</summary>
    member Cases: int64

    /// <summary>The verdict of the entry that has just finished, or null after a stage.</summary>
    member Verdict: Verdict | null

    /// <summary>Such as "3 of 6 finished".</summary>
    override ToString: unit -> string

/// <summary>
/// Checks claims and the paper's catalogue, on the core or on your own code in its place. A checker is immutable, and
/// may be shared between threads. It gives the same verdicts and counts on every machine.
/// </summary>
[<Sealed>]
type Checker =
    /// <summary>Tens of thousands of cases a statement, and random inputs of up to 256 bits.</summary>
    static member Quick: Checker

    /// <summary>Millions of cases a statement, and random inputs of up to 4,096 bits.</summary>
    static member Standard: Checker

    /// <summary>Hundreds of millions of cases a statement, and random inputs of up to 8,192 bits.</summary>
    static member Deep: Checker

    /// <summary>The same, with every unbounded variable searched up to a bound.</summary>
    /// <param name="bound">Not negative.</param>
    member UpTo: bound: bigint -> Checker

    /// <summary>The same, with other random cases.</summary>
    /// <param name="seed">The default is 42.</param>
    member WithSeed: seed: uint64 -> Checker

    /// <summary>
    /// The same, with your code in place of a function of the core. It is called only on inputs that its types can
    /// hold, edges included, and by one thread at a time. An exception from it refutes the statement, with the input.
    /// The literal definitions are never replaced, and nothing is proved about code that the prover cannot see.
    /// </summary>
    /// <param name="name">The function's name in the claim language, such as "Z" or "tau".</param>
    /// <param name="code">A delegate on int, long or BigInteger, with the arguments in that language's order.</param>
    /// <exception cref="T:System.ArgumentException">No function has that name and arity. The message lists the choices.</exception>
    member Replacing: name: string * code: Delegate -> Checker

    /// <summary>Checks, and where possible proves, a claim.</summary>
    /// <param name="text">In the claim language, such as "Z(y(n)) = 2*Z(n) for n >= 1".</param>
    /// <param name="cancellationToken">Ends the run with an OperationCanceledException.</param>
    /// <exception cref="T:System.FormatException">The text cannot be read. The message shows where.</exception>
    member Claim: text: string * [<Optional>] cancellationToken: CancellationToken -> Verdict

    /// <summary>Checks a claim, and reports how far it has come.</summary>
    /// <param name="text">In the claim language.</param>
    /// <param name="progress">Called by one thread at a time.</param>
    /// <param name="cancellationToken">Ends the run with an OperationCanceledException.</param>
    member Claim:
        text: string * progress: (IProgress<CheckProgress> | null) * [<Optional>] cancellationToken: CancellationToken ->
            Verdict

    /// <summary>Checks entries of the catalogue, and gives their verdicts in its order.</summary>
    /// <param name="selectors">Ids ("9.5", "core.Z"), sections ("9", "core"), labels or names. None means all.</param>
    /// <exception cref="T:System.ArgumentException">A selector matches nothing.</exception>
    member Catalogue: [<ParamArray>] selectors: string[] -> IReadOnlyList<Verdict>

    /// <summary>Checks entries of the catalogue, until they are done or the run is cancelled.</summary>
    /// <param name="selectors">Ids, sections, labels or names. None means all.</param>
    /// <param name="cancellationToken">Ends the run with an OperationCanceledException.</param>
    member Catalogue: selectors: IEnumerable<string> * cancellationToken: CancellationToken -> IReadOnlyList<Verdict>

    /// <summary>Checks entries of the catalogue, and reports how far it has come.</summary>
    /// <param name="selectors">Ids, sections, labels or names. None means all.</param>
    /// <param name="progress">Called by one thread at a time.</param>
    /// <param name="cancellationToken">Ends the run with an OperationCanceledException.</param>
    member Catalogue:
        selectors: IEnumerable<string> *
        [<Optional>] progress: (IProgress<CheckProgress> | null) *
        [<Optional>] cancellationToken: CancellationToken ->
            IReadOnlyList<Verdict>
