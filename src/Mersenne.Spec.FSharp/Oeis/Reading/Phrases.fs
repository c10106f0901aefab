/// Turns set phrases into signs. A condition becomes holds(…), and the label of a generating function §o or §e.
module internal Mersenne.Spec.Published.Phrases

open Mersenne.Spec.Published.Patterns

let private tight = $@"(?>[\w^*/+-]|{brackets})+"

/// What a phrase such as "is odd" is said of.
let private subject =
    $@"(?<=(^|[,;:(\[{{]|\b(?i:if|for|when|whenever|and|or|where|with|unless|all|any|each))\s*)(?<x>(?!(?i:if|for|and|or|all|any|each|is|the|when)\b){tight}( [+-] {tight})*)"

/// Each property, and the condition that $x has it.
let private properties: (string * string) list = [
    "odd primes?", "isprime($x) and $x > 2"
    "odd( numbers?| integers?)?", "($x) mod 2 = 1"
    "even( numbers?| integers?)?", "($x) mod 2 = 0"
    "primes?( numbers?)?", "isprime($x)"
    "composite( numbers?)?", "$x > 1 and not isprime($x)"
    "square-?free( numbers?)?", "issquarefree($x)"
    "(perfect )?squares?", "issquare($x)"
    "triangular( numbers?)?", "issquare(8*($x) + 1)"
    "positive( integers?)?", "$x >= 1"
    "non-?negative( integers?)?", "$x >= 0"
    "powers? of (?<y>[0-9]+)", "ispower($x, ${y})"
    @"(multiples? of|divisible by) (?<y>\w+)", "($x) mod ${y} = 0"
    @"(coprime|relatively prime) to (?<y>\w+)", "gcd($x, ${y}) = 1"
    @"(in|term (of|in)) (?<y>A[0-9]{6})", "among(${y}, $x)"
]

let private ofProperty (property: string, condition: string) : string -> string =
    let holds (name: string) : string = condition.Replace("$x", name)

    rewritingAt property [
        $@"{subject} (is )?not (an? )?{property}{ending}", $"""holds(not ({holds "${x}"}))"""
        $@"{subject} (is )?(an? )?{property}(?=\s*[<>])", $"""holds({holds "${x}"}) and ${{x}}"""
        $@"{subject} (is )?(an? )?{property}{ending}", $"""holds({holds "${x}"})"""
        $@"\b{property} (?<x>[b-z])(?=\s*[<>])", $"""holds({holds "${x}"}) and ${{x}}"""
        $@"\b{property} (?<x>[b-z]){ending}", $"""holds({holds "${x}"})"""
    ]

let private divisibility: (string * string) list = [
    $@"{subject} does not divide (?<y>{tight})", "holds((${y}) mod (${x}) <> 0)"
    @"(?<=\w) divides (?=[\w(])", "|"
    @" (is )?congruent to ", " == "
    @"\bmodulo\b", "mod"
]

let private labels: (string * string) list = [
    @"(?i)(?<=g\.f\.) as (an? )?(linear |rectangular |square )?(array|triangle|table)(?=:)", ""
    @"(?i)\b(another|alternat(iv)?e) (?=([eo]\.)?g\.f\.)", ""
    @"\bLet (?<f>[A-Z]\([a-z]\)) be the (?<y>([eo]\.)?g\.f\.|generating function)( (of|for) th(e|is) sequence)?(?=[,;.:])",
    "${y} ${f}"
    @"(?i)^expansion of (?=[oe]?\.?g\.f)", ""
    $@"(?i){clauseStart}(the )?(e\.\s?g\.\s?f\b\.?|egf\b|exponential generating function)( is\b| for (the|this) sequence)?\s*[:=]?",
    " §e "
    $@"(?i){clauseStart}(the )?((o\.\s?)?g\.\s?f\b\.?|o?gf\b|(ordinary )?generating function)( is\b| for (the|this) sequence)?\s*[:=]?",
    " §o "
    // The factor before a quotient of eta functions cancels their fractional powers of q.
    @"^Expansion of (q\^\(?-?[0-9/]+\)? ?\* ?(?=\(?eta\())?(?<x>.+?) in powers of [qx]\b(?!\^)", " §o ${x}"
    @"(?i)\bsatisf(ies|ying)( the (functional |differential |algebraic )?equation| the following( formulas| identities)?)?",
    ";"
    @"(?i)\(continued fraction[^()]*\)|continued fraction:", ""
    for word, sign in [ "multiplicative", "*"; "additive", " + " ] do
        $@"(?i)\b(completely|totally|fully) {word},? with\b:?",
        $"a(m*n) = a(m){sign}a(n) for m >= 1, n >= 1. For holds(isprime(p)),"

        $@"(?i)(?<=(^|[.;:])\s*)(a\(n\) is )?{word},? with\b:?",
        $"a(m*n) = a(m){sign}a(n) for m >= 1, n >= 1, gcd(m, n) = 1. §m "
]

/// A list that counts up by one and trails off.
let private counting: string =
    @"((?<y>0), ?1(, ?2(, ?3(, ?4(, ?5)?)?)?)?|(?<y>1), ?2(, ?3(, ?4(, ?5(, ?6)?)?)?)?|(?<y>2), ?3, ?4),? ?\.\.\.+"

/// In "if n = 3, 0 otherwise" the 0 is a value, and no part of the list.
let private listEnd: string =
    @"(?=\s*($|[;:.]|,? (then|and|a\()|, otherwise| otherwise\s*[^\s.,;]|, [^,;=]+ otherwise\s*($|[.,;])))"

let private ranges: (string * string) list = [
    @"(?i)\b(for|if) (all|any|each|every)( integers?)?\b", "for"
    @"(?i)\bfor (integers? )", "for "
    @"(?i)\b(and )?in (all )?other cases\b|\belsewhere\b|\bin the other case\b", " otherwise"
    @"(?i)\b(with|and|given) (the )?(initial|starting|boundary) (conditions?|values?|terms?):?|\bstarting with\b",
    "with"
    @"(?<=\bfor )powers of (?<y>[0-9]+)", "holds(ispower(n, ${y}))"
    @"(?i)\b(valid|(?<!equality )holds) (?=for\b)|\ba predefined\b|(?<=for [a-z] )in Z\b", ""
    @"(?<=\b(?<x>[a-z]) ?[<>]=? ?[0-9]+,? and )(?<y>odd|even)\b(?! [b-z]\b)", "${x} ${y}"
    @"(?<=[=(,*+-]\s*)mod(?=\()", "modulo_"
    for _ in 1..3 do
        @"(?<=(=|\belse) )if (?<c>((?! if ).)+?) then (?<x>((?! if ).)+?) else (?<y>((?! if ).)+?)(?=\s*($|;|\.(?!\.)\s|\.$|,? (with|where|for|and)\b))",
        "ifelse(${c}, ${x}, ${y})"
    @"(?<=[=*+-]\s*)if(?=\()", "ifelse"
    @"\bif,? and only if\b", "iff"
    @"(?<=\b[a-z]) is (of the form|written as) ", " = "
    @"(?<== )(the )?(?<f>numerator|denominator) of (?<x>[^=]+?(\{[^{}]*\}[^=]*?)*)(?=\s*($|;|\.\s|\.$|,? (with|where|for)\b))",
    "${f}(${x})"
    @"(?<== )(the )?coefficient of (?<x>[xzq]\^\S+) in (the expansion of )?", "[${x}] "
    @"(?i)\bprovided( that)?\b|\bwhenever\b", "if"
    $@"(?<x>\b[a-z]) ?= ?{counting}, ?(?<z>{tight}( [+-] {tight})*)(?<!\b(and|for|with|where|then)|\b[aT]{brackets}){ending}",
    "${x} = ${y}..${z}"
    $@"(?<=\b(?i:for|if) )(?<x>[a-z]) ?= ?{counting}", "${x} >= ${y}"
    @"(?<=\b(?i:for|if) [a-z] ?=) ?([0-9]+, ?)+\.\.\.", " ..."
    @"(?<== ?)\{(?<x>[^{}:|]* (if|for) [^{}:|]*)\}(?=\s*($|[.,;]))", "${x}"
    @"(?<x>\b[a-z]) ?==? ?(?<y>[0-9]+((, ?| or |, or )[0-9]+)+) \(?mod (?<m>[0-9]+)\)?(?<=mod [0-9]+|\(mod [0-9]+\))",
    "oneof(${x} mod ${m}, ${y})"
    @"(?<=\b(?i:for|if|when) )(?<x>[a-z]( mod [0-9]+)?) ?(= ?(?<y>[0-9]+((, ?| or |, or | and )[0-9]+)+)|in \{(?<y>[0-9, ]+)\})"
    + listEnd,
    "oneof(${x}, ${y})"
    @"(?<=oneof\([^()]*[0-9]),? (or|and) ", ", "
    // An author may give square brackets a meaning: "where [i] = 2^i - 1".
    @"\[(?<x>\w)\](?=.*where \[\w\] =)|(?<=where )\[(?<x>\w)\](?= =)", "bracket(${x})"
]

/// "The number of k <= n such that …", where a single comparison or property follows.
let private counts: (string * string) list =
    let side = $@"({brackets}|[^()=<>,;.])+"
    let start = @"(?<== ?)(the )?number of "

    let rest =
        $@"(?<x>[b-z] ?<=? ?{tight}),? (such that|with|for which) (?<y>{side}(([<>]=?|!?=){side})?)(?=\s*($|;|\.(\s|$)))"

    [
        $"{start}positive integers {rest}", "Sum_{1 <= ${x}}[${y}]"
        $"{start}(integers |numbers )?(?<z>[0-9]+ ?<=? ?){rest}", "Sum_{${z}${x}}[${y}]"
    ]

/// Such as "log_2 n", where what follows cannot be a part of the argument.
let private bareArgument: string * string =
    @"\b(?<f>log(_[0-9]+)?|ln|sqrt) (?<x>[b-z]|[0-9]+)(?=\s*($|[-+)\]},;=<>]|\.(\s|$)|/ ?log|for\b))", "${f}(${x})"

/// A formula may follow its range with no comma: "for n > 1 a(n) = …".
let private missingComma: string * string =
    @" (?=[aT]\()(?<=\b(?i:for|if) ((?![aT]\()[^,;:])*([<>=] ?-?[\w^()+*/-]*[\w)]|holds\([^,;:]*\)) )", ", "

let private steps: (string -> string) list = [
    // An n-th prime or triangular number is a function before it is a property.
    yield! Glosses.steps
    SeriesLabels.respell
    rewritingAt "number of" counts
    rewritingAt "log|ln|sqrt" [ bareArgument ]
    rewritingAt @"(?i)g\.?\s?f\b|generating|expansion|satisf|continued|multiplicative|additive" labels
    rewritingAt @"[A-Za-z]{2}\b(?!\()|\b(mod|if)\b|\.\.\." ranges
    yield! List.map ofProperty properties
    rewritingAt "divide|congruent|modulo" divisibility
    rewriting [ missingComma ]
]

let respell (line: string) : string = List.fold (|>) line steps
