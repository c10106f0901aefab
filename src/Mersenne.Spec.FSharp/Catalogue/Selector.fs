/// Finds entries by id, section, label, name or equation number.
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
    EntryKind.name entry.Kind + " " + entry.Id
    if entry.Kind <> EntryKind.Conformance then
        entry.Label.Substring(entry.Label.IndexOf ':' + 1)
    for index, id in List.indexed equations do
        if id = entry.Id then
            yield! [ $"({index + 1})"; $"equation ({index + 1})"; $"equation {index + 1}"; $"eq. ({index + 1})" ]
]

let private section (entry: Entry) : string = Catalogue.sectionOf entry.Id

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

let private matching (entries: Entry list) (wanted: string) : Entry list =
    let byName (comparison: StringComparison) : Entry list =
        entries
        |> List.filter (fun entry ->
            section entry :: "Section " + section entry :: names entry
            |> List.exists (fun name -> name.Equals(wanted, comparison)))

    // Exact case first, because core.Z and core.z are different functions.
    match byName StringComparison.Ordinal, byName StringComparison.OrdinalIgnoreCase with
    | [], found
    | found, _ -> found

/// The entries that match any selector, in the catalogue's order; all of them when there is no selector.
let select (selectors: string seq) : Result<Entry list, string> =
    let words = [ for selector in selectors -> selector.Split(' ', StringSplitOptions.RemoveEmptyEntries) ]
    let wanted = words |> List.map (String.concat " ")

    let among (entries: Entry list) : Result<Entry list, string> =
        let found = List.map (matching entries) wanted
        let isFound (entry: Entry) : bool = found |> List.exists (List.exists (fun other -> other.Id = entry.Id))

        match List.tryFindIndex List.isEmpty found with
        | Some place -> Error wanted[place]
        | None -> Ok(List.filter isFound entries)

    // An id, a name or a section ends in its section's own name, so the others need not be built.
    let named = words |> List.choose Array.tryLast |> List.map Catalogue.sectionOf

    match among (Catalogue.within (fun name -> List.contains name named)) with
    | Ok [] -> Ok(Catalogue.all ())
    | Ok entries -> Ok entries
    | Error _ ->
        among (Catalogue.all ())
        |> Result.mapError (fun unknown -> suggestion (unknown.Substring(0, min unknown.Length 80)) (Catalogue.all ()))
