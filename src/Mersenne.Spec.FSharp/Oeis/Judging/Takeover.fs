/// Lets a built-in sequence stand in for the listed terms, so that formulas get the whole search and the prover.
module internal Mersenne.Spec.Published.Takeover

open Mersenne.Spec
open Mersenne.Spec.Published

/// So many terms of a built-in are listed where a formula needs the sequence as a whole.
[<Literal>]
let private ListedTerms = 500

let private termOf (symbol: Symbol) : bigint -> bigint option =
    let call = Engine.call Engine.core Limits.generous symbol

    fun index ->
        try
            Some(Value.integer (call [| Value.Integer index |]))
        with :? ObstacleException ->
            None

/// The built-in with the entry's number, and the first index at which it does not give the listed term.
let compare (listing: Listing) : (Symbol * bigint option) option =
    Names.symbolsNamed listing.Sequence
    |> List.tryHead
    |> Option.map (fun symbol ->
        let termAt = termOf symbol
        let differs (place: int, term: bigint) : bool = termAt (listing.FirstIndex + bigint place) <> Some term

        symbol,
        Seq.indexed listing.Listed
        |> Seq.tryFind differs
        |> Option.map (fun (place, _) -> listing.FirstIndex + bigint place))

let listing (name: string) : Listing option =
    Names.symbolsNamed name
    |> List.tryHead
    |> Option.map (fun symbol ->
        let termAt = termOf symbol
        let first = if (termAt 0I).IsSome then 0I else 1I

        {
            Sequence = name
            FirstIndex = first
            Listed = Array.init ListedTerms (fun place -> (termAt (first + bigint place)).Value)
        })

/// The formula as a claim, from the least values at which it was seen to hold. None if the claim language lacks
/// something that it needs.
let claim (reading: Reading) (cases: Case list) : (string * ParsedClaim) option =
    let isForeign (term: Term) : bool =
        match term with
        | Invoke(name, _) ->
            term <> Reading.infinity
            && not (reading.Definitions |> List.exists (fun definition -> definition.Function = name))
        | _ -> false

    let starts = [
        for name, values in List.zip (Reading.variables reading) (List.transpose (cases |> List.map _.At)) do
            if Sweep.startOf reading.Conditions name <> Some(List.min values) then
                name, List.min values
    ]

    if List.exists isForeign (Reading.terms reading) then
        None
    else
        let text = Reading.text (Standing.startingAt starts reading)
        ClaimText.parseClaim text |> Result.toOption |> Option.map (fun parsed -> text, parsed)
