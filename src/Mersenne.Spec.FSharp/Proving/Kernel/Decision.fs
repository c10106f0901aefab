namespace Mersenne.Spec.Proving

open Mersenne.Core.Automata
open Mersenne.Spec

/// How an attempt treats an integer variable.
type internal Treatment =
    | OnTrack of TrackKind
    | FixedAt of int

/// Where a variable's value is found in a case.
type internal Binding =
    | Constant of int
    /// A negative value is −1 less the track's.
    | Signed of kind: TrackKind * track: int * isNegative: bool
    | Padded of digits: int * length: int

[<NoEquality; NoComparison>]
type internal Decision =
    /// True, given the obligations of the symbols that the attempt used.
    | Valid
    /// No values meet the hypotheses.
    | Vacuous
    /// The cases where a clause is false, or in an inexact case may be.
    | Fails of (Case * Map<string, Binding>) list

module internal Decision =
    type private State = Scope * Map<string, Binding>

    let private variable (treat: string -> Treatment) (name: string, sort: Sort) : Cases<Datum * Binding> =
        match sort with
        | Sort.Word ->
            cases {
                let! digits = Tracks.free TrackKind.Mersenne
                let! length = Tracks.free TrackKind.Level
                do! Cases.assume (Split.byRule Rules.fitsLength [ digits; length ])

                return
                    Spelled { Word.onTrack digits with Length = Cases.result (Form.digitSum length) },
                    Padded(digits, length)
            }
        | Sort.Integer ->
            match treat name with
            | FixedAt value -> Cases.result (Quantity(Form.ofInt value), Constant value)
            | OnTrack kind ->
                Induction.anyInteger kind
                |> Cases.map (fun (track, isNegative, value) -> Quantity value, Signed(kind, track, isNegative))

    let private introduce
        (treat: string -> Treatment)
        ((scope, bindings): State)
        (name: string, sort: Sort)
        : Cases<State> =
        if bindings.ContainsKey name then
            Cases.result (scope, bindings)
        else
            Translation.labelled (Variable name) (variable treat (name, sort))
            |> Cases.map (fun (datum, binding) ->
                { scope with Values = scope.Values.Add(name, datum) }, bindings.Add(name, binding))

    /// The cases that meet the hypotheses. A variable enters as late as it can, which keeps the automata small.
    let private domain (treat: string -> Treatment) (statement: Statement) (scope: Scope) : Cases<State> =
        let assume (state: State) (hypothesis: Formula) : Cases<State> =
            cases {
                let used = Formula.terms hypothesis |> List.collect Term.variables

                let! next =
                    statement.Variables
                    |> List.filter (fun (name, _) -> List.contains name used)
                    |> Cases.fold (introduce treat) state

                do! Cases.assume (Translation.truth (fst next) hypothesis)
                do! Cases.note (Assumed hypothesis)
                return next
            }

        List.collect Formula.conjuncts statement.Hypotheses
        |> Cases.fold assume (scope, Map.empty)
        |> Cases.bind (fun state -> Cases.fold (introduce treat) state statement.Variables)

    let private failures (domain: (Case * State) list) (clause: Formula) : (Case * Map<string, Binding>) list = [
        for case, (scope, bindings) in domain do
            for piece, holds in Translation.truth scope clause case do
                case.Attempt.Note((if holds then Shown clause else Refuted clause), piece)

                if not holds then
                    piece, bindings
    ]

    /// The statement's abbreviations must be written out. It gives up by throwing.
    let decide (attempt: Attempt) (hints: Hints) (treat: string -> Treatment) (statement: Statement) : Decision =
        let start = Cases.start attempt

        let learn (scope: Scope) (solution: Solution) : Scope =
            if Induction.solves Translation.number scope solution start then
                { scope with Solved = (solution, None) :: scope.Solved }
            else
                scope

        let empty = {
            Values = Map.empty
            Definitions = statement.Definitions
            Solved = []
            Depth = 0
            Hints = hints
        }

        match domain treat statement (List.fold learn empty hints.Solutions) start with
        | [] -> Vacuous
        | met when met |> List.exists (fun (case, _) -> case.IsExact) ->
            match statement.Clauses |> List.collect (_.Formula >> failures met) with
            | [] -> Valid
            | failed -> Fails failed
        | _ -> GiveUp.attempt "the automata cannot tell whether the hypotheses can be met"
