/// What a search evaluated, in words. A range is printed only if every case in it was evaluated.
module internal Mersenne.Spec.Coverage

let private number (bound: bigint) : string =
    if bound.GetBitLength() < 60L then (int64 bound).ToString "N0"
    elif bound.Sign < 0 then $"−(a number of {(abs bound).GetBitLength():N0} bits)"
    else $"(a number of {bound.GetBitLength():N0} bits)"

let private counted (count: int64) (noun: string) : string = $"""{count:N0} {noun}{if count = 1L then "" else "s"}"""

let private between (least: bigint, most: bigint) : string =
    if least = most then number least else $"{number least}..{number most}"

/// The last length counts only if the search reached its last word.
let private lengths (variable: string) (least: bigint, most: bigint) (lastRank: int64) : string =
    let whole = min most (bigint (WordRank.lengthAt (lastRank + 1L) - 1))

    if whole = most then $"|{variable}| = {between (least, most)}"
    elif whole < least then $"the first words {variable} of length {most}"
    else $"|{variable}| = {between (least, whole)} and the first words of length {most}"

let private mayBeFraction (term: Term) : bool =
    match term with
    | Binary(Divide, _, _)
    | Invoke _ -> true
    | _ -> false

/// A variable that was searched to some distance from a bound in the earlier ones.
let private relative (statement: Statement) (name: string) (least: bigint, most: bigint) (distance: int64) : string =
    let bounds =
        statement.Hypotheses
        |> List.choose (Domain.asBound statement)
        |> List.filter (fun (own, _, _) -> own = name)

    let only (inclusive: Relation) (strict: Relation) (inward: int) : Term option =
        match bounds |> List.filter (fun (_, relation, _) -> relation = inclusive || relation = strict) with
        | [ _, relation, limit ] when not (Term.subterms limit |> List.exists mayBeFraction) ->
            Some(if relation = strict then Offset.add inward limit else limit)
        | _ -> None

    let variable, print = Print.term Paper (Variable name), Print.term Paper

    match only AtLeast Greater 1, only AtMost Less -1 with
    | Some low, _ when least.Sign > 0 -> $"{variable} = {print low}..{print low} + {distance:N0}"
    | _, Some high when most.Sign < 0 -> $"{variable} = {print high} − {distance:N0}..{print high}"
    | _ -> $"{variable} within {distance:N0} of its allowed value nearest to 0"

let private ranges (statement: Statement) (spans: Span list) (extents: (bigint * bigint) list) : string =
    let range (name: string, sort: Sort) (span: Span) (extent: bigint * bigint) : string =
        let variable = Print.term Paper (Variable name)

        match span.Distance with
        | Some lastRank when sort = Sort.Word -> lengths variable extent lastRank
        | Some distance -> relative statement name extent distance
        | None -> $"{variable} = {between extent}"
        + (if span.IsWindowed then " within three periods of the soliton" else "")

    Seq.map3 range statement.Variables spans extents |> String.concat ", "

/// Such as "ℓ = 1..18, μ = 1..150,000". It means the cases in that range which meet the hypotheses.
let range (statement: Statement) (search: Search) : string option =
    let total = Search.total search
    let volume = total.Extents |> List.fold (fun product (least, most) -> product * (most - least + 1I)) 1I

    if total.Extents.IsEmpty || search.Pass.IsRandom then
        None
    // An ordered search repeats no case, so the count can show that it left no hole.
    elif List.forall (snd >> (=) Sort.Integer) statement.Variables && volume = bigint total.Cases then
        Some(ranges statement [ for _ in total.Extents -> { Distance = None; IsWindowed = false } ] total.Extents)
    elif total.Skipped = 0L && total.Failure.IsNone && search.Spans.Length = total.Extents.Length then
        Some(ranges statement search.Spans total.Extents)
    else
        None

/// One pass's line: its cases, how far they go, and what it left undone.
let describe (shard: Shard) (statement: Statement) (search: Search) : string =
    let total = Search.total search

    let reach =
        match range statement search with
        | Some whole -> if shard.Count > 1 then $": its share of {whole}" else $": {whole}"
        | None when search.Pass.IsRandom && not total.Extents.IsEmpty ->
            ": up to " + counted (Search.largestBits statement search) "bit"
        | None -> ""

    let cause =
        if Statement.hasListing statement then
            "beyond the listed terms or too large"
        else
            "too large"

    String.concat "; " [
        counted total.Cases "case" + reach
        if total.Skipped > 0L then
            $"{total.Skipped:N0} skipped as {cause}"
        match search.Ending with
        | Ending.Covered when total.Cases > 0L && total.Skipped = 0L -> "the whole domain"
        | Ending.ShareCovered when total.Cases > 0L -> "all of its share"
        | Ending.OutOfTime -> "the time ran out"
        | Ending.Interrupted -> "interrupted"
        | _ -> ()
    ]
