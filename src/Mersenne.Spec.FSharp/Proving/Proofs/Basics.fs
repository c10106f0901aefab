/// Ranges and orders that every proof uses, and lemmas of plain arithmetic.
module internal Mersenne.Spec.Proofs.Basics

open Mersenne.Spec
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private powers () : Script list = [
    lemma
        "power-start"
        <@ fun b n -> inZ b && n >= 0I @>
        <@ ((n = 0I) ==> (pow b n = 1I)) && ((n = 1I) ==> (pow b n = b)) @>
    |> unfolding <@ [ pow b n; pow b (n - 1I) ] @>
    |> standing

    lemma "power-range" <@ fun b n -> b >= 1I && n >= 0I @> <@ pow b n >= 1I && ((b >= 2I) ==> (pow b n >= 2I * n)) @>
    |> byInductionOn <@ n @> <@ b, n - 1I @>
    |> unfolding <@ pow b n @>
    |> standing

    lemma "power-step" <@ fun b m n -> inZ b && m >= 0I && n = m + 1I @> <@ pow b n = b * pow b m @>
    |> unfolding <@ pow b n @>
    |> standing

    lemma "power-order" <@ fun b m n -> b >= 2I && 0I <= m && m < n @> <@ 2I * pow b m <= pow b n @>
    |> byInductionOn <@ n @> <@ b, m, n - 1I @>
    |> unfolding <@ pow b n @>
    |> standing

    lemma "power-sum" <@ fun b m n -> inZ b && m >= 0I && n >= 0I @> <@ pow b (m + n) = pow b m * pow b n @>
    |> byInductionOn <@ n @> <@ b, m, n - 1I @>
    |> multiplying <@ b @> <@ pow b (m + n - 1I) = pow b m * pow b (n - 1I) @>
    |> multiplying <@ pow b m @> <@ [ pow b n = b * pow b (n - 1I); pow b n = 1I ] @>

    lemma
        "quotient-unique"
        <@ fun n m a -> m >= 1I && a * m <= n && n < a * m + m @>
        <@ floorDiv n m = a && modulo n m = n - a * m @>

    lemma "quotient-range" <@ fun n m -> n >= 0I && m >= 2I @> <@ 0I <= floorDiv n m && 2I * floorDiv n m <= n @>

    lemma "quotient-shift" <@ fun n r m a -> m >= 1I && n = r + a * m @> <@ modulo n m = modulo r m @>
    |> using "quotient-unique" <@ n, m, floorDiv r m + a @>

    lemma
        "quotient-twice"
        <@ fun n a b -> inZ n && a >= 1I && b >= 1I @>
        <@ floorDiv (floorDiv n a) b = floorDiv n (a * b) @>
]

let private ranges () : Script list = [
    lemma "Z-range" <@ fun r -> r >= 0I @> <@ Z r <= r && r <= 2I * Z r @> |> byAutomata |> standing
    lemma "chiJ-range" <@ fun r -> r >= 0I @> <@ 0I <= chiJ r && chiJ r <= 1I @>
    |> byAutomata
    |> standing
    lemma "chiJbar-range" <@ fun r -> r >= 0I @> <@ 0I <= chiJbar r && chiJbar r <= 1I @>
    |> byAutomata
    |> standing
    lemma "y-range" <@ fun n -> n >= 1I @> <@ y n >= 2I * n - 1I @> |> byAutomata |> standing
    lemma "z-range" <@ fun n -> n >= 1I @> <@ 1I <= z n && z n <= n @> |> byAutomata |> standing
    lemma "b-range" <@ fun m -> m >= 0I @> <@ m <= Symbols.b m && Symbols.b m <= 2I * m @>
    |> byAutomata
    |> standing
    lemma "nu2-range" <@ fun n -> n >= 1I @> <@ 0I <= nu2 n && nu2 n < n @> |> byAutomata |> standing
    lemma "log2-range" <@ fun n -> n >= 1I @> <@ 0I <= log2 n && log2 n < n @> |> byAutomata |> standing

    lemma
        "popcount-range"
        <@ fun n -> n >= 0I @>
        <@ 0I <= popcount n && popcount n <= n && ((n >= 1I) ==> (popcount n >= 1I)) @>
    |> byAutomata
    |> standing

    lemma "value-range" <@ fun x -> inL x @> <@ C x >= 0I @> |> byAutomata |> standing
    lemma "P-range" <@ fun x -> inL x @> <@ P x >= 0I @> |> byAutomata |> standing
    lemma "length-range" <@ fun x -> inL x @> <@ length x >= 0I @> |> byAutomata |> standing

    lemma "Z-step" <@ fun r -> r >= 0I @> <@ Z(r + 1I) - Z r = chiJbar r @> |> byAutomata

    lemma "Z-order" <@ fun r s -> 0I <= r && r <= s @> <@ Z r <= Z s && Z s - Z r <= s - r @>
    |> byInductionOn <@ s @> <@ r, s - 1I @>
    |> using "Z-step" <@ s - 1I @>
    |> standing

    lemma "y-order" <@ fun m n -> 1I <= m && m <= n @> <@ n - m <= y n - y m && y n - y m <= 3I * (n - m) @>
    |> using "5.3/y from Z" <@ [ m; n ] @>
    |> standing

    lemma "b-order" <@ fun m n -> 0I <= m && m <= n @> <@ Symbols.b n - Symbols.b m >= n - m @>
    |> byInductionOn <@ n @> <@ m, n - 1I @>
    |> using "7.1/length" <@ n @>
    |> standing

    lemma
        "pi-range"
        <@ fun l r -> l >= 0I && r >= 0I @>
        <@ 0I <= pi l r && pi l r <= r && ((l = 0I) ==> (pi l r = r)) @>
    |> byInductionOn <@ l @> <@ l - 1I, r @>
    |> unfolding <@ pi l r @>
    |> standing

    lemma "pi-halves" <@ fun l r -> l >= 0I && r >= 0I @> <@ pow2 l * pi l r <= r @>
    |> byInductionOn <@ l @> <@ l - 1I, r @>
    |> unfolding <@ pi l r @>
    |> multiplying <@ pow2 (l - 1I) @> <@ 2I * pi l r <= pi (l - 1I) r @>

    lemma "G-range" <@ fun l r -> l >= -1I && r >= 0I @> <@ G l r >= 0I @>
    |> byInductionOn <@ pi (l + 1I) r @> <@ l + 1I, r @>
    |> unfolding <@ [ G l r; pi (l + 2I) r ] @>
    |> standing

    lemma "T-range" <@ fun l r -> l >= 0I && r >= 0I @> <@ T l r >= r && ((l = 0I || r = 0I) ==> (T l r = r)) @>
    |> standing

    lemma "factorial-range" <@ fun n -> n >= 0I @> <@ factorial n >= 1I && factorial n >= n @>
    |> byInductionOn <@ n @> <@ n - 1I @>
    |> unfolding <@ factorial n @>
    |> standing
]

let scripts () : Script list = powers () @ ranges ()
