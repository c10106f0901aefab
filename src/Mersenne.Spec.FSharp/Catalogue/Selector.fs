/// Finds entries by id, section, label or name.
module internal Mersenne.Spec.Selector

open System

/// The entry that states each numbered equation of the paper, from (1) on.
let private equations: string list = [
    "6.3"
    "9.5"
    "11.c"
    "11.c"
    "11.d"
    "11.d"
    "11.d"
    "11.d"
    "11.e"
    "13.2"
    "13.2"
]

let private names (entry: Entry) : string list = [
    entry.Id
    entry.Label
    $"{EntryKind.name entry.Kind} {entry.Id}"
    if entry.Kind <> EntryKind.Conformance then
        entry.Label.Substring(entry.Label.IndexOf ':' + 1)
    for index, id in List.indexed equations do
        if id = entry.Id then
            yield! [ $"({index + 1})"; $"equation ({index + 1})"; $"equation {index + 1}"; $"eq. ({index + 1})" ]
]

let private section (entry: Entry) : string = entry.Id.Substring(0, entry.Id.IndexOf '.')

let private suggestion (selector: string) (entries: Entry list) : string =
    let wanted = selector.ToLowerInvariant()

    let distance (entry: Entry, name: string) : int * bool * int =
        let known = name.ToLowerInvariant()
        let edits = Fastenshtein.Levenshtein.Distance(wanted, known)

        let isMeant = (wanted.Length >= 4 && known.Contains wanted) || wanted.EndsWith(" " + entry.Id)

        (if isMeant then 0 else edits), not (wanted.StartsWith(section entry + ".")), edits

    let entry, name =
        entries
        |> List.collect (fun entry -> names entry |> List.map (fun name -> entry, name))
        |> List.minBy distance

    $"No entry matches '{selector}'. Did you mean '{name}' ({entry.Title})? `mersenne list` shows them all."

let private matching (entries: Entry list) (selector: string) : Result<Entry list, string> =
    let wanted = String.Join(' ', selector.Split(' ', StringSplitOptions.RemoveEmptyEntries))

    let byName (comparison: StringComparison) : Entry list =
        entries
        |> List.filter (fun entry ->
            section entry :: $"Section {section entry}" :: names entry
            |> List.exists (fun name -> name.Equals(wanted, comparison)))

    // Exact case first, because core.Z and core.z are different functions.
    match byName StringComparison.Ordinal, byName StringComparison.OrdinalIgnoreCase with
    | [], [] -> Error(suggestion (wanted.Substring(0, min wanted.Length 80)) entries)
    | [], found
    | found, _ -> Ok found

/// The entries that match any selector, in the order of `entries`; all of them when there is no selector.
let select (entries: Entry list) (selectors: string seq) : Result<Entry list, string> =
    let results = selectors |> Seq.map (matching entries) |> List.ofSeq

    match results |> List.tryFind Result.isError with
    | Some error -> error
    | None when results.IsEmpty -> Ok entries
    | None ->
        let ids = results |> List.collect (Result.defaultValue []) |> List.map _.Id |> Set
        Ok(entries |> List.filter (fun entry -> ids.Contains entry.Id))
