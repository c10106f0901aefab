/// The least tuple of the cases where a statement fails.
module internal Mersenne.Spec.Proving.Witness

open Mersenne.Core.Automata

/// A limit on a level is spelled in as many digits, so a larger one is left out.
let private largestLevelLimit: bigint = 2048I

[<NoComparison>]
type Witness = {
    /// The largest absolute value, then each variable's size and what breaks a tie.
    Rank: bigint * (bigint * bigint) list
    Values: (string * string) list
}

type private Limit = TrackKind * int * bigint

let private isSpelled ((kind, _, most): Limit) : bool = kind <> TrackKind.Level || most <= largestLevelLimit

let private allows (meter: Meter) (case: Case) (limits: Limit list) : bool =
    let kept = List.filter isSpelled limits
    let tracks = [| for _, track, _ in kept -> track |]

    List.forall (fun (_, _, most: bigint) -> most.Sign >= 0) kept
    && BoundedSearch.Finds(case.Tuples, tracks, [| for kind, _, most in kept -> TrackWord.Of(kind, most) |], meter)

/// The least number from `start` on that passes a test which all larger ones pass too.
let private least (start: bigint) (passes: bigint -> bool) : bigint =
    let rec bisect (failing: bigint) (passing: bigint) : bigint =
        let middle = (failing + passing) / 2I

        if passing - failing = 1I then passing
        elif passes middle then bisect failing middle
        else bisect middle passing

    let rec gallop (failing: bigint) (next: bigint) : bigint =
        if passes next then bisect failing next else gallop next (next + 16I * (next - failing))

    gallop (start - 1I) start

let private sizeAtMost (size: bigint) (binding: Binding) : Limit list =
    match binding with
    | Constant _ -> []
    | Signed(kind, track, isNegative) -> [ kind, track, (if isNegative then size - 1I else size) ]
    | Padded(_, length) -> [ TrackKind.Level, length, size ]

/// A variable's least size, whatever the others are. The searches start there, and often end there.
let private leastSize (case: Case) (binding: Binding) : bigint =
    let on (kind: TrackKind) (track: int) : bigint = TrackWord.Value(kind, LeastWord.On(case.Tuples, track))

    match binding with
    | Constant value -> bigint (abs value)
    | Signed(kind, track, isNegative) -> on kind track + (if isNegative then 1I else 0I)
    | Padded(_, length) -> on TrackKind.Level length

let private ofCase (meter: Meter) (names: string list) (case: Case, bindings: Map<string, Binding>) : Witness =
    let ordered = List.map bindings.get_Item names
    let starts = List.map (leastSize case) ordered
    let within (size: bigint) : Limit list = List.collect (sizeAtMost size) ordered
    let size = least (List.fold max 0I starts) (within >> allows meter case)

    let settle (limits: Limit list) (binding: Binding, start: bigint) : ((bigint * bigint) * string) * Limit list =
        let own =
            if ordered.Length = 1 then
                size
            else
                least start (fun most -> allows meter case (sizeAtMost most binding @ limits))

        let narrowed = sizeAtMost own binding @ limits

        if not (List.forall isSpelled (sizeAtMost own binding)) then
            GiveUp.attempt $"the search for a counterexample stops at the level {largestLevelLimit}"

        match binding with
        | Constant value -> ((bigint (abs value), bigint (sign value)), string value), limits
        | Signed(_, _, true) -> ((own, -1I), string -own), narrowed
        | Signed _ -> ((own, bigint own.Sign), string own), narrowed
        | Padded(digits, _) ->
            let value = least 0I (fun most -> allows meter case ((TrackKind.Mersenne, digits, most) :: narrowed))

            ((own, value), TrackWord.Of(TrackKind.Mersenne, value).PadLeft(int own, '0')),
            (TrackKind.Mersenne, digits, value) :: narrowed

    let ranks, values = List.mapFold settle (within size) (List.zip ordered starts) |> fst |> List.unzip
    { Rank = size, ranks; Values = List.zip names values }

/// Gives up unless the least tuple lies in an exact case: any other may be no counterexample at all.
let find (meter: Meter) (names: string list) (failures: (Case * Map<string, Binding>) list) : Witness =
    let undecided () : Witness = GiveUp.attempt "its truth turns on digits or digit sums that no automaton can follow"

    if failures |> List.exists (fun (case, _) -> case.IsExact) then
        let ranked = [ for case, bindings in failures -> ofCase meter names (case, bindings), case.IsExact ]
        let witness, isExact = ranked |> List.minBy (fun (witness, isExact) -> witness.Rank, not isExact)
        if isExact then witness else undecided ()
    else
        undecided ()
