/// Commands that give a result again, quoted for the user's shell.
module internal Mersenne.Spec.Api.Repeat

open System
open Mersenne.Spec

type Quoting =
    | Posix
    /// What cmd and PowerShell both read: double quotes, doubled inside.
    | Windows

let local: Quoting = if OperatingSystem.IsWindows() then Windows else Posix

let private quote (quoting: Quoting) (text: string) : string =
    match quoting with
    | Posix -> "'" + text.Replace("'", "'\\''") + "'"
    | Windows -> "\"" + text.Replace("\"", "\"\"") + "\""

/// A terminal cannot show a line break as one line, and Windows shells expand some signs inside double quotes.
let private survives (quoting: Quoting) (letter: char) : bool =
    not (Char.IsControl letter)
    && (letter = ' ' || not (Char.IsSeparator letter))
    && Char.GetUnicodeCategory letter <> Globalization.UnicodeCategory.Format
    && (quoting = Posix || (Char.IsAscii letter && not ("$`%\\".Contains letter)))

/// The options that decide the results, apart from the profile.
let private searchOptions (run: Run) : string list =
    let request = run.Request

    let given (name: string) (value: Nullable<'T>) : string list =
        if value.HasValue then [ $"{name} {value.Value}" ] else []

    [
        if (Option.ofObj request.Passes).IsSome then
            $"--passes {Keyword.passes run.Settings.Passes}"
        yield! given "--up-to" request.UpTo
        if request.Time.HasValue && (request.UpTo.HasValue || request.Time.Value <> RunRequest.usualTime) then
            $"--time {request.Time.Value.TotalSeconds}"
        yield! given "--cases" request.Cases
        yield! given "--bits" request.Bits
        $"--seed {run.Settings.Seed}"
    ]

let private withProfile (run: Run) : string list =
    $"--profile {Keyword.ofEnum run.Request.Profile}" :: searchOptions run

let command (quoting: Quoting) (run: Run) (question: Question) : string =
    let typed = question.Entry.Title

    match question.Reading with
    | None -> $"mersenne check {question.Entry.Id}" :: withProfile run
    | Some reading ->
        let text = if String.forall (survives quoting) typed then typed else reading
        $"mersenne claim {quote quoting text}" :: searchOptions run
    |> String.concat " "

/// The same on every system, since the page is.
let report (run: Run) (selectors: string seq) : string =
    let word (selector: string) : string =
        if selector |> String.forall (fun letter -> Char.IsLetterOrDigit letter || ".:-_".Contains letter) then
            selector
        else
            $"\"{selector}\""

    String.concat " " [ "mersenne report"; yield! Seq.map word selectors; yield! withProfile run; "--out report.html" ]
