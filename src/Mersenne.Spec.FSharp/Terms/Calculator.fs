namespace Mersenne.Spec

open System.Threading

[<RequireQualifiedAccess; NoComparison>]
type internal Answer =
    | Value of Value
    | Truth of bool

    /// Written out in full. The empty word is the empty text.
    member this.Text: string =
        match this with
        | Value value -> value.ToString()
        | Truth truth -> if truth then "true" else "false"

module internal Calculator =
    let private answer (definitions: Definition list) (expression: Sorted) : Answer =
        let interpreter = Interpreter(Engine.core, Limits.generous, definitions, CancellationToken.None)

        match expression with
        | Sorted.Number term
        | Sorted.Word term -> Answer.Value(interpreter.Term ([], term) [||])
        | Sorted.Truth formula -> Answer.Truth(interpreter.Formula ([], formula) [||])

    /// The value of a text without variables and what was assumed in reading it, or a message that says why it has none.
    let evaluate (text: string) : Result<Answer * Assumption list, string> =
        match ClaimText.parseClosed text with
        | Error problem -> Error(ParseError.render problem)
        | Ok((definitions, expression), assumptions) ->
            try
                Ok(answer definitions expression, assumptions)
            with :? ObstacleException as problem ->
                Error("Cannot evaluate this: " + problem.Message + ".")
