/// The simulator follows the closed form. By 13.1 each cell does, so what is left is to read rows as numbers in base 3.
module internal Mersenne.Spec.Proofs.Evolution

open FSharp.Quotations
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private cell (row: Expr<bigint>) (place: Expr<bigint>) : Expr<bigint> =
    <@ modulo (floorDiv %row (pow 3I %place)) 3I @>

/// The carrier after this cell of the row r.
let private carrier (last: Expr<bigint>) : Expr<bigint> =
    <@ sum 0I %last (fun j -> modulo (floorDiv r (pow 3I j)) 3I - modulo (floorDiv (evolve 1I r) (pow 3I j)) 3I) @>

let private newCell (place: Expr<bigint>) : Expr<bigint> =
    <@ nextCell %(cell <@ r @> place) %(carrier <@ %place - 1I @>) @>

/// The new cells of the row r up to this one.
let private swept (last: Expr<bigint>) : Expr<bigint> =
    <@
        sum 0I %last (fun k ->
            pow 3I k
            * nextCell
                (modulo (floorDiv r (pow 3I k)) 3I)
                (sum 0I (k - 1I) (fun j ->
                    modulo (floorDiv r (pow 3I j)) 3I - modulo (floorDiv (evolve 1I r) (pow 3I j)) 3I)))
    @>

/// The soliton's cells up to this one, at a time that is a variable.
let private row (time: Expr<bigint>) (last: Expr<bigint>) : Expr<bigint> =
    <@ sum 0I %last (fun n -> pow 3I n * U h (xi + K h * n - Omega h * %time)) @>

let private position (place: Expr<bigint>) : Expr<bigint> = <@ xi + K h * %place - Omega h * s @>

let private numerals () : Script list = [
    lemma "sim.soliton-high" <@ fun r i -> 0I <= r && i >= 0I && r < pow 3I i @> <@ %(cell <@ r @> <@ i @>) = 0I @>
    |> using "quotient-unique" <@ r, pow 3I i, 0I @>

    lemma
        "sim.soliton-top"
        <@ fun r s m a i -> m >= 0I && i >= 0I && 0I <= s && s < pow 3I m && 0I <= a && a <= 2I && r = s + pow 3I m * a @>
        <@
            0I <= r
            && r < pow 3I (m + 1I)
            && %(cell <@ r @> <@ i @>) =
                if i < m then %(cell <@ s @> <@ i @>)
                elif i = m then a
                else 0I
        @>
    |> case "below" <@ i < m @>
    |> case "at the top" <@ i = m @>
    |> using "sim.soliton-high" <@ r, i @>
    |> using "power-sum" <@ 3I, i, m - i @>
    |> using "power-step" <@ 3I, m - i - 1I, m - i @>
    |> using "quotient-unique" <@ [ r, pow 3I i, floorDiv s (pow 3I i) + a * pow 3I (m - i); r, pow 3I i, a ] @>
    |> using "quotient-shift" <@ floorDiv r (pow 3I i), floorDiv s (pow 3I i), 3I, a * pow 3I (m - i - 1I) @>
    |> multiplying
        <@ a @>
        <@
            [
                pow 3I m = pow 3I i * pow 3I (m - i)
                pow 3I (m - i) = 3I * pow 3I (m - i - 1I)
                pow 3I m = pow 3I i
            ]
        @>
    |> multiplying <@ pow 3I m @> <@ [ 0I <= a; a <= 2I ] @>
]

let private sweep () : Script list = [
    lemma "sim.soliton-range" <@ fun a c -> inZ a && inZ c @> <@ 0I <= nextCell a c && nextCell a c <= 2I @>
    |> byAutomata

    lemma "sim.soliton-carrier-ends" <@ fun r m -> r >= 0I && m >= -1I @> <@ %(carrier <@ m @>) <= 2I * m + 2I @>
    |> byInductionOn <@ m + 1I @> <@ r, m - 1I @>
    |> unfolding (carrier <@ m @>)

    lemma
        "sim.soliton-swept"
        <@ fun r m i -> r >= 0I && m >= -1I && i >= 0I @>
        <@
            0I <= %(swept <@ m @>)
            && %(swept <@ m @>) < pow 3I (m + 1I)
            && %(cell (swept <@ m @>) <@ i @>) = if i <= m then %(newCell <@ i @>) else 0I
        @>
    |> byInductionOn <@ m + 1I @> <@ r, m - 1I, i @>
    |> case "no cell" <@ m = -1I @>
    |> unfolding (swept <@ m @>)
    |> using "sim.soliton-carrier-ends" <@ [ r, m - 1I; r, i - 1I ] @>
    |> using "sim.soliton-range" <@ %(cell <@ r @> <@ m @>), %(carrier <@ m - 1I @>) @>
    |> using "sim.soliton-high" <@ %(swept <@ m @>), i @>
    |> using "sim.soliton-top" <@ %(swept <@ m @>), %(swept <@ m - 1I @>), m, %(newCell <@ m @>), i @>

    lemma
        "sim.soliton-cells"
        <@ fun r i -> 0I <= i && i <= r + 1I && r >= 0I @>
        <@ evolve 1I r = %(swept <@ r + 1I @>) && %(cell <@ evolve 1I r @> <@ i @>) = %(newCell <@ i @>) @>
    |> unfolding <@ evolve 1I r @>
    |> using "sim.soliton-swept" <@ r, r + 1I, i @>
]

let private cells () : Script list = [
    lemma
        "sim.soliton-corrected"
        <@ fun a c e -> 0I <= a && a <= 2I && equalInF3 c e @>
        <@ nextCell a c = modulo (-M (a - 1I) -e + M 0I -1I) 3I @>
    |> byAutomata

    lemma "sim.soliton-empty" <@ fun c -> inZ c @> <@ nextCell 0I c = if modulo c 3I = 0I then 0I else 1I @>
    |> byAutomata

    lemma
        "sim.soliton-rule"
        <@ fun h xi c -> h >= 0I && equalInF3 c (S h (xi - K h) - S h (xi - K h - Omega h)) @>
        <@ nextCell (U h xi) c = U h (xi - Omega h) @>
    |> using "13.1/corrected, carrier telescoped" <@ h, xi @>
    |> using "sim.soliton-corrected" <@ U h xi, c, S h (xi - K h) - S h (xi - K h - Omega h) @>

    lemma
        "sim.soliton-carry"
        <@ fun h xi c -> h >= 0I && equalInF3 c (S h (xi - K h) - S h (xi - K h - Omega h)) @>
        <@ equalInF3 (c + U h xi - U h (xi - Omega h)) (S h xi - S h (xi - Omega h)) @>

    // Two empty cells take all that the carrier has.
    lemma
        "sim.soliton-drained"
        <@
            fun h xi c ->
                h >= 0I
                && equalInF3 c (S h (xi - K h) - S h (xi - K h - Omega h))
                && U h xi = 0I
                && U h (xi + K h) = 0I
                && U h (xi + 2I * K h) = 0I
        @>
        <@ U h (xi + 2I * K h - Omega h) = 0I @>
    |> using
        "sim.soliton-rule"
        <@
            [
                h, xi, c
                h, xi + K h, c - U h (xi - Omega h)
                h, xi + 2I * K h, c - U h (xi - Omega h) - U h (xi + K h - Omega h)
            ]
        @>
    |> using "sim.soliton-carry" <@ [ h, xi, c; h, xi + K h, c - U h (xi - Omega h) ] @>
    |> using "sim.soliton-empty" <@ [ c; c - U h (xi - Omega h); c - U h (xi - Omega h) - U h (xi + K h - Omega h) ] @>
]

let private rows () : Script list = [
    lemma
        "sim.soliton-row"
        <@ fun h xi s m i -> h >= 0I && inZ xi && inZ s && m >= -1I && i >= 0I @>
        <@
            0I <= %(row <@ s @> <@ m @>)
            && %(row <@ s @> <@ m @>) < pow 3I (m + 1I)
            && %(cell (row <@ s @> <@ m @>) <@ i @>) = if i <= m then U h %(position <@ i @>) else 0I
        @>
    |> byInductionOn <@ m + 1I @> <@ h, xi, s, m - 1I, i @>
    |> case "no cell" <@ m = -1I @>
    |> unfolding (row <@ s @> <@ m @>)
    |> using "sim.soliton-high" <@ %(row <@ s @> <@ m @>), i @>
    |> using "sim.soliton-top" <@ %(row <@ s @> <@ m @>), %(row <@ s @> <@ m - 1I @>), m, U h %(position <@ m @>), i @>
    |> multiplying <@ K h @> <@ i = m @>

    lemma
        "sim.soliton-behind"
        <@ fun h xi s i -> h >= 0I && xi >= 0I && s >= 0I && i > 2I * (h + s) + 2I @>
        <@ U h %(position <@ i @>) = 0I @>
    |> using "13.1/support" <@ h, %(position <@ i @>) @>
    |> multiplying <@ K h @> <@ 2I * (h + s) + 3I <= i @>
    |> multiplying <@ s @> <@ 1I <= K h @>

    lemma
        "sim.soliton-longer"
        <@ fun h xi s m -> h >= 0I && xi >= 0I && s >= 0I && m >= 2I * (h + s) + 2I @>
        <@ %(row <@ s @> <@ m @>) = %(row <@ s @> <@ 2I * (h + s) + 2I @>) @>
    |> byInductionOn <@ m @> <@ h, xi, s, m - 1I @>
    |> unfolding (row <@ s @> <@ m @>)
    |> using "sim.soliton-row" <@ [ h, xi, s, m, 0I; h, xi, s, 2I * (h + s) + 2I, 0I ] @>
    |> using "sim.soliton-behind" <@ h, xi, s, m @>
    |> multiplying <@ pow 3I m @> <@ U h %(position <@ m @>) = 0I @>
]

let private steps () : Script list =
    let whole: Expr<bigint> = row <@ s @> <@ 2I * (h + s) + 2I @>

    [
        lemma
            "sim.soliton-old-cell"
            <@ fun h xi s r i -> h >= 0I && 0I <= xi && xi < K h && s >= 0I && r = %whole && i >= 0I @>
            <@ r >= 0I && %(cell <@ r @> <@ i @>) = U h %(position <@ i @>) @>
        |> using "sim.soliton-row" <@ [ h, xi, s, 2I * (h + s) + 2I, i; h, xi, s, 2I * (h + s) + 2I, 0I ] @>
        |> using "sim.soliton-behind" <@ h, xi, s, i @>

        lemma
            "sim.soliton-carrier"
            <@ fun h xi s r m -> h >= 0I && 0I <= xi && xi < K h && s >= 0I && r = %whole && -1I <= m && m <= r + 1I @>
            <@ equalInF3 %(carrier <@ m @>) (S h %(position <@ m @>) - S h (%(position <@ m @>) - Omega h)) @>
        |> byInductionOn <@ m + 1I @> <@ h, xi, s, r, m - 1I @>
        |> case "no cell" <@ m = -1I @>
        |> unfolding <@ [ %(carrier <@ m @>); sigma h %(position <@ m @>); sigma h (%(position <@ m @>) - Omega h) ] @>
        |> using "sim.soliton-old-cell" <@ [ h, xi, s, r, m; h, xi, s, r, 0I ] @>
        |> using "sim.soliton-cells" <@ r, m @>
        |> using "sim.soliton-rule" <@ h, %(position <@ m @>), %(carrier <@ m - 1I @>) @>
        |> using "sim.soliton-carry" <@ h, %(position <@ m @>), %(carrier <@ m - 1I @>) @>
        |> multiplying <@ Omega h @> <@ [ m = -1I; 0I <= s ] @>

        lemma
            "sim.soliton-new-cells"
            <@
                fun h xi s r m t ->
                    h >= 0I && 0I <= xi && xi < K h && s >= 0I && r = %whole && -1I <= m && m <= r + 1I && t = s + 1I
            @>
            <@ %(swept <@ m @>) = %(row <@ t @> <@ m @>) @>
        |> byInductionOn <@ m + 1I @> <@ h, xi, s, r, m - 1I, t @>
        |> case "no cell" <@ m = -1I @>
        |> unfolding <@ [ %(swept <@ m @>); %(row <@ t @> <@ m @>) ] @>
        |> using "sim.soliton-old-cell" <@ h, xi, s, r, m @>
        |> using "sim.soliton-carrier" <@ h, xi, s, r, m - 1I @>
        |> using "sim.soliton-rule" <@ h, %(position <@ m @>), %(carrier <@ m - 1I @>) @>
        |> multiplying <@ Omega h @> <@ t = s + 1I @>
        |> multiplying <@ pow 3I m @> <@ %(newCell <@ m @>) = U h (xi + K h * m - Omega h * t) @>

        lemma
            "sim.soliton-past"
            <@ fun h xi s r i -> h >= 0I && 0I <= xi && xi < K h && s >= 0I && r = %whole && i >= r @>
            <@ U h %(position <@ i @>) = 0I @>
        |> using "sim.soliton-old-cell" <@ [ h, xi, s, r, i; h, xi, s, r, 0I ] @>
        |> using "sim.soliton-high" <@ r, i @>

        lemma
            "sim.soliton-step"
            <@ fun h xi s r m t -> h >= 0I && 0I <= xi && xi < K h && s >= 0I && r = %whole && m >= r + 1I && t = s + 1I @>
            <@ evolve 1I r = %(row <@ t @> <@ m @>) @>
        |> byInductionOn <@ m - r @> <@ h, xi, s, r, m - 1I, t @>
        |> case "the end of the sweep" <@ m = r + 1I @>
        |> unfolding (row <@ t @> <@ m @>)
        |> using "sim.soliton-row" <@ [ h, xi, s, 2I * (h + s) + 2I, 0I; h, xi, t, m, 0I ] @>
        |> using "sim.soliton-cells" <@ r, 0I @>
        |> using "sim.soliton-new-cells" <@ h, xi, s, r, r + 1I, t @>
        |> using "sim.soliton-past" <@ [ h, xi, s, r, m; h, xi, s, r, m - 1I; h, xi, s, r, m - 2I ] @>
        |> using
            "sim.soliton-drained"
            <@ h, %(position <@ m - 2I @>), S h %(position <@ m - 3I @>) - S h (%(position <@ m - 3I @>) - Omega h) @>
        |> multiplying <@ Omega h @> <@ t = s + 1I @>
        |> multiplying <@ pow 3I m @> <@ U h (xi + K h * m - Omega h * t) = 0I @>
    ]

let private runs () : Script list = [
    lemma
        "sim.soliton-start"
        <@ fun h xi t m -> h >= 0I && inZ xi && m >= -1I && inZ t @>
        <@
            sum 0I m (fun n -> pow 3I n * U h (xi + K h * n)) >= 0I
            && ((t = 0I) ==> (sum 0I m (fun n -> pow 3I n * U h (xi + K h * n)) = %(row <@ t @> <@ m @>)))
        @>
    |> byInductionOn <@ m + 1I @> <@ h, xi, t, m - 1I @>
    |> unfolding <@ [ sum 0I m (fun n -> pow 3I n * U h (xi + K h * n)); %(row <@ t @> <@ m @>) ] @>
    |> multiplying <@ Omega h @> <@ t = 0I @>
    |> multiplying
        <@ pow 3I m @>
        <@ [ U h (xi + K h * m) = U h (xi + K h * m - Omega h * t); 0I <= U h (xi + K h * m) ] @>

    lemma
        "sim.soliton-run"
        <@
            fun h xi t r ->
                h >= 0I
                && 0I <= xi
                && xi < K h
                && t >= 0I
                && r = sum 0I (2I * h + 2I) (fun n -> pow 3I n * U h (xi + K h * n))
        @>
        <@ evolve t r = %(row <@ t @> <@ 2I * (h + t) + 2I @>) @>
    |> byInductionOn <@ t @> <@ h, xi, t - 1I, r @>
    |> case "no step" <@ t = 0I @>
    |> unfolding <@ [ evolve t r; evolve (t - 1I) r ] @>
    |> using "sim.soliton-start" <@ h, xi, t, 2I * h + 2I @>
    |> using "sim.soliton-row" <@ [ h, xi, t - 1I, 2I * (h + t), 0I; h, xi, t, 2I * (h + t) + 2I, 0I ] @>
    |> using "sim.soliton-step" <@ h, xi, t - 1I, evolve (t - 1I) r, evolve (t - 1I) r + 2I * (h + t) + 2I, t @>
    |> using "sim.soliton-longer" <@ h, xi, t, evolve (t - 1I) r + 2I * (h + t) + 2I @>

    prove "sim.soliton" [ "each soliton, in each phase" ]
    |> using "sim.soliton-start" <@ h, xi, t, 2I * h + 2I @>
    |> using "sim.soliton-run" <@ h, xi, t, sum 0I (2I * h + 2I) (fun n -> pow 3I n * U h (xi + K h * n)) @>
]

let scripts () : Script list = numerals () @ sweep () @ cells () @ rows () @ steps () @ runs ()
