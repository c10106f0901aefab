/// Turns the words that say what a name stands for, as in "F is the n-th Fibonacci number", into a definition.
module internal Mersenne.Spec.Published.Glosses

open Mersenne.Spec.Published.Patterns

/// Each description of a standard function or constant, and its name.
let private glosses: (string * string) list = [
    "number of (zero bits|zeros|0's|0-bits) in the binary (representation|expansion) of [a-z]", "zerobits"
    "(number of (one bits|ones|1's|1-bits) in the binary (representation|expansion)|(binary|Hamming) weight)( of [a-z])?",
    "popcount"
    "number of (positive )?divisors( of [a-z]| function)?", "numdiv"
    "sum of (the )?divisors( of [a-z]| function)?", "divisorsum"
    "(Euler('s)? )?(totient|phi)( function)|Euler('s)? (totient|phi)", "eulerphi"
    "M(oe|o|ö)bius( mu)? function", "moebius"
    "Fibonacci (numbers?|sequence)", "Fibonacci"
    "Lucas (numbers?|sequence)", "Lucas"
    "(o\\.)?(g\\.f\\.|generating function) (of|for) (the )?Catalan( numbers| sequence)?", "catalangf"
    "Catalan numbers?", "Catalan"
    "Bell numbers?", "Bell"
    "triangular numbers?", "triangular"
    "(?<=th )prime( number)?", "prime"
    "harmonic numbers?", "harmonic"
    "Stirling numbers? of the second kind", "Stirling2"
    "Lambert('s)? W[ -]function", "LambertW"
    "golden (ratio|mean|section)", "golden"
    "imaginary unit", "I"
]

let private head = @"(?<f>\b\w+)(\([a-z.]?(, ?[a-z])?\))?"
let private verb = @"( (is|are|be|denotes?)| ?=) (the )?([a-z]-?th )?"

let private ofGloss (gloss: string, name: string) : string -> string =
    rewritingAt gloss [ $@"{head}{verb}({gloss})(,? \(?A[0-9]{{6}}\)?)?{ending}", $"${{f}} = {name}" ]

let private ofEntry (entry: string, name: string) : string -> string =
    rewritingAt entry [
        $@"(?<=\b(where|with|and|[Ll]et) |, )(?!a\b|A[0-9])(?<f>\w+)(\((?<x>[a-z.]?)\))?( is| be| ?=) ?{entry}(\(\k<x>\))?{ending}",
        $"${{f}} = {name}"
    ]

let private definitions: (string * string) list = [
    $@"(?<f>\b\w+)(\([a-z]\))?{verb}(o\.)?g\.f\.? (of|for) A000108{ending}", "${f} = catalangf"
    $@"(?<f>\b\w+)(\([a-z]\))?{verb}(o\.)?g\.f\.? (of|for) (?<y>A[0-9]{{6}}){ending}", "${f}(x) = ogf(${y}, x)"
    $@"(?<!\bto ){head}(?<!\bto) (is|are|be) (?<y>A[0-9]{{6}}){ending}", "${f} = ${y}"
    @"(?i),? (where|with) (\[ ?[a-z.]* ?\]|[a-z]+\(?\)?) (is|denotes) the (Iverson bracket|floor function)", ""
    @",? (where|with) (i|I) ?= ?sqrt\(-1\)", ", where i = I"
]

let steps: (string -> string) list = [
    yield! List.map ofGloss glosses
    yield! List.map ofEntry Vocabulary.standardEntries
    rewritingAt @"A[0-9]{6}|where|with" definitions
]
