/// What a recurrence means, with no table and no analysis of its text: the oracle for both.
module internal Mersenne.Spec.Tests.Evaluation.PlainRecursion

open System.Collections.Generic
open Mersenne.Spec

/// The terms of the first definition, where it has them. Asked in ascending order, only an endless chain gets deep.
let terms (definitions: Definition list) : int -> Value option =
    let memo = Dictionary<string * Value, Value option>()
    let truthOf (value: bool) = Some(Value.ofTruth value)

    let rec value depth (scope: Map<string, Value>) term : Value option =
        let inner = value depth scope

        let over index first last body =
            (inner first, inner last)
            ||> Option.map2 (fun low high ->
                seq {
                    for at in Value.integer low .. Value.integer high ->
                        value depth (scope.Add(index, Value.Integer at)) body
                })

        match term with
        | Number number -> Some(Value.Integer number)
        | Variable name -> Some scope[name]
        | Negate operand -> inner operand |> Option.map Arithmetic.negate
        | Binary(operator, left, right) ->
            inner left |> Option.bind (fun a -> inner right |> Option.map (Arithmetic.apply 100_000 operator a))
        | Call(Symbol.Max, [ left; right ]) ->
            Option.map2 (fun a b -> if Arithmetic.compare a b > 0 then a else b) (inner left) (inner right)
        | If(condition, yes, no) ->
            holds depth scope condition |> Option.bind (fun isTrue -> inner (if isTrue then yes else no))
        | Invoke(name, [ index ]) -> inner index |> Option.bind (invoke (depth + 1) name)
        | Sum(index, first, last, body) ->
            over index first last body
            |> Option.bind (Seq.fold (Option.map2 (Arithmetic.apply 100_000 Add)) (truthOf false))
        | Fold(folding, index, first, last, body) ->
            let undecided = truthOf (folding = Folding.Forall)

            over index first last body
            |> Option.bind (Seq.tryFind ((<>) undecided) >> Option.defaultValue undecided)
        | Piecewise clauses when scope["n"].IsInteger && Value.integer scope["n"] >= clauses.LeastIndex.Value ->
            match
                List.distinct [
                    for condition, piece in clauses.Pieces do
                        if holds depth scope condition = Some true then
                            inner piece
                ]
            with
            | [ agreed ] -> agreed
            | _ -> None
        | Piecewise _ -> None
        | _ -> failwith $"{term} is not generated"

    and holds depth scope formula : bool option =
        match formula with
        | Compare(relation, left, right) ->
            (value depth scope left, value depth scope right)
            ||> Option.map2 (fun a b -> Arithmetic.relates relation (Arithmetic.compare a b))
        | Connect(And, left, right) -> Option.map2 (&&) (holds depth scope left) (holds depth scope right)
        | _ -> failwith $"{formula} is not generated"

    and invoke depth name index =
        // A call in progress has no value, which is right for a cycle.
        if depth < 150 && memo.TryAdd((name, index), None) then
            let body = (definitions |> List.find (fun definition -> definition.Function = name)).Body

            try
                memo[(name, index)] <- value depth (Map [ "n", index ]) body
            with :? ObstacleException ->
                ()

        if memo.ContainsKey((name, index)) then memo[(name, index)] else None

    fun index -> invoke 0 definitions.Head.Function (Value.ofInt index)
