/// Sums and recurrences. A guessed closed form is used only once its step is proved.
module internal Mersenne.Spec.Proving.Induction

open Mersenne.Core.Automata
open Mersenne.Spec
open Mersenne.Spec.Proving.Numbers

[<Literal>]
let private LongestUnrolledSum = 16

type Translate = Scope -> Term -> Cases<Form>

/// Every integer: the value on a new track, or −1 less that value.
let anyInteger (kind: TrackKind) : Cases<int * bool * Form> =
    Tracks.free kind
    |> Cases.bind (fun track case ->
        let size = Tracks.valueOf kind track
        [ case, (track, false, size); case, (track, true, minusOne -. size) ])

/// Whether `step` holds for every integer that meets `range`, with some kind of track for it.
let private holdsForAll
    (topic: Topic)
    (variable: string, kinds: TrackKind list)
    (range: Form -> Cases<bool>)
    (step: Form -> Cases<bool>)
    (case: Case)
    : bool =
    let labelled = { case with Labels = case.Labels.Add(case.Tuples.Tracks, Variable variable) }

    let holdsOn (kind: TrackKind) : bool =
        let check (_: int, _: bool, value: Form) : Cases<bool> =
            Cases.assume (range value) |> Cases.bind (fun () -> step value)

        try
            let pieces = Cases.bind check (anyInteger kind) labelled
            let holds = List.forall snd pieces

            pieces
            |> List.iter (fun (piece, _) ->
                if holds then
                    case.Attempt.Note(topic, piece))

            holds
        with :? GiveUpException ->
            false

    List.exists holdsOn kinds

/// If e(k) = S(k) − S(k − 1) for first < k ≤ last, the sum is e(first) + S(last) − S(first).
let sum
    (translate: Translate)
    (scope: Scope)
    (index: string, first: Form, last: Form, summand: Term)
    (whole: Term)
    : Cases<Form> =
    let at (term: Term) (k: Form) : Cases<Form> = translate (Scope.bind index k scope) term

    let difference (partialSums: Term) (upper: Form) (lower: Form) : Cases<Form> =
        at partialSums upper
        |> Cases.bind (fun high -> at partialSums lower |> Cases.map (fun low -> high -. low))

    let telescopes (case: Case) (partialSums: Term) : bool =
        let range (k: Form) : Cases<bool> =
            Cases.choose (Split.compare Greater k first) (Split.compare AtMost k last) (Cases.result false)

        let step (k: Form) : Cases<bool> =
            at summand k
            |> Cases.bind (fun added -> difference partialSums k (k -. one) |> Cases.bind (Split.compare Equal added))

        holdsForAll (Summed(whole, partialSums)) (index, scope.Hints.Kinds index summand) range step case

    let byInduction (case: Case) : (Case * Form) list =
        match scope.Hints.PartialSums whole |> List.tryFind (telescopes case) with
        | Some partialSums ->
            (at summand first
             |> Cases.bind (fun start -> difference partialSums last first |> Cases.map ((+.) start)))
                case
        | None -> GiveUp.attempt "no closed form was found for a sum"

    match Form.small LongestUnrolledSum (last -. first) with
    | Some span ->
        [ 0..span ]
        |> Cases.fold (fun total k -> at summand (first +. Form.ofInt k) |> Cases.map ((+.) total)) zero
    | None ->
        let nonempty = Cases.choose (Split.compare Equal last first) (at summand first) byInduction
        Cases.choose (Split.compare Less last first) (Cases.result zero) nonempty

/// A closed form is translated without solutions, so that none can rest on itself.
let closedForm (translate: Translate) (scope: Scope) (solution: Solution) (argument: Form) : Cases<Form> =
    translate
        {
            Scope.enter [ solution.Variable ] [ Quantity argument ] scope with
                Solved = []
        }
        solution.ClosedForm

/// Whether a solution is proved, or may be assumed, at this argument.
let covers (solution: Solution, below: Form option) (argument: Form) : Cases<bool> =
    [
        Split.isInteger argument
        Split.compare AtLeast argument (Form.integer solution.From)
        yield! below |> Option.map (Split.compare Less argument) |> Option.toList
    ]
    |> Cases.fold (fun soFar test -> if soFar then test else Cases.result false) true

/// Strong induction: if the body equals the closed form at n whenever the calls in From..n − 1 do, and all its other
/// calls unfold to an end, then the definition terminates and equals the closed form from `From` on.
let solves (translate: Translate) (scope: Scope) (solution: Solution) (start: Case) : bool =
    match scope.Definitions |> List.tryFind (fun definition -> definition.Function = solution.Function) with
    | Some { Parameters = [ parameter ]; Body = body } ->
        let step (n: Form) : Cases<bool> =
            cases {
                let inner = Scope.enter [ parameter ] [ Quantity n ] scope
                let! byBody = translate { inner with Solved = (solution, Some n) :: scope.Solved } body
                return! closedForm translate scope solution n |> Cases.bind (Split.compare Equal byBody)
            }

        let topic = Solved(Invoke(solution.Function, [ Variable solution.Variable ]), solution.ClosedForm)
        let kinds = scope.Hints.Kinds solution.Variable solution.ClosedForm
        holdsForAll topic (solution.Variable, kinds) (Split.compare AtMost (Form.integer solution.From)) step start
    | _ -> false
