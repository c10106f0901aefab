/// Labels, remarks and signatures, as they come with a formula from an OEIS entry or from `audit`.
module internal Mersenne.Spec.Remarks

open System
open System.Text.RegularExpressions

let private remark: Lazy<Regex> =
    // None holds a sign or a word that could state a condition.
    let words = @"(?:(?!\b(?:for|if|when|unless|except|only|not|from|up)\b)[^][()<>=≤≥≠]){0,200}"
    let opening = @"(?i:conjectur\w+|empirical(?:ly)?|prove[dn]|corrected|edited|see|cf|start|end)\b"
    let date = @"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) \d\d?,? \d{4}"
    let author = @"_\p{L}[^_<>=]{1,60}_"

    lazy
        Regex(
            String.concat "|" [
                @"^\s*(?:Conjectures?|Empirical(?:ly)?|Recurrence|Formula|Theorem|Lemma|Claim):(?!=)"
                @"•[^:•]{1,80}:(?!=)"
                $@"(?<=[\s)])\((?={opening}(?:\)|\.? [\p{{L}}_])){words}\)"
                $@"(?<=\s)\[(?={opening}(?:\]|\.? [\p{{L}}_])|{author}){words}\]"
                $@"[-–—] ?{author}(?:(?:,| and|, and) {author})*(?:, {date})?"
                $@"(?<=\.\s{{1,3}})[-–—] \p{{Lu}}[\p{{L}}. '-]{{2,60}}, {date}"
            ]
        )

/// The text with spaces in the place of its remarks, and the remarks.
let setAside (text: string) : string * string list =
    let found = ResizeArray<string>()

    let blank (matched: Match) : string =
        let inner = matched.Value.Trim().Trim('(', ')', '[', ']')

        // In 2 (end) + end the word is a variable.
        if String.forall Char.IsAsciiLetter inner && Regex.IsMatch(text, $@"(?<![\w(\[]){inner}\b") then
            matched.Value
        else
            found.Add(matched.Value.Trim())
            String(' ', matched.Length)

    let kept = remark.Value.Replace(text, blank)
    kept, List.ofSeq found
