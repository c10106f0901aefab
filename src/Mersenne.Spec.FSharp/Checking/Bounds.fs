namespace Mersenne.Spec

open System.Numerics
open System.Threading

/// The range of one variable once the earlier ones are fixed; of the rank, for a word.
type internal Interval = {
    Low: bigint option
    High: bigint option
    /// False when a bound had no value and was left out.
    IsExact: bool
} with

    /// The value nearest to zero. Searches spread out from it, and shrinking heads for it.
    member this.Anchor: bigint =
        match this.Low, this.High with
        | Some low, Some high when high.CompareTo low < 0 -> high
        | Some low, _ when low.Sign > 0 -> low
        | _, Some high when high.Sign < 0 -> high
        | _ -> 0I

    member this.Contains(value: bigint) : bool =
        (this.Low.IsNone || value.CompareTo this.Low.Value >= 0)
        && (this.High.IsNone || value.CompareTo this.High.Value <= 0)

/// Evaluates a domain's bounds without the core, so that a fault there cannot shrink the search.
/// An instance belongs to one thread at a time.
type internal Bounds(domain: Domain, limits: Limits, cancellation: CancellationToken) =
    let interpreter = Interpreter(Engine.reference, limits, domain.Statement.Definitions, cancellation)

    let prepare (known: int) (term: Term) : Value[] -> Value option =
        let evaluate = interpreter.Term(domain.Statement.Variables |> List.take known |> List.map fst, term)

        fun earlier ->
            try
                Some(evaluate earlier)
            with :? ObstacleException ->
                None

    let limitsOf =
        domain.Axes
        |> Array.mapi (fun at axis -> List.map (prepare at) axis.Lower, List.map (prepare at) axis.Upper)

    /// A term in the first `known` variables; None where it has no value.
    member _.Prepare(known: int, term: Term) : Value[] -> Value option = prepare known term

    /// The range of the next variable.
    member _.After(earlier: Value[]) : Interval =
        let lower, upper = limitsOf[earlier.Length]

        let values (terms: (Value[] -> Value option) list) : bigint list =
            terms |> List.choose (fun term -> term earlier) |> List.map Value.integer

        let lows, highs = values lower, values upper

        {
            Low = if lows.IsEmpty then None else Some(List.reduce (fun a b -> BigInteger.Max(a, b)) lows)
            High = if highs.IsEmpty then None else Some(List.reduce (fun a b -> BigInteger.Min(a, b)) highs)
            IsExact = lows.Length = lower.Length && highs.Length = upper.Length
        }
