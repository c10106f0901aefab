namespace Mersenne.Spec.Deducing

open System
open Microsoft.FSharp.Core.Operators.Checked

/// Ends a search that has done all the work it may.
exception internal OutOfWorkException

/// Counts work, so that a search ends at the same point on every machine.
type internal Labour(limit: int, cancellation: Threading.CancellationToken) =
    let mutable spent = 0

    member _.Spend(work: int) : unit =
        cancellation.ThrowIfCancellationRequested()
        spent <- spent + work

        if spent > limit then
            raise OutOfWorkException

/// A bound on a form, and the literal that asserts it.
[<Struct>]
type internal Bound = { Limit: int64; Literal: int }

/// An integer combination of columns.
[<Sealed>]
type internal LinearForm(place: int, columns: int[], factors: int64[]) =
    member _.Place: int = place
    member _.Columns: int[] = columns
    member _.Factors: int64[] = factors
    member val Lower: Bound voption = ValueNone with get, set
    member val Upper: Bound voption = ValueNone with get, set

    member this.IsFixed: bool =
        this.Lower.IsSome && this.Upper.IsSome && this.Lower.Value.Limit = this.Upper.Value.Limit

/// The exact simplex method. A basis of forms, as many as there are columns, has integer values, and each column is
/// kept as a combination of the basis. So a form costs nothing until one of its bounds is broken.
type internal Tableau(labour: Labour) =
    [<Literal>]
    static let Tolerance = 1e-7

    /// After so many pivots in one check, Bland's rule guarantees an end.
    [<Literal>]
    static let FreePivots = 60

    let forms, basis, point = ResizeArray<LinearForm>(), ResizeArray<LinearForm>(), ResizeArray<int64>()
    let rows, denominators, numerators = ResizeArray<int64[]>(), ResizeArray<int64>(), ResizeArray<int64>()
    let values = ResizeArray<float>()
    let mutable width = 32

    let rec gcd (a: int64) (b: int64) : int64 = if b = 0L then abs a else gcd b (a % b)

    let setNumerator (column: int) (numerator: int64) : unit =
        numerators[column] <- numerator
        values[column] <- float numerator / float denominators[column]

    let move (slot: int) (target: int64) : unit =
        let change = target - point[slot]
        point[slot] <- target

        for column in 0 .. rows.Count - 1 do
            if rows[column][slot] <> 0L then
                setNumerator column (numerators[column] + rows[column][slot] * change)

    let valueOf (form: LinearForm) : float =
        let mutable sum = 0.0

        for term in 0 .. form.Columns.Length - 1 do
            sum <- sum + float form.Factors[term] * values[form.Columns[term]]

        sum

    /// A multiple of the form as a combination of the basis, and that multiple.
    let express (form: LinearForm) : int64[] * int64 =
        let common =
            form.Columns
            |> Array.fold (fun least column -> least / gcd least denominators[column] * denominators[column]) 1L

        let row = Array.zeroCreate<int64> basis.Count

        for term in 0 .. form.Columns.Length - 1 do
            let source, factor =
                rows[form.Columns[term]], form.Factors[term] * (common / denominators[form.Columns[term]])

            for slot in 0 .. row.Length - 1 do
                row[slot] <- row[slot] + factor * source[slot]

        row, common

    let pivot (form: LinearForm, row: int64[], common: int64) (slot: int) (target: int64) : unit =
        basis[slot] <- form
        point[slot] <- target
        let lead = abs row[slot]

        for column in 0 .. rows.Count - 1 do
            let own = rows[column]

            if own[slot] <> 0L then
                let factor = own[slot] * int64 (sign row[slot])
                let mutable divisor, numerator = denominators[column] * lead, 0L

                for other in 0 .. row.Length - 1 do
                    own[other] <- if other = slot then factor * common else own[other] * lead - factor * row[other]

                    if divisor > 1L && own[other] <> 0L then
                        divisor <- gcd divisor own[other]

                for other in 0 .. row.Length - 1 do
                    if own[other] <> 0L then
                        own[other] <- own[other] / divisor
                        numerator <- numerator + own[other] * point[other]

                denominators[column] <- denominators[column] * lead / divisor
                setNumerator column numerator

    /// The first form that breaks a bound, with 1 if it must rise and −1 if it must fall.
    let rec broken (from: int) : (LinearForm * int64) voption =
        if from = forms.Count then
            ValueNone
        else
            let form = forms[from]

            if form.Lower.IsSome && valueOf form < float form.Lower.Value.Limit - Tolerance then
                ValueSome(form, 1L)
            elif form.Upper.IsSome && valueOf form > float form.Upper.Value.Limit + Tolerance then
                ValueSome(form, -1L)
            else
                broken (from + 1)

    let boundAhead (slot: int) (direction: int64) : Bound voption =
        if direction > 0L then basis[slot].Upper else basis[slot].Lower

    let rec repair (pivots: int) : (int64 * int) list option =
        match broken 0 with
        | ValueNone -> None
        | ValueSome(form, direction) ->
            labour.Spend 1
            let row, common = express form
            let wanted = (if direction > 0L then form.Lower else form.Upper).Value
            let mutable best, bestRank = -1, Int64.MaxValue

            for slot in 0 .. row.Length - 1 do
                if row[slot] <> 0L then
                    let ahead = boundAhead slot (direction * row[slot])

                    if ahead.IsNone || ahead.Value.Limit <> point[slot] then
                        // A free slot breaks no bound of its own, and a unit factor keeps the point integral.
                        let preference =
                            (if ahead.IsNone then 0L else 2L) + (if abs row[slot] <= common then 0L else 1L)

                        let rank = (if pivots < FreePivots then preference <<< 32 else 0L) + int64 basis[slot].Place

                        if rank < bestRank then
                            best <- slot
                            bestRank <- rank

            if best >= 0 then
                pivot (form, row, common) best wanted.Limit
                repair (pivots + 1)
            else
                Some [
                    common, wanted.Literal
                    for slot in 0 .. row.Length - 1 do
                        if row[slot] <> 0L then
                            abs row[slot], (boundAhead slot (direction * row[slot])).Value.Literal
                ]

    member _.Columns: int = rows.Count
    member _.Forms: Collections.Generic.IReadOnlyList<LinearForm> = forms
    member _.Value(column: int) : float = values[column]
    member _.Value(form: LinearForm) : float = valueOf form

    member _.AddForm(columns: int[], factors: int64[]) : LinearForm =
        forms.Add(LinearForm(forms.Count, columns, factors))
        forms[forms.Count - 1]

    /// The form that is the new column alone.
    member this.AddColumn() : LinearForm =
        let column = rows.Count

        if column = width then
            width <- 2 * width

            for other in 0 .. column - 1 do
                rows[other] <- Array.append rows[other] (Array.zeroCreate column)

        rows.Add(Array.zeroCreate width)
        rows[column][column] <- 1L
        denominators.Add 1L
        numerators.Add 0L
        values.Add 0.0
        point.Add 0L
        basis.Add(this.AddForm([| column |], [| 1L |]))
        basis[column]

    /// Moves to a point within all bounds, or gives multiples of literals that contradict each other.
    member _.Check() : (int64 * int) list option =
        for slot in 0 .. basis.Count - 1 do
            let form = basis[slot]

            if form.Lower.IsSome && point[slot] < form.Lower.Value.Limit then
                move slot form.Lower.Value.Limit
            elif form.Upper.IsSome && point[slot] > form.Upper.Value.Limit then
                move slot form.Upper.Value.Limit

        repair 0

    /// An integer combination of columns whose value is a fraction, if there is one. It is a column less the nearest
    /// integer combination of the basis, so that a conflict of residues is refuted on both sides of one split.
    member _.Fractional() : (int * int64) list option =
        let looseness (column: int) : int =
            Seq.init basis.Count id
            |> Seq.sumBy (fun slot ->
                if rows[column][slot] % denominators[column] <> 0L && not basis[slot].IsFixed then
                    1
                else
                    0)

        match List.filter (fun column -> numerators[column] % denominators[column] <> 0L) [ 0 .. rows.Count - 1 ] with
        | [] -> None
        | candidates ->
            let column = List.minBy looseness candidates

            Some [
                column, 1L
                for slot in 0 .. basis.Count - 1 do
                    let nearest = int64 (Math.Round(float (rows[column][slot]) / float denominators[column]))

                    if nearest <> 0L then
                        for other, factor in Array.zip basis[slot].Columns basis[slot].Factors do
                            other, -nearest * factor
            ]
