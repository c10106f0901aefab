/// Writes out what a label says of the series after it, for Dirichlet series and for the rows and columns of a table.
module internal Mersenne.Spec.Published.SeriesLabels

open System.Text.RegularExpressions
open Mersenne.Spec.Published.Patterns

let private bracketed: string = @"[(\[{](?>[^()\[\]{}]+|[(\[{](?<depth>)|[)\]}](?<-depth>))*(?(depth)(?!))[)\]}]"

/// An expression, up to a mark of punctuation, a joining word or a remark in brackets.
let private series: string =
    @"(?<series>(?>((?!\.(\s|$)|,? (where|with|for|if|and)\b| [(\[]\p{L}{3,}[ .)\]])([^=;,:()\[\]{}]|"
    + bracketed
    + "))+))"

let private chain: string = $@"\s*[:=]?\s*{series}(={series})*"
let private kind: string = @"((?<exponential>e\.\s?)|o\.\s?)?g\.\s?f\b\.?"

let private slice: string =
    @"(the )?((?<line>row|column) ([a-z] ?= ?(?=[0-9]))?(?<index>[a-z]|[0-9]+)\b(?<bound> ?>=? ?[0-9]+)?|"
    + @"(?<index>[a-z])-?th (?<line>row|column))"

let private members (found: Match) : string list = [ for one in found.Groups["series"].Captures -> one.Value.Trim() ]

let private coefficient (index: string) (text: string) : string =
    let letters = Token.letters (Token.read text)
    let letter = [ "x"; "z"; "t"; "q"; "y" ] |> List.tryFind (fun one -> List.contains one letters)
    $"""coefficientOf({defaultArg letter "x"}, {index}, {text})"""

let private ofDirichlet (found: Match) : string =
    String.concat " = " ("a(n)" :: [ for text in members found -> $"dirichlet({text}, n)" ])

let private ofSlice (found: Match) : string =
    let index, bound = found.Groups["index"].Value, found.Groups["bound"].Value
    let isRow = found.Groups["line"].Value.Length = "row".Length
    let other = List.find ((<>) index) [ (if isRow then "k" else "n"); "m" ]
    let factor = if found.Groups["exponential"].Success then $"{other}!*" else ""
    let cell = if isRow then $"T({index}, {other})" else $"T({other}, {index})"

    (if bound = "" then "" else $"for {index}{bound}: ")
    + String.concat " = " (cell :: [ for text in members found -> factor + coefficient other text ])

let private ofRiordan (found: Match) : string =
    let pair = members found
    let factor = if found.Groups["exponential"].Success then "n!/k!*" else ""
    "T(n, k) = " + factor + coefficient "n" $"({pair[0]})*({pair[1]})^k"

/// A continued fraction that trails off often leaves its brackets open.
let private closed (line: string) (found: Match) : string =
    let count (bracket: char) : int = line |> Seq.filter ((=) bracket) |> Seq.length
    found.Value + String.replicate (max 0 (count '(' - count ')')) ")"

let private rules: (string * Lazy<Regex> * (Match -> string)) list =
    [
        "irichlet",
        $@"{clauseStart}(?i:(the )?dirichlet (g\.\s?f\b\.?|generating function)( is\b)?){chain}",
        ofDirichlet
        for hint in [ "row"; "Row"; "olumn" ] do
            hint,
            $@"{clauseStart}(?i:(the )?{kind} (for|of) {slice}(\s*(?=[:=])| is\b)|{slice} has (the )?{kind}){chain}",
            ofSlice
        "Riordan",
        $@"{clauseStart}(?i:(the )?(?<exponential>exponential )?riordan array):? ?[(\[]{series},{series}[)\]]{ending}",
        ofRiordan
    ]
    |> List.map (fun (hint, text, write) -> hint, lazy (pattern text), write)

let private trailingOff: Regex = pattern @"/ ?\(1 ?[-+][^()]*?\.\.\."

let respell (line: string) : string =
    let apply (text: string) (hint: string, regex: Lazy<Regex>, write: Match -> string) : string =
        if text.Contains hint then regex.Value.Replace(text, MatchEvaluator write) else text

    List.fold apply (trailingOff.Replace(line, MatchEvaluator(closed line), 1)) rules
