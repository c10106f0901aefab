namespace Mersenne.Spec.Published

open Mersenne.Spec
open Mersenne.Spec.Published

/// x^Start·(Terms[0] + Terms[1]·x + …) + O(x^Order). The first and last of the terms are not zero, and a series with
/// none starts at its order.
[<NoComparison>]
type internal Series = { Start: int; Terms: Scalar[]; Order: int }

/// Truncated power series. Each keeps track of how far it is known, so a coefficient is right or absent.
module internal Series =
    /// Beyond any index that an entry lists.
    [<Literal>]
    let private Far = 100_000_000

    let private make (start: int) (order: int) (terms: Scalar[]) : Series =
        if start < -Far then
            Obstacle.tooLarge "a power of x is too large"

        let order = min order Far
        let terms = Array.truncate (max 0 (order - start)) terms
        let isPresent = Scalar.isZero >> not

        match Array.tryFindIndex isPresent terms with
        | Some first -> {
            Start = start + first
            Terms = terms[first .. Array.findIndexBack isPresent terms]
            Order = order
          }
        | None -> { Start = order; Terms = [||]; Order = order }

    let variable (length: int) : Series = make 1 (1 + length) [| Scalar.one |]
    let constant (order: int) (value: Scalar) : Series = make 0 order [| value |]
    let truncate (order: int) (series: Series) : Series = make series.Start (min order series.Order) series.Terms

    let map (change: Scalar -> Scalar) (series: Series) : Series =
        make series.Start series.Order (Array.map change series.Terms)

    /// The index must be below the order.
    let coefficient (series: Series) (index: int) : Scalar =
        if index < series.Start || index - series.Start >= series.Terms.Length then
            Scalar.zero
        else
            series.Terms[index - series.Start]

    /// How many terms are known, from the first.
    let known (series: Series) : int = series.Order - series.Start

    let private zeros (allowance: Allowance) (count: int) : Scalar[] =
        allowance.Spend(int64 (max 0 count / 16))
        Array.create (max 0 count) Scalar.zero

    let private present (series: Series) : int[] =
        Array.init series.Terms.Length id
        |> Array.filter (fun index -> not (Scalar.isZero series.Terms[index]))

    let private addProduct (allowance: Allowance) (total: Scalar) (left: Scalar) (right: Scalar) : Scalar =
        if Scalar.isZero right then
            total
        else
            Scalar.apply allowance Add total (Scalar.apply allowance Multiply left right)

    let add (allowance: Allowance) (a: Series) (b: Series) : Series =
        let start = min a.Start b.Start
        let order = min (min a.Order b.Order) (start + allowance.SeriesLength)
        let stop (series: Series) : int = if series.Start < order then series.Start + series.Terms.Length else start
        let terms = zeros allowance (min order (max (stop a) (stop b)) - start)

        for series in [ a; b ] do
            for index in series.Start - start .. min terms.Length (stop series - start) - 1 do
                let term = series.Terms[index + start - series.Start]

                if not (Scalar.isZero term) then
                    terms[index] <-
                        if Scalar.isZero terms[index] then term else Scalar.apply allowance Add terms[index] term

        make start order terms

    let multiply (allowance: Allowance) (a: Series) (b: Series) : Series =
        let length = min (known a) (known b)
        let terms, right = zeros allowance (min length (a.Terms.Length + b.Terms.Length)), present b

        for i in present a do
            for j in right do
                if i + j < length then
                    terms[i + j] <- addProduct allowance terms[i + j] a.Terms[i] b.Terms[j]

        make (a.Start + b.Start) (a.Start + b.Start + length) terms

    /// Term i is `finish i` of the sum, over the later terms j of the series, of `weight i j` times term i - j.
    let private recur
        (allowance: Allowance)
        (series: Series)
        (length: int)
        (weight: int -> int -> Scalar)
        (finish: int -> Scalar -> Scalar)
        : Scalar[] =
        let terms, later = zeros allowance length, present series |> Array.filter ((<) 0)

        for i in 0 .. length - 1 do
            let mutable total = Scalar.zero

            for j in later do
                if j <= i && not (Scalar.isZero terms[i - j]) then
                    total <- addProduct allowance total (weight i j) terms[i - j]

            terms[i] <- finish i total

        terms

    let private lead (series: Series) : Scalar =
        Array.tryHead series.Terms
        |> Option.defaultWith (fun () -> Obstacle.undefined "division by a series with no known term")

    let divide (allowance: Allowance) (a: Series) (b: Series) : Series =
        let start, length, first = a.Start - b.Start, min (known a) (known b), lead b

        let finish (i: int) (total: Scalar) : Scalar =
            let term = coefficient a (a.Start + i)
            let rest = if Scalar.isZero total then term else Scalar.apply allowance Subtract term total

            if Scalar.isZero rest || first = Scalar.one then
                rest
            else
                Scalar.apply allowance Divide rest first

        make start (start + length) (recur allowance b length (fun _ j -> b.Terms[j]) finish)

    /// Any constant power, from f·g' = α·f'·g for g = f^α.
    let power (allowance: Allowance) (series: Series) (exponent: Scalar) : Series =
        let apply = Scalar.apply allowance
        let start = Scalar.integer (apply Multiply exponent (Scalar.ofInt series.Start))

        if start >= bigint Far || (series.Terms.Length = 0 && start.Sign > 0) then
            constant (int (min start (bigint Far))) Scalar.zero
        else
            let first, raised, start = lead series, apply Add exponent Scalar.one, int (max start (bigint (-Far - 1)))

            let weight (i: int) (j: int) : Scalar =
                apply
                    Multiply
                    series.Terms[j]
                    (apply Subtract (apply Multiply raised (Scalar.ofInt j)) (Scalar.ofInt i))

            let finish (i: int) (total: Scalar) : Scalar =
                if i = 0 then apply Power first exponent
                elif Scalar.isZero total then total
                else apply Divide total (apply Multiply first (Scalar.ofInt i))

            let length = if series.Terms.Length = 1 then 1 else known series
            make start (start + known series) (recur allowance series length weight finish)

    let private rescale
        (allowance: Allowance)
        (operator: Operator)
        (shift: int)
        (factor: int -> int)
        (series: Series)
        : Series =
        let change (index: int) (term: Scalar) : Scalar =
            if Scalar.isZero term then
                term
            else
                Scalar.apply allowance operator term (Scalar.ofInt (factor (series.Start + index)))

        make (series.Start + shift) (series.Order + shift) (Array.mapi change series.Terms)

    let derivative (allowance: Allowance) (series: Series) : Series = rescale allowance Multiply -1 id series
    let integral (allowance: Allowance) (series: Series) : Series = rescale allowance Divide 1 ((+) 1) series

    let exp (allowance: Allowance) (series: Series) : Series =
        if series.Start < 0 || series.Order <= 0 then
            Obstacle.undefined "exp of a pole is no power series"

        let slope = rescale allowance Multiply 0 id series
        let padded = add allowance slope (constant series.Order Scalar.one)

        let finish (i: int) (total: Scalar) : Scalar =
            if i = 0 then
                Scalar.exp allowance (coefficient series 0)
            else
                Scalar.apply allowance Divide total (Scalar.ofInt i)

        make 0 padded.Order (recur allowance padded padded.Order (fun _ j -> padded.Terms[j]) finish)

    let log (allowance: Allowance) (series: Series) : Series =
        if series.Start <> 0 then
            Obstacle.undefined "log of a series without a constant term is no power series"

        let rest = integral allowance (divide allowance (derivative allowance series) series)
        add allowance rest (constant rest.Order (Scalar.log allowance (lead series)))

    /// The sum of `termAt k` · z^k from k = 0, up to the order or to the first term that is not known.
    let compose (allowance: Allowance) (termAt: int -> Scalar option) (z: Series) : Series =
        let order = allowance.SeriesLength + 1

        if z.Start <= 0 then
            Obstacle.undefined "a series can be substituted only if it has no constant term"

        let rec from (index: int) (raised: Series) (total: Series) : Series =
            match (if raised.Start < total.Order then termAt index else None) with
            | None -> truncate raised.Start total
            | Some term ->
                let part = map (Scalar.apply allowance Multiply term) raised
                from (index + 1) (truncate order (multiply allowance raised z)) (add allowance total part)

        from 0 (constant order Scalar.one) (constant order Scalar.zero)

    /// The inverse under composition, by Lagrange's formula.
    let revert (allowance: Allowance) (series: Series) : Series =
        if series.Start <> 1 then
            Obstacle.undefined "only a series that starts with x has an inverse"

        let ratio = divide allowance (variable (known series)) series
        let powers = Array.create (known series - 1) ratio |> Array.scan (multiply allowance) ratio
        integral allowance (make 0 (known series) (Array.mapi (fun index raised -> coefficient raised index) powers))
