/// Section 12: the window-counting theorem, region by region.
module internal Mersenne.Spec.Proofs.Section12

open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private regions () : Script list = [
    lemma
        "12.a-telescope"
        <@ fun h a b -> h >= 0I && a <= b + 1I @>
        <@ sum a b (fun eta -> D h eta) = sigma h b - sigma h (a - 1I) @>
    |> byInductionOn <@ b + 1I - a @> <@ h, a, b - 1I @>
    |> unfolding <@ sum a b (fun eta -> D h eta) @>

    prove "12.a" [ "window sum" ] |> using "12.a-telescope" <@ h, xi - K h, xi + K h @>
    prove "12.a" [ "moving the window" ]

    prove "12.1" [ "D" ] |> using "11.2/reflection" <@ [ h, xi; h, xi - 1I ] @>
    prove "12.1" [ "W" ] |> using "11.2/reflection" <@ [ h, xi + K h; h, xi - Omega h ] @>

    prove "12.c" [ "D"; "W from σ" ] |> using "11.2-left" <@ [ h, xi; h, xi - 1I; h, xi - Omega h ] @>

    prove "12.c" [ "W" ]
    |> using "12.c/W from σ" <@ h, xi @>
    |> using "11.2-left" <@ h, xi + K h @>
    |> using "11.e/by parents" <@ h, h, xi + K h @>
    |> using "8.4/block" <@ h, 2I * K h + xi, 1I @>

    prove "12.2" [ "D" ]
    |> using "11.e/by parents" <@ [ h, l, j; h, l, j - 1I ] @>
    |> using "8.6/block start" <@ l, mu @>

    prove "12.2" [ "W" ]
    |> using "11.e-wider" <@ [ h, l, j; h, l, j - 1I; h, l - 1I, j - 1I; h, l + 1I, j ] @>
    |> using "8.8/difference" <@ [ l, mu; l - 1I, mu - 1I ] @>
    |> using "9.5/defect" <@ l, mu @>

    prove "12.2" [ "detection" ]
    |> case "block start" <@ rho l mu = 0I @>
    |> using "12.2/D" <@ h, l, j @>
    |> using "12.2/W" <@ h, l, j @>
    |> using "8.6-range" <@ l, mu @>

    prove "12.3" [ "D"; "W" ]
    |> using "11.e-wider" <@ [ h, l, 0I; h, l, K h; h, l + 1I, 0I; h, l + 1I, K h ] @>
    |> using "11.1" <@ [ h, l; h, l + 1I ] @>

    prove "12.3" [ "residue" ] |> using "12.3/W" <@ h, l @>

    prove "12.4" [ "D" ] |> using "11.2-overlap" <@ [ h, j; h, j - 1I ] @>

    prove "12.4" [ "W" ]
    |> using "11.2/reflection" <@ h, xi + K h @>
    |> using "11.2-below-seam" <@ [ h, j; h, Lambda h - j ] @>
    |> using "10.2/symmetry" <@ h, j @>

    prove "12.4" [ "residue" ] |> using "12.4/W" <@ h, j @>
]

let private theorem () : Script list = [
    lemma
        "12.5-core"
        <@ fun h xi -> h >= 1I && 0I <= xi && xi < h * Omega h @>
        <@ (D h xi = 0I || D h xi = 1I) && ((D h xi = 1I) <=> equalInF3 (W h xi) 2I) @>
    |> case "end point" <@ modulo xi (Omega h) = 0I @>
    |> using "12.3/D" <@ h, h - floorDiv xi (Omega h) @>
    |> using "12.3/residue" <@ h, h - floorDiv xi (Omega h) @>
    |> using "12.2/D" <@ h, h - floorDiv xi (Omega h), modulo xi (Omega h) @>
    |> using "12.2/detection" <@ h, h - floorDiv xi (Omega h), modulo xi (Omega h) @>

    lemma
        "12.5-left-half"
        <@ fun h xi -> h >= 1I && 2I * xi <= N h @>
        <@ (D h xi = 0I || D h xi = 1I) && ((D h xi = 1I) <=> equalInF3 (W h xi) 2I) @>
    |> case "left exterior" <@ xi < 0I @>
    |> case "core" <@ xi < h * Omega h @>
    |> case "seam" <@ xi >= h * Omega h @>
    |> using "12.c" <@ h, xi @>
    |> using "12.5-core" <@ h, xi @>
    |> using "12.4" <@ h, xi - h * Omega h @>

    prove "12.5" [ "jumps"; "detection" ]
    |> case "depth 0" <@ h = 0I @>
    |> case "left half" <@ 2I * xi <= N h @>
    |> case "right half" <@ 2I * xi > N h @>
    |> using "12.b/D" <@ xi @>
    |> using "12.b/W" <@ xi @>
    |> using "12.5-left-half" <@ [ h, xi; h, N h - xi ] @>
    |> using "12.1" <@ h, xi @>

    prove "12.6" [ "no jump outside" ]
    |> using "11.2-left" <@ [ h, xi; h, xi - 1I ] @>
    |> using "11.2-right" <@ [ h, xi; h, xi - 1I ] @>

    lemma
        "12.6-count"
        <@ fun h a b -> h >= 0I && a <= b + 1I @>
        <@ count a b (fun eta -> D h eta = 1I) = sigma h b - sigma h (a - 1I) @>
    |> byInductionOn <@ b + 1I - a @> <@ h, a, b - 1I @>
    |> unfolding <@ count a b (fun eta -> D h eta = 1I) @>
    |> using "12.5/jumps" <@ h, b @>

    prove "12.6" [ "σ" ]
    |> using "12.6-count" <@ h, 0I, xi @>
    |> using "11.2-left" <@ [ h, -1I; h, xi ] @>
    |> unfolding <@ count 0I xi (fun eta -> D h eta = 1I) @>

    prove "12.6" [ "W" ] |> using "12.6-count" <@ h, xi - K h, xi + K h @>
    prove "12.6" [ "all jumps" ] |> using "12.6/σ" <@ h, N h @> |> using "11.2-right" <@ h, N h @>
    prove "12.6" [ "one jump" ] |> using "12.5/jumps" <@ h, xi @>
    prove "12.6" [ "total rise" ] |> using "11.2-left" <@ h, -1I @> |> using "11.2-right" <@ h, N h @>

    lemma
        "12.6-monotone"
        <@ fun h a b -> h >= 0I && inZ a && a <= b @>
        <@ sigma h a <= sigma h b && sigma h b - sigma h a <= b - a @>
    |> byInductionOn <@ b - a @> <@ h, a, b - 1I @>
    |> using "12.5/jumps" <@ h, b @>

    lemma "12.6-range" <@ fun h xi -> h >= 0I && inZ xi @> <@ 0I <= sigma h xi && sigma h xi <= R h @>
    |> using "12.6-monotone" <@ [ h, -1I, xi; h, xi, N h ] @>
    |> using "11.2-left" <@ [ h, -1I; h, xi ] @>
    |> using "11.2-right" <@ [ h, N h; h, xi ] @>
]

let scripts () : Script list = regions () @ theorem ()
