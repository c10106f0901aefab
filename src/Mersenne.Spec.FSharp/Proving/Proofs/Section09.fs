/// Section 9: the tau rows, and the diagonal defect.
module internal Mersenne.Spec.Proofs.Section09

open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators
open Mersenne.Spec.Letters
open Mersenne.Spec.Proofs.Script

let private defect () : Script list = [
    prove "9.2" [ "digit" ]
    |> using "6.3/digit" <@ l + 1I, mu @>
    |> using "9.1/second" <@ [ l, mu; l + 1I, mu ] @>
    prove "9.2" [ "remainders" ] |> using "9.2/digit" <@ l, mu @> |> using "8.6/next digit" <@ l, mu @>

    prove "9.3" [ "predecessor" ]
    |> using "3.1-more-zeros" <@ l, r @>
    |> using "5.3/y from Z" <@ r @>
    |> using "8.3/increasing" <@ l - 1I, T 1I r - 1I @>
    |> using "8.4/block" <@ l - 1I, T l r - 1I, T 1I r - 1I @>

    lemma "9.4-one-level" <@ fun r -> r >= 1I @> <@ Z(y r) = 2I * Z r @> |> byAutomata
    prove "9.4" [ "count" ] |> using "9.3/predecessor" <@ l, r @> |> using "9.4-one-level" <@ r @>

    // A binary word has two binary children, so its block is two full blocks of the level below, and one more point.
    lemma
        "9.5-children"
        <@ fun r -> r >= 0I && chiJbar r = 1I @>
        <@
            chiJbar (T 1I r) = 1I
            && chiJbar (T 1I r + 1I) = 1I
            && Z(T 1I r) = 2I * Z r
            && Z(T 1I r + 1I) = 2I * Z r + 1I
        @>
    |> byAutomata

    prove "9.5" [ "defect" ]
    |> case "block start" <@ rho l mu = 0I @>
    |> case "lower sector" <@ 1I <= rho l mu && rho l mu <= pow2 l - 1I @>
    |> case "upper sector" <@ pow2 l <= rho l mu @>
    |> using "9.4/count" <@ l, pi l mu @>
    |> using "8.6-range" <@ l, mu @>
    |> using "9.5-children" <@ pi l mu @>
    |> using "3.1-more-zeros" <@ l, pi l mu @>
    |> using "8.3/by side" <@ [ l - 1I, T 1I (pi l mu); l - 1I, T 1I (pi l mu) + 1I ] @>
    |> using "8.4/block" <@ [ l - 1I, mu - 1I, T 1I (pi l mu); l - 1I, mu - 1I, T 1I (pi l mu) + 1I ] @>
]

let private negativeRows () : Script list = [
    // The digits up to n give row l, less what the digits above n give.
    lemma
        "9.6-partial-sums"
        <@ fun l mu n -> l >= -1I && mu >= 0I && n >= l + 1I @>
        <@
            sum (l + 2I) n (fun i -> digit i mu * (pow2 (i - l) - i + l - 1I)) =
                G l mu
                - G (n - 1I) mu
                - (pow2 (n + 1I - l) - 4I) * Z(pi n mu)
                - (l - n + 1I) * (2I * Z(pi n mu) - pi n mu)
        @>
    |> byInductionOn <@ n @> <@ l, mu, n - 1I @>
    |> unfolding <@ [ sum (l + 2I) n (fun i -> digit i mu * (pow2 (i - l) - i + l - 1I)); pi n mu ] @>
    |> using "6.3/digit" <@ n, mu @>
    |> using "9.1/first" <@ n - 1I, mu @>

    prove "9.6" [ "closed form" ]
    |> case "no digit above the row" <@ m <= l + 1I @>
    |> using "9.6-partial-sums" <@ l, mu, m @>
    |> unfolding
        <@
            [
                sum (max 1I (l + 2I)) m (fun i -> digit i mu * (pow2 (i - l) - i + l - 1I))
                G l mu
                G (m - 1I) mu
            ]
        @>
    |> using "2.2/range" <@ Cinv mu @>
    |> using "2.2/every value has a word" <@ mu @>
    |> using "8.4-vanishing" <@ [ m, mu; l + 1I, mu ] @>

    lemma "9.6-below" <@ fun l mu -> l <= -2I && mu >= 0I @> <@ G (l - 1I) mu - G l mu = T -l mu @>
    |> byAutomata
    lemma "9.6-between" <@ fun mu -> mu >= 0I @> <@ G -2I mu - G -1I mu = T 1I mu @> |> byAutomata

    prove "9.6" [ "difference" ]
    |> using "9.1/first" <@ l, mu @>
    |> using "9.6-between" <@ mu @>
    |> using "9.6-below" <@ l, mu @>
]

/// No proof of the paper needs these, but typed claims do.
let private corollaries () : Script list = [
    lemma "9.1-bound" <@ fun l r -> l >= 0I && r >= 0I @> <@ G l r <= pi l r @>
    |> byInductionOn <@ pi l r @> <@ l + 1I, r @>
    |> unfolding <@ [ G l r; pi (l + 1I) r ] @>

    lemma "9.1-monotone" <@ fun l r s -> l >= -1I && 0I <= r && r <= s @> <@ G l r <= G l s @>
    |> byInductionOn <@ pi (l + 1I) r @> <@ l + 1I, r, s @>
    |> unfolding <@ [ G l r; G l s; pi (l + 2I) r ] @>
    |> using "8.4-monotone" <@ l + 1I, r, s @>
]

let scripts () : Script list = defect () @ negativeRows () @ corollaries ()
