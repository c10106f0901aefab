namespace Mersenne.Spec.Published

open Mersenne.Spec
open Mersenne.Spec.Published

type internal Refutation = {
    At: (string * bigint) list
    /// Each side of the comparison, with its value.
    Sides: (string * string) list
    /// The change, the changed formula, and the number of cases that it passes.
    Nearest: (string * Reading * int) option
}

/// The verdict of the listed terms on a published comparison, with the reading that decided it.
[<RequireQualifiedAccess>]
type internal Judgement =
    /// The reading's range starts where the formula starts to hold.
    /// The limits are sentences on what was not checked.
    | Holds of Reading * Case list * limits: string list
    | Refuted of Reading * cases: int * Refutation
    | Skipped of Reading option * reason: string

module internal Judgement =
    [<Literal>]
    let private MostReadings = 48

    let private noted (notes: string list) (reading: Reading) : Reading = { reading with Notes = reading.Notes @ notes }

    let private holding
        (reading: Reading)
        (sweep: Sweep)
        (starts: (string * bigint) list)
        (cases: Case list)
        : Judgement =
        let names = Reading.variables reading
        let range = String.concat " and " [ for name, start in starts -> $"{name} = {start}" ]

        let notes = [
            for failure in Option.toList (sweep.Cases |> List.tryFindBack (_.Passes >> not)) do
                $"It states no start, fails at {Standing.place names failure.At}, and holds from {range} on."
        ]

        let limits = [
            for at, why, count in Option.toList sweep.Undefined do
                $"""It has no value at {Standing.place names at}{if count > 1 then $" and {count - 1:N0} more" else ""}: {why}."""
            for why in Option.toList sweep.Stopped do
                $"The check stops after {Standing.place names (List.last cases).At}: {why}."
        ]

        Judgement.Holds(noted notes (Standing.startingAt starts reading), cases, limits)

    let private refuting
        (budget: Budget)
        (source: Source)
        (reading: Reading)
        (sweep: Sweep)
        (failure: Case)
        : Judgement =
        let names = Reading.variables reading

        let terms, values =
            match reading.Claim with
            | Compare(_, left, right) ->
                [ left; right ],
                Evaluator(reading, Sweep.allowance { budget with Time = None } source)
                    .Sides(Sweep.bind names failure.At, left, right)
            | _ -> [], None

        let shown = [
            for first, second in Option.toList values do
                yield! [ Scalar.text first; Scalar.text second ]
        ]

        let failures = sweep.Cases |> List.filter (_.Passes >> not)

        let refutation = {
            At = List.zip names failure.At
            Sides = List.zip (List.truncate shown.Length terms |> List.map (Print.term Plain)) shown
            Nearest = Nearest.find (Sweep.allowance budget source) source reading sweep values
        }

        let isIsolated =
            sweep.Cases.Length >= 12 && 6 * failures.Length <= sweep.Cases.Length && refutation.Nearest.IsNone

        let notes = [
            if isIsolated then
                $"It fails at only {failures.Length} of {sweep.Cases.Length:N0} indices, so a term may be at fault."
        ]

        Judgement.Refuted(noted notes reading, sweep.Cases.Length, refutation)

    /// The reading that holds on the most cases wins, and the search ends at one that holds outright.
    /// A refutation needs every reading to fail, with nothing guessed.
    let ofReadings (budget: Budget) (source: Source) (all: Result<Reading, string> seq) : Judgement =
        let readings = all |> Seq.truncate (MostReadings + 1) |> Seq.cache

        let tried =
            readings
            |> Seq.choose Result.toOption
            |> Seq.distinctBy (fun reading -> reading.Claim, reading.Conditions, reading.Layout)
            |> Seq.mapi (fun index reading ->
                let sweep = Sweep.run (Sweep.allowance budget source) source None reading
                index, reading, sweep, Standing.ofSweep reading sweep)
            |> Seq.cache

        // A less likely reading must not win by a few cases, or by those that a further variable multiplies.
        let rec best (found: ((int * int * bool) * Judgement) option) (position: int) : Judgement option =
            match Seq.tryItem position tried with
            | Some(index, reading, sweep, Standing.Holds(starts, cases)) when
                index = 0 || cases.Length >= 4 || (Reading.variables reading).IsEmpty
                ->
                let merit = -(Reading.variables reading).Length, cases.Length, starts.IsEmpty
                let isBetter = found |> Option.forall (fun (earlier, _) -> merit > earlier)
                let found = if isBetter then Some(merit, holding reading sweep starts cases) else found

                if starts.IsEmpty && (cases.Length >= 4 || reading.Layout.IsNone) then
                    Option.map snd found
                else
                    best found (position + 1)
            | Some _ -> best found (position + 1)
            | None -> Option.map snd found

        let objection (_: int, reading: Reading, sweep: Sweep, standing: Standing) : string option =
            match standing, reading.Doubts with
            | Standing.Fails _, [] -> None
            | Standing.Fails _, doubt :: _ -> Some $"it fails as read, but {doubt}"
            | _ when
                sweep.Undefined.IsNone
                && sweep.Stopped.IsNone
                && reading.Conditions.Length > reading.Stated
                && sweep.Cases.Length <= 5
                ->
                None
            | (Standing.Unchecked reason | Standing.Unclear reason), _ -> Some reason
            | Standing.Holds _, _ -> Some "it holds under one reading, but on too few terms"

        let unread () : string option =
            readings
            |> Seq.tryPick (fun reading ->
                match reading with
                | Error reason -> Some reason
                | Ok _ -> None)

        match best None 0, Seq.tryHead tried with
        | Some judgement, _ -> judgement
        | None, None -> Judgement.Skipped(None, (unread ()).Value)
        | None, Some(_, reading, _, (Standing.Unchecked reason | Standing.Unclear reason)) ->
            Judgement.Skipped(Some reading, reason)
        | None, Some(_, reading, sweep, standing) ->
            let inAnother = unread () |> Option.map ((+) "it fails as read, but in another reading ")

            match Seq.tryPick objection tried |> Option.orElse inAnother, standing with
            | None, Standing.Fails failure when Seq.length readings <= MostReadings ->
                refuting budget source reading sweep failure
            | reason, _ -> Judgement.Skipped(Some reading, defaultArg reason "it has too many readings to try them all")
