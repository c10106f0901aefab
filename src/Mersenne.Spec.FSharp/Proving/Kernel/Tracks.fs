/// The only ways in which a case gains a track.
module internal Mersenne.Spec.Proving.Tracks

open Mersenne.Core.Automata
open Mersenne.Spec

/// A larger constant gets a track, since a counter would need a state for every number below it.
let private largestCountedConstant: bigint = 1024I

[<NoEquality; NoComparison>]
type Condition =
    | Obeys of DigitRule * tracks: int list
    | ComparesToZero of Form * Relation

let valueOf (kind: TrackKind) (track: int) : Form =
    match kind with
    | TrackKind.Mersenne -> Form.mersenne track
    | TrackKind.Binary -> Form.companion track
    | _ -> Form.digitSum track

/// A level is also a binary word, and a binary word is also a Mersenne word.
let private add (kind: TrackKind) (case: Case) : Case * int =
    let track = case.Tuples.Tracks
    let readings = [ TrackKind.Level; TrackKind.Binary; TrackKind.Mersenne ] |> List.skipWhile ((<>) kind)

    let known =
        readings
        |> List.fold (fun known reading -> Map.add (Holding(reading, valueOf reading track)) track known) case.Known

    {
        case with
            Tuples = case.Tuples.AddTrack(kind, case.Attempt.Meter)
            Known = known
    },
    track

/// A track that takes every value.
let free (kind: TrackKind) : Cases<int> = fun case -> [ add kind case ]

let private remembered (origin: Origin) (make: Case -> Case * int) : Cases<int> =
    fun case ->
        match case.Known.TryFind origin with
        | Some track -> [ case, track ]
        | None ->
            let made, track = make case
            [ { made with Known = made.Known.Add(origin, track) }, track ]

/// Stands for a word that the automata cannot compute by letting it be any word.
let arbitrary (origin: Origin) : Cases<int> =
    remembered origin (fun case -> add TrackKind.Mersenne { case with IsExact = false })

/// Keeps the tuples that are known to meet the condition, if there are any.
let private restrict (isTight: bool) (case: Case) (condition: Condition) : Case option =
    let observer, wanted =
        match condition with
        | Obeys(rule, tracks) -> rule.On(case.Tuples, Array.ofList tracks), DigitRule.Kept
        | ComparesToZero(form, relation) -> Measure.sign isTight form case, Measure.signs relation

    let partition = case.Tuples.Classify(observer, wanted, case.Attempt.Meter)

    if partition.Outcomes &&& wanted = 0UL then
        None
    else
        Some { case with Tuples = partition.Where wanted }

/// A track that meets conditions which determine it; each alternative must do so. Unknown runs are dropped, so the
/// totality check must show that no tuple of the case was lost.
let define (origin: Origin) (kind: TrackKind) (alternatives: (int -> Condition list) list) : Cases<int> =
    remembered origin (fun case ->
        let widened, track = add kind case

        let attempt (isTight: bool, conditions: int -> Condition list) : Case option =
            conditions track
            |> List.fold
                (fun kept condition -> kept |> Option.bind (fun kept -> restrict isTight kept condition))
                (Some widened)
            |> Option.filter (fun defined -> Totality.Holds(case.Tuples, defined.Tuples, case.Attempt.Meter))

        match List.tryPick attempt (List.allPairs [ true; false ] alternatives) with
        | Some defined -> defined, track
        | None -> GiveUp.attempt "no automaton can follow the digits of an argument")

let private constant (kind: TrackKind) (value: bigint) : Cases<int> =
    define (Holding(kind, Form.integer value)) kind [
        fun track -> [ Obeys(Rules.spells (TrackWord.Of(kind, value)), [ track ]) ]
    ]

/// The same value, with a large constant moved to a track.
let tamed (form: Form) : Cases<Form> =
    if abs form.Offset <= largestCountedConstant then
        Cases.result form
    else
        let scale = Form.ratio (bigint form.Offset.Sign) form.Denominator

        constant TrackKind.Binary (abs form.Offset)
        |> Cases.map (fun track -> form +. scale *. (Form.companion track -. Form.integer (abs form.Offset)))

/// The track that spells a natural number.
let holding (kind: TrackKind) (value: Form) : Cases<int> =
    fun case ->
        match case.Known.TryFind(Holding(kind, value)) with
        | Some track -> [ case, track ]
        | None when value.IsConstant && value.Denominator.IsOne && value.Offset.Sign >= 0 && kind <> TrackKind.Level ->
            constant kind value.Offset case
        | None ->
            let equalTo (target: Form) : Cases<int> =
                let equation (track: int) : Condition list = [ ComparesToZero(valueOf kind track -. target, Equal) ]

                // A remainder ρ is a suffix of the word on its first track, and is found far sooner among those.
                let shortcuts =
                    match value.Terms with
                    | ([ Companion source ], _) :: ([ Companion _ ], _) :: _ -> [
                        fun track -> Obeys(Rules.suffix, [ source; track ]) :: equation track
                      ]
                    | _ -> []

                define (Holding(kind, value)) kind (shortcuts @ [ equation ])

            Cases.bind equalTo (tamed value) case

/// The track that a rule pairs with another.
let derived (name: string) (rule: DigitRule) (kind: TrackKind) (source: int) : Cases<int> =
    define (Derived(name, source)) kind [ fun track -> [ Obeys(rule, [ source; track ]) ] ]
