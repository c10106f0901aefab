/// Labels, remarks and signatures, as they come with a formula from an OEIS entry or from `audit`.
module internal Mersenne.Spec.Remarks

open System
open System.Text.RegularExpressions

let private remark: Lazy<Regex> =
    lazy
        // No remark holds a sign or a word that could state a condition.
        let condition = @"\b(?i:for|if|when|unless|except|only|not|from|up|odd|even|positive|negative|let|where|mod)\b"
        let words = $@"(?:(?!{condition})[^][()<>=≤≥≠]){{0,200}}"
        let kinds = "integers?|naturals?|rationals?|reals?|primes?|nonnegative|nonzero"

        let mood =
            $@"\b(?i:{kinds}|never|false|wrong|no|none|nowhere|negation|some|sometimes|exists?|suppose|assum\w+|given)\b"

        let title = $@"(?:(?!{condition}|{mood}|\b[b-z]\b)[\p{{L}}\d $,'-]){{3,120}}"
        let opening = @"(?i:conjectur\w+|empirical(?:ly)?|prove[dn]|corrected|edited|see|cf)\b"
        let date = @"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) \d\d?,? \d{4}"
        let author = @"_\p{L}[^_<>=]{1,60}_"
        let afterFormula = @"(?<=[\w)\]}|.!⌋⌉²³’""]\s{1,9}|\))"

        Regex(
            String.concat "|" [
                @"^\s*(?:(?:Local form, for huge inputs|As printed, and false|Corrected)\. )?Outright[,:]"
                @"^\s*(?:Local form, for huge inputs|As printed, and false|Corrected)\.(?= For )"
                $@"^\s*(?=\p{{Lu}}){title}:(?!=)"
                @"•[^:•]{1,80}:(?!=)"
                $@"{afterFormula}\((?={opening}(?:\)|\.? [\p{{L}}_])|End\)){words}\)"
                $@"{afterFormula}\[(?={opening}(?:\]|\.? [\p{{L}}_])|{author}){words}\]"
                $@"[-–—] ?{author}(?:(?:,| and|, and) {author})*(?:, {date})?"
                $@"(?<=\.\s{{1,3}})[-–—] \p{{Lu}}[\p{{L}}. '-]{{2,60}}, {date}"
            ]
        )

/// The text with spaces in the place of its remarks, and the remarks.
let setAside (text: string) : string * string list =
    let found = ResizeArray<string>()

    let blank (matched: Match) : string =
        let word = Regex.Match(matched.Value, @"^[(\[]([A-Za-z]+)").Groups[1].Value

        // In 2 (see) + see the word is a variable.
        if word <> "" && Regex.IsMatch(text, $@"(?<![\w(\[]){word}\b") then
            matched.Value
        else
            found.Add(matched.Value.Trim())
            String(' ', matched.Length)

    let kept = remark.Value.Replace(text, blank)
    kept, List.ofSeq found
