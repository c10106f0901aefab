/// Looks for values that meet a statement's hypotheses. A statement without any is true, but is not called proved.
module internal Mersenne.Spec.Proving.Example

open System.Threading
open Mersenne.Spec

[<Literal>]
let private MostTries = 20_000

let private limits: Limits = Limits.forRandom 1024

let exists (cancellation: CancellationToken) (statement: Statement) : bool =
    let interpreter = Interpreter(Engine.reference, limits, statement.Definitions, cancellation)
    let names, hypotheses = List.map fst statement.Variables, List.collect Formula.conjuncts statement.Hypotheses
    let tries = ref 0

    let attempt (evaluate: unit -> 'T) : 'T option =
        try
            Some(evaluate ())
        with :? ObstacleException ->
            None

    /// Small numbers, and those near each side of a hypothesis that the earlier variables determine.
    let candidates (known: string list) (values: Value[]) (sort: Sort) : Value list =
        let anchors = [
            for term in List.collect Formula.terms hypotheses do
                if Term.variables term |> List.forall (fun name -> List.contains name known) then
                    match attempt (fun () -> interpreter.Term (known, term) values) with
                    | Some(Value.Integer anchor) -> anchor
                    | _ -> ()
        ]

        match sort with
        | Sort.Word -> List.map Value.Word [ ""; "1"; "2"; "0"; "10" ]
        | Sort.Integer ->
            List.distinct [
                for step in 0..16 do
                    for anchor in 0I :: anchors do
                        for sign in [ 1; -1 ] -> Value.Integer(anchor + bigint (sign * step))
            ]

    let rec extend (values: Value[]) : bool =
        let known = List.take values.Length names
        tries.Value <- tries.Value + 1

        let isMet (hypothesis: Formula) : bool =
            Formula.terms hypothesis
            |> List.collect Term.variables
            |> List.exists (fun name -> not (List.contains name known))
            || attempt (fun () -> interpreter.Formula (known, hypothesis) values) = Some true

        tries.Value <= MostTries
        && List.forall isMet hypotheses
        && (values.Length = names.Length
            || candidates known values (snd statement.Variables[values.Length])
               |> List.exists (fun value -> extend (Array.append values [| value |])))

    extend [||]
