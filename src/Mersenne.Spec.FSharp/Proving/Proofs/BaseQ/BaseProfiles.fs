/// Section q from q.11.a on, for all q: the profile, the window theorem and the wave.
module internal Mersenne.Spec.Proofs.BaseProfiles

open Mersenne.Spec.BaseSymbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private reflection () : Script list = [
    prove "q.11.a" [ "K and Ω"; "Λ"; "R"; "d" ]
    prove "q.11.a" [ "the paper's R" ] |> using "q.2-weight-power" <@ q, h + 1I @>

    prove "q.11.e" [ "by parents" ]
    |> unfolding <@ sigmaq q h ((h - l) * Omegaq q h + j) @>
    |> using "quotient-unique" <@ (h - l) * Omegaq q h + j, Omegaq q h, h - l @>
    |> multiplying <@ Omegaq q h @> <@ [ 0I <= l; l <= h ] @>

    lemma "q.11.2-left" <@ fun q h xi -> q >= 2I && h >= 0I && xi < 0I @> <@ sigmaq q h xi = 0I @>
    |> unfolding <@ sigmaq q h xi @>

    lemma
        "q.11.e-wider"
        <@ fun q h l j -> q >= 2I && h >= 0I && 0I <= l && l <= h + 1I && 0I <= j && j <= Kq q h @>
        <@ sigmaq q h ((h - l) * Omegaq q h + j) = piq q l (weightq q (h + 1I) + j) @>
    |> using "q.11.e/by parents" <@ q, h, l, j @>
    |> using "q.2.2/length" <@ q, h + 1I, weightq q (h + 1I) + j @>
    |> using "q.2-weight-power" <@ q, h + 1I @>
    |> using "q.11.2-left" <@ q, h, (h - l) * Omegaq q h + j @>
    |> multiplying <@ Omegaq q h @> <@ l = h + 1I @>

    prove "q.11.1" [ "first" ]
    |> byInductionOn <@ l @> <@ q, m, l - 1I @>
    |> unfolding <@ piq q l (weightq q m) @>
    |> using "q.8.1-weight" <@ q, m - l + 1I @>
    |> using "q.2-weight-power" <@ q, m - l @>

    prove "q.11.1" [ "last" ]
    |> byInductionOn <@ l @> <@ q, m, l - 1I @>
    |> unfolding <@ piq q l (q * weightq q m) @>
    |> using "q.8.1/end point" <@ q, m - l + 1I @>
    |> using "q.2-weight-power" <@ q, m - l + 1I @>
    |> multiplying <@ q @> <@ [ weightq q (m - l) = weightq q m; 0I <= weightq q m ] @>

    lemma
        "q.11.2-below-seam"
        <@ fun q h j -> q >= 2I && h >= 0I && 0I <= j && j <= Kq q h @>
        <@ sigmaq q h ((h - 1I) * Omegaq q h + j) = weightq q (h + 1I) + j - pow q h - Zq q j @>
    |> using "q.11.e-wider" <@ q, h, 1I, j @>
    |> unfolding <@ piq q 1I (weightq q (h + 1I) + j) @>
    |> using "q.10.1-shift" <@ q, h, j @>
    |> using "q.2-weight-power" <@ q, h + 1I @>

    lemma
        "q.11.2-overlap"
        <@ fun q h j -> q >= 2I && h >= 0I && -h - 1I <= j && j <= Kq q h @>
        <@ sigmaq q h (h * Omegaq q h + j) = weightq q (h + 1I) + j @>
    |> case "the last row" <@ j >= 0I @>
    |> using "q.11.e/by parents" <@ q, h, 0I, j @>
    |> using "q.11.2-below-seam" <@ q, h, j + Omegaq q h @>
    |> using "q.10.2/symmetry" <@ q, h, 0I @>
    |> using "q.8.1/sector" <@ q, h + 1I, q - 1I, 0I @>
    |> using "q.2-weight-power" <@ q, h + 1I @>

    lemma
        "q.11.2-past-front"
        <@ fun q h xi -> q >= 2I && h >= 0I && xi >= (h + 1I) * Omegaq q h @>
        <@ sigmaq q h xi = Rq q h - sigmaq q h (dq q h - xi) @>
    |> unfolding <@ sigmaq q h xi @>
    |> using "q.11.2-left" <@ q, h, dq q h - xi @>

    prove "q.11.2" [ "reflection" ]
    |> case "ξ past the front" <@ xi >= (h + 1I) * Omegaq q h @>
    |> case "its mirror image past the front" <@ dq q h - xi >= (h + 1I) * Omegaq q h @>
    |> using "q.11.2-past-front" <@ [ q, h, xi; q, h, dq q h - xi ] @>
    |> using "q.11.2-overlap" <@ [ q, h, xi - h * Omegaq q h; q, h, dq q h - xi - h * Omegaq q h ] @>
]

let private windows () : Script list = [
    prove "q.12.1" [ "D" ] |> using "q.11.2/reflection" <@ [ q, h, xi; q, h, xi - 1I ] @>
    prove "q.12.1" [ "W" ]
    |> using "q.11.2/reflection" <@ [ q, h, xi + Kq q h; q, h, xi - Omegaq q h ] @>

    prove "q.12.2" [ "D" ]
    |> using "q.11.e/by parents" <@ [ q, h, l, j; q, h, l, j - 1I ] @>
    |> using "q.8.6/block start" <@ q, l, mu @>

    prove "q.12.2" [ "W" ]
    |> using "q.11.e-wider" <@ [ q, h, l - 1I, j - 1I; q, h, l + 1I, j ] @>
    |> unfolding <@ [ piq q (l + 1I) mu; piq q l (mu - 1I) ] @>
    |> using "q.8.6/block start" <@ q, l, mu @>
    |> using "q.8.6/range" <@ q, l, mu @>
    |> using "q.9.5/defect" <@ q, l, mu @>
    |> using "quotient-unique" <@ rhoq q l mu - 1I, weightq q l, -1I @>
    |> using "q.9.5-sector" <@ q, l, mu, floorDiv (rhoq q l mu - 1I) (weightq q l) @>

    prove "q.12.3" [ "D"; "W" ]
    |> using "q.11.e-wider" <@ [ q, h, l, 0I; q, h, l, Kq q h; q, h, l + 1I, 0I; q, h, l + 1I, Kq q h ] @>
    |> using "q.11.1" <@ [ q, h + 1I, l; q, h + 1I, l + 1I ] @>
    |> using "q.2-weight-power" <@ [ q, h + 1I; q, h + 1I - l; q, h - l ] @>

    prove "q.12.4" [ "D" ] |> using "q.11.2-overlap" <@ [ q, h, j; q, h, j - 1I ] @>

    prove "q.12.4" [ "W" ]
    |> using "q.11.2/reflection" <@ q, h, xi + Kq q h @>
    |> using "q.11.2-below-seam" <@ [ q, h, j; q, h, Lambdaq q h - j ] @>
    |> using "q.10.2/symmetry" <@ q, h, j @>

    lemma
        "q.12.5-exterior"
        <@ fun q h xi -> q >= 2I && h >= 0I && xi < 0I @>
        <@ Dq q h xi = 0I && 0I <= Wq q h xi && Wq q h xi < q @>
    |> using "q.11.2-left" <@ [ q, h, xi; q, h, xi - 1I; q, h, xi - Omegaq q h; q, h, xi + Kq q h ] @>
    |> using "q.11.e/by parents" <@ q, h, h, xi + Kq q h @>
    |> using "q.8.4-order" <@ q, h, q, weightq q (h + 1I) + xi + Kq q h @>
    |> using "q.8.2-children" <@ q, h + 1I, 0I, q @>
    |> using "q.2-weight-power" <@ q, h + 1I @>

    lemma
        "q.12.5-regular"
        <@ fun q h l j xi -> q >= 2I && 1I <= l && l <= h && 1I <= j && j <= Kq q h && xi = (h - l) * Omegaq q h + j @>
        <@ (Dq q h xi = 0I || Dq q h xi = 1I) && ((Dq q h xi = 1I) <=> (modulo (Wq q h xi) (q + 1I) = q)) @>
    |> case "block start" <@ rhoq q l (weightq q (h + 1I) + j) = 0I @>
    |> using "q.12.2" <@ q, h, l, j @>
    |> using "q.8.6/range" <@ q, l, weightq q (h + 1I) + j @>
    |> using
        "q.9.5-sector"
        <@ q, l, weightq q (h + 1I) + j, floorDiv (rhoq q l (weightq q (h + 1I) + j) - 1I) (weightq q l) @>
    |> using
        "quotient-unique"
        <@
            [
                rhoq q l (weightq q (h + 1I) + j) - 1I, weightq q l, -1I
                Wq q h xi, q + 1I, Zq q (piq q l (weightq q (h + 1I) + j))
                Wq q h xi, q + 1I, Zq q (piq q l (weightq q (h + 1I) + j)) - 1I
            ]
        @>

    lemma
        "q.12.5-left-half"
        <@ fun q h xi -> q >= 2I && h >= 0I && 2I * xi <= dq q h + 1I @>
        <@ (Dq q h xi = 0I || Dq q h xi = 1I) && ((Dq q h xi = 1I) <=> (modulo (Wq q h xi) (q + 1I) = q)) @>
    |> case "left exterior" <@ xi < 0I @>
    |> case "seam" <@ xi >= h * Omegaq q h @>
    |> case "end point of the core" <@ modulo xi (Omegaq q h) = 0I @>
    |> using "q.12.5-exterior" <@ q, h, xi @>
    |> using "q.12.4" <@ q, h, xi - h * Omegaq q h @>
    |> using "q.12.3" <@ q, h, h - floorDiv xi (Omegaq q h) @>
    |> using "q.12.5-regular" <@ q, h, h - floorDiv xi (Omegaq q h), modulo xi (Omegaq q h), xi @>
    |> using
        "quotient-unique"
        <@
            [
                Wq q h xi, q + 1I, 0I
                Wq q h xi, q + 1I, pow q h - 1I
                Wq q h xi, q + 1I, pow q (floorDiv xi (Omegaq q h)) - 1I
            ]
        @>
    |> multiplying <@ Omegaq q h @> <@ [ h <= floorDiv xi (Omegaq q h); floorDiv xi (Omegaq q h) <= -1I ] @>

    prove "q.12.5" [ "jumps"; "detection" ]
    |> case "left half" <@ 2I * xi <= dq q h + 1I @>
    |> using "q.12.5-left-half" <@ [ q, h, xi; q, h, dq q h + 1I - xi ] @>
    |> using "q.12.1" <@ q, h, xi @>

    lemma
        "q.12.5-order"
        <@ fun q h a b -> q >= 2I && h >= 0I && inZ a && a <= b @>
        <@ sigmaq q h a <= sigmaq q h b && sigmaq q h b - sigmaq q h a <= b - a @>
    |> byInductionOn <@ b - a @> <@ q, h, a, b - 1I @>
    |> using "q.12.5/jumps" <@ q, h, b @>

    lemma
        "q.12.5-range"
        <@ fun q h xi -> q >= 2I && h >= 0I && inZ xi @>
        <@ 0I <= sigmaq q h xi && sigmaq q h xi <= Rq q h @>
    |> using "q.12.5-order" <@ [ q, h, -1I, xi; q, h, -1I, dq q h - xi ] @>
    |> using "q.11.2-left" <@ [ q, h, -1I; q, h, xi; q, h, dq q h - xi ] @>
    |> using "q.11.2/reflection" <@ q, h, xi @>
]

let private wave () : Script list = [
    lemma
        "q.13.1-jump"
        <@ fun q h xi -> q >= 2I && h >= 0I && inZ xi @>
        <@
            modulo (Uq q h xi + sigmaq q h (xi - Kq q h) - sigmaq q h (xi - Kq q h - Omegaq q h)) (q + 1I) =
                modulo (Wq q h (xi - Kq q h)) (q + 1I)
        @>
    |> using
        "quotient-shift"
        <@
            Uq q h xi + sigmaq q h (xi - Kq q h) - sigmaq q h (xi - Kq q h - Omegaq q h),
            Wq q h (xi - Kq q h),
            q + 1I,
            -floorDiv (sigmaq q h xi - sigmaq q h (xi - Kq q h)) (q + 1I)
        @>

    prove "q.13.1" [ "U′" ]
    |> using "q.13.1-jump" <@ q, h, xi @>
    |> using "q.12.5" <@ q, h, xi - Kq q h @>
    |> using
        "quotient-shift"
        <@ c - e, sigmaq q h (xi - Omegaq q h) - sigmaq q h (xi - Omegaq q h - Kq q h), q + 1I, 0I @>

    prove "q.13.1" [ "c′" ]
    |> using "q.13.1-jump" <@ q, h, xi @>
    |> using "q.12.5" <@ q, h, xi - Kq q h @>
    |> using
        "quotient-shift"
        <@
            Uq q h xi + e,
            sigmaq q h xi - sigmaq q h (xi - Omegaq q h),
            q + 1I,
            -floorDiv (sigmaq q h xi - sigmaq q h (xi - Kq q h)) (q + 1I)
        @>

    prove "q.13.1" [ "support" ]
    |> using "q.11.2-left" <@ [ q, h, xi; q, h, xi - Kq q h; q, h, dq q h - xi; q, h, dq q h - xi + Kq q h ] @>
    |> using "q.11.2/reflection" <@ [ q, h, xi; q, h, xi - Kq q h ] @>
    |> using "quotient-unique" <@ sigmaq q h xi - sigmaq q h (xi - Kq q h), q + 1I, 0I @>

    prove "q.13.2" [ "initial values"; "recurrence" ]
    |> unfolding <@ [ tauq q h xi; tauq q h (xi + Omegaq q h) ] @>

    prove "q.13.2" [ "front formula" ]
    |> byInductionOn <@ h - l @> <@ q, h, l + 1I, j @>
    |> case "the first row" <@ l = h @>
    |> using "q.13.2/initial values" <@ q, h, j @>
    |> using "q.13.2/recurrence" <@ q, h, (h - l - 1I) * Omegaq q h + j @>
    |> using "q.11.e/by parents" <@ q, h, l + 1I, j @>
    |> using "q.2.2/length" <@ q, h + 1I, weightq q (h + 1I) + j @>
    |> using "q.2-weight-power" <@ q, h + 1I @>
    |> unfolding <@ Gq q l (weightq q (h + 1I) + j) @>
    |> using "q.9.1/first" <@ q, l + 1I, weightq q (h + 1I) + j @>
    |> multiplying <@ Omegaq q h @> <@ l = h @>
]

let scripts () : Script list = reflection () @ windows () @ wave ()
