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
