/// Limits on a text. They keep the parser, and every later walk over the tree, within a small stack.
module internal Mersenne.Spec.TextLimits

[<Literal>]
let Characters = 100_000

/// Brackets, signs and exponents inside one another.
[<Literal>]
let Nesting = 100

/// The height of the tree. Each link of a chain such as a + b + c adds one.
[<Literal>]
let Height = 500

/// The nodes of one tree. The middle of a < b < c counts twice.
[<Literal>]
let Size = 10_000

/// The arguments of a call, and the variables of a claim.
[<Literal>]
let Variables = 16

/// The definitions of a text, and the conditions after "for".
[<Literal>]
let Items = 100

/// The phrases of a text: its formulas, conditions and clauses.
[<Literal>]
let Phrases = 1000

let tooManyParts: string = $"This formula has too many parts: the limit is {Size:N0}."

/// For a term that holds a part of its text more than once. Such terms inside one another double at each level.
let forbidLarge (start: int) (term: Term) : Term =
    let rec spend (left: int) (part: Term) : int =
        if left <= 0 then
            ParseError.at start tooManyParts
        else
            List.fold spend (left - 1) (Term.children part)

    spend Size term |> ignore
    term
