/// Discharges the obligations behind the closed forms, each once per process and only when a proof needs it.
module internal Mersenne.Spec.Proving.Foundations

open System.Threading
open Mersenne.Core.Automata
open Mersenne.Spec

[<Literal>]
let private StatesPerObligation = 1_000_000L

let private placeOf (symbol: Symbol) : int option =
    Obligations.all |> List.tryFindIndex (fun group -> group.Symbol = symbol)

/// The groups that an attempt rests on.
let private placesUsedBy (attempt: Attempt) : Set<int> =
    Seq.append attempt.Used [ Obligations.numeration.Symbol ] |> Seq.choose placeOf |> Set.ofSeq

/// The steps of one group, and the groups that it rests on. Fails unless all its statements are valid.
let discharge (place: int) (group: Obligations.Group) : ProofStep list * Set<int> =
    let prove (statement: Statement) : ProofStep list * Set<int> =
        let attempt = Attempt(Meter(StatesPerObligation, CancellationToken.None))
        let kinds = List.head (Usage.plans Map.empty statement)

        match Decision.decide attempt (Guesses.hints statement) (fun name -> OnTrack kinds[name]) statement with
        | Valid when Set.maxElement (placesUsedBy attempt) <= place ->
            Steps.ofObligation group.Subject statement attempt, placesUsedBy attempt
        | _ -> GiveUp.finally' $"the closed form for {group.Subject} could not be tied to its definition"

    let steps, places = List.map prove group.Statements |> List.unzip
    List.concat steps, Set.unionMany places

let private discharged: Lazy<ProofStep list * Set<int>> list =
    Obligations.all |> List.mapi (fun place group -> lazy (discharge place group))

/// The steps of every obligation that the attempts rest on, directly or not.
let under (attempts: Attempt list) : ProofStep list =
    let include' (place: int) (needed: Set<int>) : Set<int> =
        if needed.Contains place then needed + snd discharged[place].Value else needed

    List.foldBack include' [ 0 .. discharged.Length - 1 ] (attempts |> List.map placesUsedBy |> Set.unionMany)
    |> Set.toList
    |> List.collect (fun place -> fst discharged[place].Value)

let requireNumeration () : unit = discharged[(placeOf Obligations.numeration.Symbol).Value].Force() |> ignore
