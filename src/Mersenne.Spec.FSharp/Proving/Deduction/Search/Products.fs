namespace Mersenne.Spec.Deducing

open System
open System.Collections.Generic

/// A combination of columns and a constant, which is at least 0 at the present point, or is 0 there.
type internal Factor = { Parts: (int * int64)[]; Offset: int64; IsZero: bool }

/// Finds instances of the two rules about products that the present point breaks. It multiplies by an atom x whose
/// products have wrong values, shifted by a small constant.
type internal Products<'Theorem>(tableau: Tableau, columns: Linearisation, solver: Solver<'Theorem>) =
    [<Literal>]
    static let Tolerance = 1e-6

    /// How often a new product may lead to another.
    [<Literal>]
    static let MostGenerations = 3

    static let smallConstants: int64 list = [ 0L; 1L; -1L; 2L ]

    let generations = Dictionary<int * int, int>()
    let partsOf (form: LinearForm) : (int * int64)[] = Array.zip form.Columns form.Factors

    let valueOf (parts: (int * int64)[]) : float =
        parts |> Array.sumBy (fun (column, factor) -> float factor * tableau.Value column)

    let above (parts: (int * int64)[]) (limit: int64) : Factor = { Parts = parts; Offset = -limit; IsZero = false }

    let below (parts: (int * int64)[]) (limit: int64) : Factor = {
        Parts = [| for column, factor in parts -> column, -factor |]
        Offset = limit
        IsZero = false
    }

    /// The true comparisons of a combination with the small constants.
    let bySmallConstants (parts: (int * int64)[]) : Factor list =
        let value = valueOf parts

        [
            for limit in smallConstants do
                if value > float limit - Tolerance then
                    above parts limit

                if value < float limit + Tolerance then
                    below parts limit
        ]

    /// The tightest true bounds that the problem mentions.
    let byThresholds (form: LinearForm) : Factor list =
        let value, limits = tableau.Value form, List.ofSeq (solver.Thresholds form)

        let lower =
            limits
            |> List.filter (fun limit -> float limit < value + Tolerance)
            |> List.sortDescending
            |> List.tryHead

        let upper =
            [ for limit in limits -> limit - 1L ]
            |> List.filter (fun limit -> float limit > value - Tolerance)
            |> List.sort
            |> List.tryHead

        if lower.IsSome && lower = upper then
            [ { above (partsOf form) lower.Value with IsZero = true } ]
        else
            List.choose id [ Option.map (above (partsOf form)) lower; Option.map (below (partsOf form)) upper ]

    let polyOf (factor: Factor) : Poly = columns.Poly(factor.Offset, factor.Parts)

    let premise (x: int) (multiplier: Factor) (factor: Factor) : Premise<'Theorem> =
        if factor.IsZero then
            Premise.Multiple(columns.Poly(0L, [ (x, 1L) ]), polyOf factor)
        else
            Premise.Product(polyOf multiplier, polyOf factor)

    /// The first of the factors whose product with some shift of x has the wrong sign. All their products exist.
    let firstBroken (x: int, times: Dictionary<int, int>) (factors: Factor list) : Premise<'Theorem> option =
        let multipliers = bySmallConstants [| x, 1L |]

        factors
        |> List.tryPick (fun factor ->
            let plain = valueOf factor.Parts + float factor.Offset

            let timesX =
                valueOf [| for column, c in factor.Parts -> times[column], c |]
                + float factor.Offset * tableau.Value x

            multipliers
            |> List.tryFind (fun multiplier ->
                if factor.IsZero then
                    abs timesX > Tolerance
                else
                    float (snd multiplier.Parts[0]) * timesX + float multiplier.Offset * plain < -Tolerance)
            |> Option.map (fun multiplier -> premise x multiplier factor))

    /// Each atom with a wrong product, and the column of its product with each other column.
    let suspects () : (int * Dictionary<int, int>) list = [
        for x, splits in columns.Splits |> Seq.groupBy (fun (x, _, _) -> x) do
            if
                splits
                |> Seq.exists (fun (_, y, xy) -> abs (tableau.Value x * tableau.Value y - tableau.Value xy) > Tolerance)
            then
                x, Dictionary(dict [ for _, y, xy in splits -> y, xy ])
    ]

    let missing (times: Dictionary<int, int>) (form: LinearForm) : int =
        form.Columns |> Array.sumBy (fun column -> if times.ContainsKey column then 0 else 1)

    /// Facts of the problem times x, where all the products exist.
    member _.OfFacts() : Premise<'Theorem> list = [
        for x, times in suspects () do
            for form in tableau.Forms do
                if missing times form = 0 then
                    yield! firstBroken (x, times) (byThresholds form) |> Option.toList
    ]

    /// The sign of one other factor, of the difference of two, and of all that x multiplies in one form.
    member _.OfSigns() : Premise<'Theorem> list = [
        for x, times in suspects () do
            let others = times.Keys |> Seq.sort |> List.ofSeq
            let cofactors = dict [ for other in others -> times[other], other ]

            let inForms = [
                for form in tableau.Forms ->
                    partsOf form
                    |> Array.choose (fun (column, c) ->
                        if cofactors.ContainsKey column then Some(cofactors[column], c) else None)
            ]

            let combinations = [
                yield! others |> List.map (fun y -> [| y, 1L |])
                for y, w in List.allPairs others others do
                    if y < w then
                        [| y, 1L; w, -1L |]
                yield! inForms |> List.filter (fun parts -> parts.Length > 1)
            ]

            for parts in List.distinct combinations do
                yield! firstBroken (x, times) (bySmallConstants parts) |> Option.toList
    ]

    /// Asserted facts times x that share a term with its products, and bring in at most so many new ones.
    member _.OfNewProducts(areEquations: bool, mostNew: int) : Premise<'Theorem> list = [
        for x, times in suspects () do
            let degree =
                times.Keys
                |> Seq.map columns.Degree
                |> Seq.max
                |> max (if areEquations && mostNew > 1 then 2 else 1)

            let shift = List.head (bySmallConstants [| x, 1L |])

            for form in tableau.Forms do
                let absent = missing times form

                if
                    (if areEquations then form.IsFixed else form.Lower.IsSome <> form.Upper.IsSome)
                    && 0 < absent
                    && absent <= mostNew
                    && absent < form.Columns.Length
                then
                    let known, fresh = form.Columns |> Array.partition times.ContainsKey

                    let generation =
                        1 + (known |> Array.map (fun y -> snd (generations.TryGetValue((x, y)))) |> Array.min)

                    if generation <= MostGenerations && fresh |> Array.forall (fun y -> columns.Degree y <= degree) then
                        for y in fresh do
                            generations.TryAdd((x, y), generation) |> ignore

                        yield! byThresholds form |> List.map (premise x shift)
    ]
