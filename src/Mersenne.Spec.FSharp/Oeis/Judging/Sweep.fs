namespace Mersenne.Spec.Published

open System
open System.Threading
open Mersenne.Spec
open Mersenne.Spec.Published

/// What checking may take.
type internal Budget = { Time: TimeSpan option; Interrupt: CancellationToken }

/// A case that has a value. `Convention` is one that a failure relied on.
type internal Case = { At: bigint list; Passes: bool; Convention: string option }

/// The cases of a reading, least first.
type internal Sweep = {
    Cases: Case list
    /// The first case without a value, and why, with how many there were.
    Undefined: (bigint list * string * int) option
    /// Why the cases stop short of the listed terms.
    Stopped: string option
}

module internal Sweep =
    /// How far a formula in built-in sequences is followed here, before the whole search takes it.
    [<Literal>]
    let private BuiltInReach = 200

    [<Literal>]
    let private MostFailures = 40

    /// The side of the box of cases, by the number of variables.
    let private sides: int[] = [| 1; Int32.MaxValue; 72; 16; 8 |]

    let private listingsOf (source: Source) (reading: Reading) : Listing list =
        source.Own :: List.ofSeq reading.Listings.Values

    let allowance (budget: Budget) (source: Source) : Allowance =
        let bits =
            source.Own.Listed
            |> Array.truncate 300
            |> Array.fold (fun most term -> max most (term.GetBitLength())) 0L

        let steps = 600_000L + 1_000L * int64 source.Own.Listed.Length

        Allowance(
            steps,
            budget.Time,
            160 + 2 * int (min bits 1000L) + 4 * min source.Own.Listed.Length 110,
            budget.Interrupt
        )

    /// The least value that the conditions allow, if they give one as a number.
    let startOf (conditions: Formula list) (name: string) : bigint option =
        let rec constant (term: Term) : bigint option =
            match term with
            | Number value -> Some value
            | Negate inner -> constant inner |> Option.map (~-)
            | _ -> None

        let least (condition: Formula) : bigint option =
            match condition with
            | Compare((AtLeast | Equal), Variable own, bound)
            | Compare(AtMost, bound, Variable own) when own = name -> constant bound
            | Compare(Greater, Variable own, bound)
            | Compare(Less, bound, Variable own) when own = name -> constant bound |> Option.map ((+) 1I)
            | _ -> None

        List.choose least conditions |> List.sortDescending |> List.tryHead

    /// The tuples of so many numbers, whose greatest is `top`.
    let rec private shell (count: int) (top: int) (needsTop: bool) : int list seq =
        match count with
        | 0 -> [ [] ]
        | 1 when needsTop -> [ [ top ] ]
        | _ ->
            seq {
                for head in 0..top do
                    for tail in shell (count - 1) top (needsTop && head < top) -> head :: tail
            }

    let private points (source: Source) (reading: Reading) (names: string list) : bigint list seq =
        let offset = source.Own.FirstIndex
        let usual = if offset > 1000I then offset - 10I else min offset 0I
        let starts = names |> List.map (startOf reading.Conditions >> Option.defaultValue usual)

        let last =
            listingsOf source reading
            |> List.map (fun listing -> listing.FirstIndex + bigint listing.Listed.Length)
            |> List.max

        let reach = if reading.Listings.IsEmpty then max last (bigint BuiltInReach) else last + 12I
        let side = int (min (max 1I (reach - List.fold min reach starts)) 1_000_000I) |> min sides[names.Length]

        seq {
            for top in 0 .. side - 1 do
                for steps in shell names.Length top true ->
                    List.map2 (fun start step -> start + bigint (step: int)) starts steps
        }

    let bind (names: string list) (at: bigint list) : Bindings = List.zip names (List.map Quantity.ofInteger at)

    /// Stops early once so many cases have failed that more would change nothing.
    let run (allowance: Allowance) (source: Source) (mostFailures: int option) (reading: Reading) : Sweep =
        let names, evaluator, cases = Reading.variables reading, Evaluator(reading, allowance), ResizeArray<Case>()
        let most = defaultArg mostFailures (if names.Length > 1 then 8 * MostFailures else MostFailures)
        let mutable failures, undefined, missed, stopped = 0, None, 0, None
        use each = (points source reading names).GetEnumerator()

        while stopped.IsNone && failures < most && each.MoveNext() do
            let at = each.Current
            let bindings = bind names at

            try
                if
                    reading.Conditions
                    |> List.forall (fun condition -> evaluator.Truth(bindings, condition) = Some true)
                then
                    for passes in Option.toList (evaluator.Truth(bindings, reading.Claim)) do
                        cases.Add {
                            At = at
                            Passes = passes
                            Convention = (if passes then None else evaluator.Convention)
                        }

                        failures <- failures + (if passes then 0 else 1)
            with :? ObstacleException as problem ->
                missed <- missed + 1
                undefined <- Option.orElse (Some(at, problem.Message)) undefined

                if
                    allowance.IsUsedUp
                    || (problem.Obstacle = Obstacle.TooLarge && names.Length <= 1)
                    || missed > 100 * names.Length * names.Length + cases.Count
                then
                    stopped <- Some problem.Message

        {
            Cases = List.ofSeq cases
            Undefined =
                undefined
                |> Option.map (fun (at, why) -> at, why, missed)
                |> Option.filter (fun _ -> missed > 1 || stopped.IsNone)
            Stopped = stopped
        }
