/// Sums and products without an upper limit.
module internal Mersenne.Spec.Published.Endless

open Mersenne.Spec
open Mersenne.Spec.Published

/// So many terms in a row past the order of a series end it.
[<Literal>]
let private Negligible = 4

/// The value, and whether it rests on a guess that a long run of zeros goes on for ever. `reach` is the size of the
/// other variables, by which such a run is measured.
let gather
    (allowance: Allowance)
    (operator: Operator)
    (reach: int)
    (first: bigint)
    (termAt: bigint -> Quantity)
    : Quantity * bool =
    let neutral = if operator = Add then Quantity.zero else Quantity.one
    let longestRun = 24 + 2 * max (min reach 150) allowance.SeriesLength

    /// The first power of x at which the term changes the total.
    let effect (total: Series) (term: Quantity) : int =
        match Quantity.apply allowance Subtract term neutral with
        | Expansion change -> change.Start + (if operator = Add then 0 else total.Start)
        | _ -> total.Start

    let rec from (count: int) (total: Quantity) (idle: int) (negligible: int) (settled: int) : Quantity * bool =
        if count > 4 * longestRun then
            Obstacle.tooLarge "an endless sum or product does not come to an end"

        match termAt (first + bigint count), total with
        | Unlisted, Expansion series -> Expansion(Series.truncate settled series), false
        | Unlisted, _ -> Unlisted, false
        | term, _ when term = neutral ->
            if idle < longestRun then
                from (count + 1) total (idle + 1) negligible settled
            else
                total, not total.IsExpansion
        | term, _ ->
            match Quantity.apply allowance operator total term with
            | Expansion series as next ->
                let reached = effect series term
                let negligible = if reached >= series.Order then negligible + 1 else 0

                if negligible = Negligible then
                    next, false
                else
                    from (count + 1) next 0 negligible reached
            | next -> from (count + 1) next 0 0 0

    from 0 neutral 0 0 0
