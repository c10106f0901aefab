namespace Mersenne.Spec

/// Something that the reader supplied, or chose among readings.
[<RequireQualifiedAccess>]
type internal Assumption =
    | StartsAtZero of variable: string
    /// The claim has no value from 0 up to here.
    | StartsWhereDefined of variable: string * start: bigint
    /// A condition bounds it from below, or speaks of its negative values.
    | MayBeNegative of variable: string
    /// 1 <= i, j <= n.
    | SharedBounds of variables: string list
    /// All integers m, n >= 1.
    | BoundNotShared of declared: string * bounded: string
    | Remark of text: string
    | NotEqualSign
    | FloorBrackets
    | RoundedLogarithm
    /// K for K(h), as the paper writes it.
    | DepthLeftOut of name: string
    /// S_n for orbit(n), where it could have been a variable.
    | PaperSymbol of typed: string * spelling: string
    | Renamed of own: string * shown: string

module internal Assumption =
    let sentence (assumption: Assumption) : string =
        match assumption with
        | Assumption.StartsAtZero name -> $"{name} has no lower bound, so it starts at 0."
        | Assumption.StartsWhereDefined(name, start) ->
            $"{name} has no lower bound, so it starts at {start}, where the terms are first defined."
        | Assumption.MayBeNegative name -> $"{name} takes every integer that meets the conditions, negative ones too."
        | Assumption.SharedBounds names -> $"""Both bounds apply to each of {String.concat ", " names}."""
        | Assumption.BoundNotShared(declared, bounded) ->
            $"{declared} takes all integers: the bound after it is read as that of {bounded} alone."
        | Assumption.Remark text -> $"'{text}' is read as a remark."
        | Assumption.NotEqualSign -> "'!=' is read as ≠. For a factorial, write 'n! = …'."
        | Assumption.FloorBrackets -> "Square brackets around a fraction are read as floor."
        | Assumption.RoundedLogarithm -> "log2 rounds down before the rest is computed. The real logarithm is log_2."
        | Assumption.Renamed(own, shown) -> $"Your {own} is shown as {shown}, since the built-in one is called too."
        | Assumption.PaperSymbol(typed, spelling) -> $"{typed} is read as the paper's symbol, a call of {spelling}."
        | Assumption.DepthLeftOut name -> $"{name} is read as that of the soliton of depth h."
