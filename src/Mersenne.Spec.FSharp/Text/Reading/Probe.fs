namespace Mersenne.Spec

open System.Threading

/// Evaluates a few cases while a text is read, within limits that keep that quick.
[<Sealed>]
type internal Probe(definitions: Definition list) =
    let interpreter = lazy (Interpreter(Engine.core, Limits.forRandom 2048, definitions, CancellationToken.None))

    let attempt (evaluate: Value[] -> 'T) (values: bigint list) : Result<'T, Obstacle> =
        try
            Ok(evaluate [| for value in values -> Value.Integer value |])
        with :? ObstacleException as problem ->
            Error problem.Obstacle

    member _.Term(names: string list, term: Term) : bigint list -> Result<Value, Obstacle> =
        attempt (interpreter.Value.Term(names, term))

    member _.Formula(names: string list, formula: Formula) : bigint list -> Result<bool, Obstacle> =
        attempt (interpreter.Value.Formula(names, formula))
