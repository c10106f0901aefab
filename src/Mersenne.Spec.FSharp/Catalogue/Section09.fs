/// Section 9: the Mersenne tau function.
module internal Mersenne.Spec.Sections.Section09

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    proposition "9.1" "prop:tau-row-differences" "Differences of tau rows"
    |> uses [ "8.8" ]
    |> forAll <@ fun l mu -> l >= 0I && mu >= 0I @>
    |> states "first" <@ fun l mu -> G (l - 1I) mu - G l mu = pi l mu @>
    |> states "second" <@ fun l mu -> G (l - 1I) mu - 2I * G l mu + G (l + 1I) mu = Z(pi l mu) @>

    corollary "9.2" "cor:tau-digit-recovery" "Digits from four tau rows"
    |> uses [ "6.3"; "8.6"; "9.1" ]
    |> forAll <@ fun l mu -> l >= 0I && mu >= 0I @>
    |> where "rows" <@ fun l mu -> G (l - 1I) mu - 4I * G l mu + 5I * G (l + 1I) mu - 2I * G (l + 2I) mu @>
    |> states "digit" <@ fun l mu rows -> digit (l + 1I) mu = rows @>
    |> states "remainders" <@ fun l mu rows -> ratio (rho (l + 1I) mu - rho l mu) (pow2 (l + 1I) - 1I) = rows @>
    |> region "digit 1" <@ fun l mu -> digit (l + 1I) mu = 1I @>
    |> region "digit 2" <@ fun l mu -> digit (l + 1I) mu = 2I @>

    lemma "9.3" "lem:truncation-block-predecessor" "The point before a block"
    |> uses [ "2.2"; "2.a"; "2.4"; "3.3"; "3.4"; "6.1"; "8.2"; "8.3"; "8.4" ]
    |> forAll <@ fun l r -> l >= 1I && r >= 1I @>
    |> states "predecessor" <@ fun l r -> pi (l - 1I) (T l r - 1I) = y r @>
    |> region "after a full block" <@ fun r -> chiJbar (r - 1I) = 1I @>
    |> region "after a block of one" <@ fun r -> chiJ (r - 1I) = 1I @>

    corollary "9.4" "cor:truncation-boundary-count" "Counting at a block boundary"
    |> uses [ "3.3"; "5.2"; "5.3"; "9.3" ]
    |> forAll <@ fun l r -> l >= 1I && r >= 1I @>
    |> states "count" <@ fun l r -> Z(pi (l - 1I) (T l r - 1I)) = 2I * Z r @>

    theorem "9.5" "thm:diagonal-defect" "Diagonal tau defect formula"
    |> uses [ "2.2"; "5.2"; "6.1"; "8.3"; "8.4"; "8.5"; "9.4" ]
    |> forAll <@ fun l mu -> l >= 1I && mu >= 1I @>
    |> states "defect" <@ fun l mu -> Z(pi (l - 1I) (mu - 1I)) - 2I * Z(pi l mu) = floorDiv (rho l mu) (pow2 l) @>
    |> region "block start" <@ fun l mu -> rho l mu = 0I @>
    |> region "lower sector" <@ fun l mu -> 1I <= rho l mu && rho l mu <= pow2 l - 1I @>
    |> region "upper sector" <@ fun l mu -> pow2 l <= rho l mu @>

    remark "9.6" "rem:negative-tau-rows" "Negative tau rows"
    |> note [
        "At h = 2 the reflected profile starts at ξ = 24, where the negative rows would continue the front with μ = 7."
    ]
    |> uses [ "6.1"; "8.2" ]
    |> forAll <@ fun l mu -> l >= -1I && mu >= 0I @>
    |> where "m" <@ fun mu -> length (Cinv mu) @>
    |> states
        "closed form"
        <@ fun l mu m -> G l mu = sum (max 1I (l + 2I)) m (fun i -> digit i mu * (pow2 (i - l) - i + l - 1I)) @>
    |> forAll <@ fun l mu -> inZ l && mu >= 0I @>
    |> states "difference" <@ fun l mu -> G (l - 1I) mu - G l mu = if l >= 0I then pi l mu else T -l mu @>
    |> outright
    |> states "the rows do not give the reflected profile" <@ sigma 2I 24I = 14I && G -2I 7I - G -1I 7I = 15I @>
]
