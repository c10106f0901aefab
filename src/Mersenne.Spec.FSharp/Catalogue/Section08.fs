/// Section 8: sectors, truncation blocks and remainders.
module internal Mersenne.Spec.Sections.Section08

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    lemma "8.1" "lem:Z-sector" "Sector recursion for Z"
    |> uses [ "2.2" ]
    |> forAll <@ fun m s -> m >= 1I && 0I <= s && s <= pow2 m - 2I @>
    |> states "upper sector" <@ fun m s -> Z(pow2 m - 1I + s) = pow2 (m - 1I) + Z s @>
    |> forAll <@ fun m -> m >= 1I @>
    |> states "end point" <@ fun m -> Z(2I * (pow2 m - 1I)) = pow2 m @>

    lemma "8.2" "lem:zero-shift" "T appends zeros"
    |> uses [ "2.a"; "5.2"; "6.1" ]
    |> forAll <@ fun l r -> l >= 0I && r >= 0I @>
    |> states "value" <@ fun l r -> T l r = C(Cinv r ++ zeros l) @>
    |> states "word" <@ fun l r -> equivalent (Cinv(T l r)) (Cinv r ++ zeros l) @>
    |> states "count" <@ fun l r -> Z(T l r) = pow2 l * Z r @>
    |> forAll <@ fun a b r -> a >= 0I && b >= 0I && r >= 0I @>
    |> states "composition" <@ fun a b r -> T a (T b r) = T (a + b) r @>
    |> forAll <@ fun l r -> l >= 1I && r >= 0I @>
    |> states "parent" <@ fun l r -> parent (T l r) = T (l - 1I) r @>
    |> forAll <@ fun l a r -> l >= 0I && 0I <= a && a <= l && r >= 0I @>
    |> states "ancestors" <@ fun l a r -> pi a (T l r) = T (l - a) r @>

    corollary "8.3" "cor:block-length" "The length of a truncation block"
    |> uses [ "5.a" ]
    |> forAll <@ fun l r -> l >= 0I && r >= 0I @>
    |> states "length" <@ fun l r -> T l (r + 1I) - T l r = 1I + 2I * (pow2 l - 1I) * chiJbar r @>
    |> states "by side" <@ fun l r -> T l (r + 1I) - T l r = if chiJbar r = 1I then pow2 (l + 1I) - 1I else 1I @>
    |> states "increasing" <@ fun l r -> T l r < T l (r + 1I) @>

    theorem "8.4" "thm:truncation-blocks" "Parent iterates are constant on blocks"
    |> uses [ "2.2"; "6.1"; "8.2"; "8.3" ]
    |> forAll <@ fun l mu r -> l >= 0I && mu >= 0I && r >= 0I @>
    |> near "r" <@ fun l mu -> pi l mu @>
    |> states "block" <@ fun l mu r -> (pi l mu = r) <=> (T l r <= mu && mu < T l (r + 1I)) @>
    |> states "maximum is not exceeded" <@ fun l mu r -> (T l r <= mu) ==> (r <= pi l mu) @>
    |> region "full block" <@ fun l mu r -> pi l mu = r && chiJbar r = 1I @>
    |> region "block of one" <@ fun l mu r -> pi l mu = r && chiJ r = 1I @>
    |> forAll <@ fun l mu -> l >= 0I && mu >= 0I @>
    |> states "maximum is attained" <@ fun l mu -> T l (pi l mu) <= mu && mu < T l (pi l mu + 1I) @>

    create EntryKind.Definition "8.5" "def:truncation-remainder" "The truncation remainder"
    |> forAll <@ fun l mu -> l >= 0I && mu >= 0I @>
    |> states "definition" <@ fun l mu -> rho l mu = mu - T l (pi l mu) @>

    proposition "8.6" "prop:quotient-remainder" "Quotient and remainder"
    |> uses [ "2.2"; "6.1"; "8.2"; "8.4"; "8.5" ]
    |> forAll <@ fun l mu -> l >= 0I && mu >= 0I @>
    |> where "u" <@ fun l mu -> deltas l (Cinv mu) @>
    |> where "v" <@ fun l mu -> low l (Cinv mu) @>
    |> states "choice of u and v" <@ fun l mu u v -> equivalent (Cinv mu) (u ++ v) && length v = l @>
    |> states "quotient" <@ fun l mu u -> C u = pi l mu @>
    |> states "remainder" <@ fun l mu v -> C v = rho l mu @>
    |> states "decomposition" <@ fun l mu -> mu = T l (pi l mu) + rho l mu @>
    |> states "nonbinary quotient" <@ fun l mu -> (chiJ (pi l mu) = 1I) ==> (rho l mu = 0I) @>
    |> states
        "binary quotient"
        <@ fun l mu -> (chiJbar (pi l mu) = 1I) ==> (0I <= rho l mu && rho l mu <= pow2 (l + 1I) - 2I) @>
    |> states "next digit" <@ fun l mu -> rho (l + 1I) mu = rho l mu + digit (l + 1I) mu * (pow2 (l + 1I) - 1I) @>
    |> forAll <@ fun l a mu -> l >= 0I && 0I <= a && a <= l && mu >= 0I @>
    |> states "parents of a remainder" <@ fun l a mu -> pi a (rho l mu) = rho (l - a) (pi a mu) @>
    |> forAll <@ fun l mu -> l >= 0I && mu >= 1I @>
    |> states "block start" <@ fun l mu -> pi l mu - pi l (mu - 1I) = if rho l mu = 0I then 1I else 0I @>

    remark "8.7" "rem:remainder-nesting" "Remainders nest"
    |> uses [ "8.2"; "8.6" ]
    |> forAll <@ fun a b mu -> a >= 0I && b >= 0I && mu >= 0I @>
    |> states "nesting" <@ fun a b mu -> rho (a + b) mu = rho b mu + T b (rho a (pi b mu)) @>

    corollary "8.8" "cor:pi-row-difference" "The difference of two parent iterates"
    |> forAll <@ fun l mu -> l >= 0I && mu >= 0I @>
    |> states "difference" <@ fun l mu -> pi l mu - pi (l + 1I) mu = Z(pi l mu) @>
]
