/// Looks up a listed term, of a sequence or of a table.
module internal Mersenne.Spec.Published.Cells

open Mersenne.Spec
open Mersenne.Spec.Published

let private listed (listing: Listing) (place: bigint) : Quantity =
    if place.Sign >= 0 && place < bigint listing.Listed.Length then
        Quantity.ofInteger listing.Listed[int place]
    else
        Unlisted

let private cell
    (reading: Reading)
    (name: string)
    (listing: Listing)
    (mayPad: bool)
    (row: bigint)
    (column: bigint)
    : Quantity =
    let layout =
        if name = "T" then
            reading.Layout.Value
        else
            { (TableLayout.likely listing.FirstIndex).Head with IsPadded = true }

    match TableLayout.position layout row column with
    | Some place -> listed listing place
    | None -> if layout.IsPadded && mayPad && row >= layout.FirstRow then Quantity.zero else Unlisted

/// With `mayPad`, a cell beside a row is 0 if the layout says so.
let find (reading: Reading) (name: string) (mayPad: bool) (indices: Quantity list) : Quantity =
    match reading.Listings[name], indices with
    | listing, [ Constant(Exact(Value.Integer index)) ] -> listed listing (index - listing.FirstIndex)
    | listing, [ Constant(Exact(Value.Integer row)); Constant(Exact(Value.Integer column)) ] ->
        cell reading name listing mayPad row column
    | _ -> Unlisted
