/// Rewriting a line by regular expressions, and the pieces that several of them share.
module internal Mersenne.Spec.Published.Patterns

open System
open System.Text.RegularExpressions

/// Without backtracking limits, a long line of near matches could take minutes.
let pattern (text: string) : Regex = Regex(text, RegexOptions.ExplicitCapture, TimeSpan.FromSeconds 5.0)

let rewriting (rules: (string * string) list) : string -> string =
    let patterns = [ for text, replacement in rules -> pattern text, replacement ]

    fun line ->
        patterns
        |> List.fold (fun (text: string) (regex, replacement) -> regex.Replace(text, replacement)) line

/// The same, but only for a line with the hint. Most rules apply to few lines, and are slow to try.
let rewritingAt (hint: string) (rules: (string * string) list) : string -> string =
    let sight, rewrite = pattern hint, lazy (rewriting rules)
    fun line -> if sight.IsMatch line then rewrite.Value line else line

let brackets: string = @"\((?>[^()]+|\((?<depth>)|\)(?<-depth>))*(?(depth)(?!))\)"

/// What follows the last word of a phrase.
let ending: string = @"(?=\s*($|[,;:.)\]}]|(?i:and|or|then|otherwise|else|with|where|for)\b|a\(|[<>]))"

let clauseStart: string = @"(?<=(^|[.;:,]|\bthe)\s*)"
