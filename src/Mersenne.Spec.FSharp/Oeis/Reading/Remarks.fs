/// Takes out of a line what says nothing of the sequence: signatures, dates, credits and words of introduction.
module internal Mersenne.Spec.Published.Remarks

open System
open System.Text.RegularExpressions
open Mersenne.Spec.Published.Patterns

let private month = @"(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\.?"
let private plainName = @"\p{Lu}[\p{L}.'-]*( (\p{Lu}[\p{L}.'-]*|van|von|de|der|del|la)){1,5}"
let private address = @"\s*\([^()]*(\(AT\)[^()]*|@[^()]*)\)"

/// A person becomes ¶ and a date ¤.
let private marked: string -> string =
    rewriting [
        @"[¶¤§]", "?"
        @"(?<![\w})\]])_\p{L}[^_=+*^]{1,60}_(?![\w{])", "¶"
        $@"\b({month} [0-9]{{1,2}}(,| and| &) )*{month},? ([0-9]{{1,2}}(-[0-9]+)?,? )?(19|20)[0-9][0-9]\b", "¤"
        address, ""
        $@"(?<=(\s-|^From|\[From|\bby|¶ and|\[) ?){plainName}( and {plainName})?(?=,? ?\(?¤)", "¶"
        $@"(?<=(\. +-|¶ and|\b([Pp]roved|[Cc]onjectured?|[Cc]orrected|[Ff]ound) by) ){plainName}(?![\w(])", "¶"
    ]

let private credit =
    @"(?i:(and |formula |typo |first |slightly |(corrected|edited|simplified|rewritten|added|proved|proven|conjectured|"
    + @"clarified|adapted|modified|updated|amended|found|discovered|revised|extended|contribution|comments?|formulas?|"
    + @"conjectures?|following a conjecture|following|after|due|thanks|according),? )*(by |from |to )?)¶"

let private unsigned: string -> string =
    rewriting [
        $@"[(\[]\s*({credit}|¤)([\s,;.]|and|on|¤|{credit})*[)\]]", ""
        $@"(\s[-–—]+\s*|(?<=^|[.,;]\s+))({credit})([\s,]|and|on|¤|{credit})*(:|(?=[.;(\[]|$)|(?<=¤,?\s*))", " . "
        @"\s[-–—]+\s*(¤|¶[^=]*$)|\s¶,? ¤\W*$", " . "
    ]

/// Takes out "From … :", the marks of a block, and the number of an item.
let private unlabelled: string -> string =
    rewriting [
        @"(?i)[(\[](start|end)\.?[)\]]", ""
        @"^[\s.]*(\(([0-9]{1,2}[a-z.]?[a-z0-9]?|[a-h]|[ivx]{1,4})\)|[0-9]{1,2}[.)])\s+(?=[\p{L}0-9\[(])", ""
    ]

let isSigned (line: string) : bool = (marked line).Contains '¤'
let opensBlock (line: string) : bool = line.Contains("(Start)", StringComparison.OrdinalIgnoreCase)
let closesBlock (line: string) : bool = line.Contains("(End)", StringComparison.OrdinalIgnoreCase)

let private introductions: string -> string =
    let label =
        @"(conjectur(es?|ed|al|ally)|empirical(ly)?|apparently|probably|theorem|lemma|corollary|claim( [0-9]+)?|"
        + @"((a |the )?(linear |homogeneous |explicit |simple |recursive |closed[ -]form |binet |general |exact )*"
        + @"(recurrences?|recursion|formulas?|formulae|closed form|identit(y|ies))( relation| equation)?( is)?)|"
        + @"(d-finite|p-recursive)( with)?|other identities|observation|alternatively|equivalently|explicitly|also|"
        + @"in particular|in general|more generally|moreover|furthermore|in fact|in other words|"
        + @"(it (also )?(appears|seems|follows|is known|is conjectured|can be shown)|note|we conjecture|i conjecture) that|"
        + @"we (also )?(have|get|obtain)|one has|(the|this) sequence satisfies)"

    rewriting [
        @"(?i)\bi\.\s?e\.,?|\bthat is,|\bimplying that\b|\bwhich (gives|implies( that)?)\b|\b(hence|thus|therefore|so that)\b",
        ";"
        @"(?i)\b(cf|eq|eqs|prop|thm|th|pp?|ref|no|vol)\.(?= ?[0-9A(\[])", "see"
        $@"(?i)(?<=(^|[.;:,]|\bthen|\band|\bor)\s*)({label}\b(?![(_])\s*[:,.]?\s*)+", ""
        @"(?i)\s+(we have|there holds):?", ","
    ]

let private harmless: Regex =
    pattern (
        @"(?i)^\W*(see|cf|compare|from|by|proof|proved|proven|conjectured?|conjectural|empirical|unproved|guessed|"
        + @"verified|checked|qed|equality holds|(this|which) (follows|is (true|correct|easy))|follows|"
        + @"(the |this )?(above )?(conjectures?|formulas?)( above)? (is|are) (true|correct)|corrected|simplified|edited)\b"
    )

let private warning: Regex =
    pattern @"(?i)offset|\bindex|wrong|incorrect|false|\bonly\b|valid|except|\bfail|up to|\bsign|shift|\bif\b"

/// Whether words that are not read can be trusted to leave the formulas beside them as they are.
let isHarmless (remark: string) : bool = harmless.IsMatch remark && not (warning.IsMatch remark)

let private symbols: string -> string =
    rewriting [
        "[−–—]", "-"
        "[×·⋅]", "*"
        "≤|=<|< =", "<="
        "≥|> =", ">="
        "≠|=/=", "<>"
        "≡", "=="
        "…", "..."
        @"(?<!\.)\.{4}(?!\.)", "... ."
        @"^[*•] ", ""
        "∞", "oo"
        "π", "Pi"
        "²", "^2"
        "³", "^3"
        "[Σ∑]", "Sum"
        "[Π∏]", "Product"
        "⌊", " floor("
        "⌈", " ceil("
        "[⌋⌉]", ")"
        @"\s+", " "
    ]

let strip (line: string) : string = (line |> symbols |> marked |> unsigned |> unlabelled |> introductions).Trim(' ')
