/// Section 3: the successor map and A055938.
module internal Mersenne.Spec.Sections.Section03

open Mersenne.Spec
open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

/// Table 1 by row: C⁻¹(n), whether n is on the binary side, y(n+1) − y(n), S_n and C(S_n).
let private table: (string * bool * bigint option * string * bigint) list = [
    "", true, None, "2", 2I
    "1", true, Some 3I, "12", 5I
    "2", false, Some 1I, "20", 6I
    "10", true, Some 3I, "102", 9I
    "11", true, Some 3I, "112", 12I
    "12", false, Some 1I, "120", 13I
    "20", false, Some 1I, "200", 14I
    "100", true, Some 3I, "1002", 17I
    "101", true, Some 3I, "1012", 20I
    "102", false, Some 1I, "1020", 21I
    "110", true, Some 3I, "1102", 24I
    "111", true, Some 3I, "1112", 27I
    "112", false, Some 1I, "1120", 28I
    "120", false, Some 1I, "1200", 29I
    "200", false, Some 1I, "2000", 30I
    "1000", true, Some 3I, "10002", 33I
]

let private tableRow (entry: Entry) (index: int) : Entry =
    let word, isBinary, difference, extended, value = table[index]
    let n, next = bigint index, bigint (index + 1)
    let binary, nonbinary = if isBinary then 1I, 0I else 0I, 1I

    let cells =
        <@
            Cinv n = w word
            && w word = delta (orbit n)
            && chiJbar n = binary
            && chiJ n = nonbinary
            && orbit n = w extended
            && C(orbit n) = value
            && value = y next
        @>

    match difference with
    | Some step -> entry |> states $"row {index}" <@ %cells && y next - y n = step @>
    | None -> entry |> states $"row {index}" cells

let entries () : Entry list = [
    lemma "3.1" "lem:T-increments" "The successor adds 3 or 1"
    |> forAll <@ fun m u -> m >= 0I && not (inJ u) @>
    |> where "x" <@ fun m u -> u ++ w "02" ++ zeros m @>
    |> states "a 0 above the 2" <@ fun x -> C(successor x) - C x = 3I @>
    |> forAll <@ fun m u -> m >= 0I && not (inJ u) @>
    |> where "x" <@ fun m u -> u ++ w "12" ++ zeros m @>
    |> states "a 1 above the 2" <@ fun x -> C(successor x) - C x = 1I @>
    |> forAll <@ fun m -> m >= 0I @>
    |> where "x" <@ fun m -> w "2" ++ zeros m @>
    |> states "nothing above the 2" <@ fun x -> C(successor x) - C x = 3I @>
    |> forAll <@ fun x -> inJ x @>
    |> states "stays in J" <@ fun x -> inJ (successor x) @>

    lemma "3.2" "lem:intermediate-values" "The two values that a step of 3 skips"
    |> uses [ "2.2" ]
    |> forAll <@ fun m u -> m >= 0I && not (inJ u) && isCanonical u @>
    |> where "x" <@ fun m u -> u ++ w "02" ++ zeros m @>
    |> states "first" <@ fun m u x -> Cinv(C x + 1I) = (u ++ w "1" ++ zeros (m + 1I)) @>
    |> states "second" <@ fun m u x -> Cinv(C x + 2I) = (u ++ w "1" ++ zeros m ++ w "1") @>
    |> states "both binary" <@ fun x -> chiJbar (C x + 1I) = 1I && chiJbar (C x + 2I) = 1I @>

    proposition "3.3" "prop:successor-orbit" "The orbit of 2 lists the nonbinary side"
    |> uses [ "3.1"; "3.2" ]
    |> outright
    |> states "start" <@ orbit 0I = w "2" @>
    |> forAll <@ fun n -> n >= 0I @>
    |> states "recursion" <@ fun n -> orbit (n + 1I) = successor (orbit n) @>
    |> states "value" <@ fun n -> C(orbit n) = y (n + 1I) @>
    |> states "companion" <@ fun n -> C(orbit n) = B(orbit n) + n @>

    proposition "3.4" "prop:coordinate-map" "Φ is the position in the orbit"
    |> uses [ "2.1"; "2.2"; "2.4"; "3.3" ]
    |> forAll <@ fun n -> n >= 0I @>
    |> states "position" <@ fun n -> Phi(orbit n) = n @>
    |> states "closed form" <@ fun n -> orbit n = deltaJinv (Cinv n) @>
    |> forAll <@ fun x -> inJ x @>
    |> states "inverse" <@ fun x -> orbit (Phi x) = canonical x @>
    |> states "step" <@ fun x -> Phi(successor x) = Phi x + 1I @>

    List.fold tableRow (example "3.5" "ex:coordinate-values" "Table 1" |> uses [ "3.3"; "3.4" ] |> outright) [
        0 .. table.Length - 1
    ]

    proposition "3.6" "prop:A055938-difference" "The self-referential difference rule"
    |> uses [ "2.4"; "3.1"; "3.3"; "3.4" ]
    |> forAll <@ fun n -> n >= 1I @>
    |> states "difference" <@ fun n -> y (n + 1I) - y n = 3I - 2I * chiJ n @>
    |> region "binary n" <@ fun n -> chiJ n = 0I @>
    |> region "nonbinary n" <@ fun n -> chiJ n = 1I @>

    corollary "3.7" "cor:A055938-counting" "Counting the nonbinary side"
    |> uses [ "3.6" ]
    |> forAll <@ fun a b -> 1I <= a && a < b @>
    |> smallOnly "the sum has b − a terms"
    |> states
        "over a range"
        <@ fun a b -> sum a (b - 1I) (fun k -> chiJ k) = ratio 3I 2I * (b - a) - ratio (y b) 2I + ratio (y a) 2I @>
    |> forAll <@ fun n -> n >= 1I @>
    |> smallOnly "the sum has n terms"
    |> states "from 1" <@ fun n -> sum 1I n (fun k -> chiJ k) = ratio (3I * n + 2I - y (n + 1I)) 2I @>
    |> forAll <@ fun n -> n >= 1I @>
    |> localForm
    |> states "one term" <@ fun n -> chiJ n = ratio 3I 2I - ratio (y (n + 1I)) 2I + ratio (y n) 2I @>
]
