namespace Mersenne.Spec

open System.Threading

[<RequireQualifiedAccess>]
type internal AnswerKind =
    | Integer
    | Fraction
    | Word
    | Truth

/// A value written out in full. The empty word is the empty text.
type internal Answer = { Kind: AnswerKind; Text: string }

module internal Calculator =
    let private ofValue (value: Value) : Answer =
        match value with
        | Value.Integer number -> { Kind = AnswerKind.Integer; Text = Numeral.ofInteger number }
        | Value.Fraction _ -> { Kind = AnswerKind.Fraction; Text = value.ToString() }
        | Value.Word digits -> { Kind = AnswerKind.Word; Text = digits }

    let private answer (definitions: Definition list) (expression: Sorted) : Answer =
        let interpreter = Interpreter(Engine.core, Limits.generous, definitions, CancellationToken.None)

        match expression with
        | Sorted.Number term
        | Sorted.Word term -> ofValue (interpreter.Term ([], term) [||])
        | Sorted.Truth formula -> {
            Kind = AnswerKind.Truth
            Text = (if interpreter.Formula ([], formula) [||] then "true" else "false")
          }

    /// The value of a text without variables, or a message that says why it has none.
    let evaluate (text: string) : Result<Answer, string> =
        match ClaimText.parseClosed text with
        | Error problem -> Error(ParseError.render problem)
        | Ok(definitions, expression) ->
            try
                Ok(answer definitions expression)
            with :? ObstacleException as problem ->
                Error("Cannot evaluate this: " + problem.Message + ".")
