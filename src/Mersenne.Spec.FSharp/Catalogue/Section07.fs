/// Section 7: the plateaus of Z.
module internal Mersenne.Spec.Sections.Section07

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let entries () : Entry list = [
    text "7.a" "text:plateaus" "Plateaus and their ends"
    |> uses [ "2.1"; "5.2"; "5.a" ]
    |> outright
    |> states "start" <@ b 0I = 0I @>
    |> forAll <@ fun m -> m >= 0I @>
    |> where "w_m" <@ fun m -> Cinv(b m) @>
    |> states "binary word" <@ fun w_m -> not (inJ w_m) @>
    |> states "companion" <@ fun m w_m -> B w_m = Z(b m) && Z(b m) = m @>
    |> states "digits" <@ fun m w_m -> w_m = bits m @>
    |> states "value" <@ fun m w_m -> b m = C w_m && C w_m = 2I * m - P w_m @>
    |> forAll <@ fun m r -> m >= 0I && r >= 0I @>
    |> near "r" <@ fun m -> b m @>
    |> states "maximum" <@ fun m r -> (Z r = m) ==> (r <= b m) @>
    |> forAll <@ fun m r -> m >= 1I && r >= 0I @>
    |> near "r" <@ fun m -> b m @>
    |> near "r" <@ fun m -> b (m - 1I) @>
    |> states "plateau" <@ fun m r -> (Z r = m) <=> (b (m - 1I) < r && r <= b m) @>

    proposition "7.1" "prop:plateau-lengths" "Plateau lengths and end values"
    |> uses [ "7.a" ]
    |> forAll <@ fun m -> m >= 1I @>
    |> where "w_m" <@ fun m -> Cinv(b m) @>
    |> states "length" <@ fun m -> H m = b m - b (m - 1I) && b m - b (m - 1I) = 1I + nu2 m @>
    |> states "ruler" <@ fun m -> 1I + nu2 m = nu2 (2I * m) && nu2 (2I * m) = A001511 m @>
    |> states "end value" <@ fun m w_m -> parent (b m) = m - P w_m && m - P w_m = A011371 m @>
    |> forAll <@ fun m -> m >= 1I @>
    |> smallOnly "m! is computed in full"
    |> states "factorial" <@ fun m -> m - P(Cinv(b m)) = nu2 (factorial m) && nu2 (factorial m) = A011371 m @>
    |> forAll <@ fun m -> m >= 1I @>
    |> localForm
    |> states "Legendre's sum" <@ fun m -> m - P(Cinv(b m)) = sum 1I (log2 m) (fun k -> floorDiv m (pow2 k)) @>

    remark "7.2" "rem:Conolly-frequency" "How often each value occurs"
    |> uses [ "7.a"; "7.1" ]
    |> forAll <@ fun m -> m >= 1I @>
    |> smallOnly "each count has 2m terms"
    |> states "frequency in Z" <@ fun m -> count 1I (2I * m) (fun n -> Z n = m) = H m && H m = 1I + nu2 m @>
    |> states "frequency in z" <@ fun m -> count 1I (2I * m) (fun n -> z (n + 1I) = m) = 1I + nu2 m @>
    |> forAll <@ fun m -> m >= 1I @>
    |> states "none after 2m" <@ fun m -> Z(2I * m + 1I) > m && z (2I * m + 2I) > m @>
    |> forAll <@ fun n -> n >= 1I @>
    |> states "nondecreasing" <@ fun n -> Z n <= Z(n + 1I) && z n <= z (n + 1I) @>
    |> states "term by term" <@ fun n -> Z n = z (n + 1I) @>
    |> forAll <@ fun m -> m >= 1I @>
    |> localForm
    |> where "first" <@ fun m -> b m - nu2 m @>
    |> states "run of Z" <@ fun m first -> Z(first - 1I) < m && Z first = m && Z(b m) = m && Z(b m + 1I) > m @>
    |> states "run of z" <@ fun m first -> z (first + 1I) = m && z (b m + 1I) = m && z (b m + 2I) > m @>
    |> states "before the run of z" <@ fun m first -> (m >= 2I) ==> (z first < m) @>

    remark "7.3" "rem:ruler-function" "The ruler function"
    |> note [ "The paper gives this remark no label." ]
    |> uses [ "2.b"; "7.1" ]
    |> forAll <@ fun m -> m >= 1I @>
    |> states "differences" <@ fun m -> A005187 m - A005187(m - 1I) = nu2 (2I * m) && nu2 (2I * m) = 1I + nu2 m @>
    |> states "lengths" <@ fun m -> H m = A001511 m @>
    |> states "end values" <@ fun m -> parent (b m) = A011371 m @>
]
