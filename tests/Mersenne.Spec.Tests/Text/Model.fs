/// Random claims in m and n, in every spelling, with a meaning that owes nothing to the reader.
module Mersenne.Spec.Tests.Model

open System

type Values = Map<string, int64>

/// `Level` is how tightly the text binds: 0 for a sum or a connective, 1 for a product, 2 for a power, 3 for an atom.
type Spelled<'T> = { Text: string; Level: int; At: Values -> 'T }

let private pick (random: Random) (choices: 'T list) = choices[random.Next choices.Length]
let private spelled level text at = { Text = text; Level = level; At = at }
let private within level part = if part.Level >= level then part.Text else $"({part.Text})"
let private modulo (a: int64) m = ((a % m) + m) % m
let private floorOf a m = (a - modulo a m) / m
let private largest holds = Seq.initInfinite int64 |> Seq.takeWhile holds |> Seq.last
let private implications = [ "=>"; "implies"; "⇒" ]
let private count (holds: bool) = if holds then 1L else 0L

let rec term (random: Random) (names: string list) depth : Spelled<int64> =
    let one choices = pick random choices

    if depth = 0 then
        let name, small = one names, int64 (random.Next 5)

        one [
            spelled 3 name (Map.find name)
            spelled 3 name (Map.find name)
            spelled 3 (one [ $"{small}"; $"{small}.0"; $"{small}e0" ]) (fun _ -> small)
            spelled 3 (one [ "1_0"; "1e1"; "1E1"; "1e+1" ]) (fun _ -> 10L)
        ]
    else
        let a, b = term random names (depth - 1), term random names (random.Next depth)
        let c = int64 (random.Next(2, 5))
        let unary level text apply = spelled level text (a.At >> apply)
        let binary level text apply = spelled level text (fun values -> apply (a.At values) (b.At values))
        let index = $"k{depth}"

        let gathered (write: Spelled<int64> -> string) (indices: int64 list) fold =
            let body = term random (index :: names) (depth - 1)
            spelled 3 (write body) (fun values -> fold [ for k in indices -> body.At(values.Add(index, k)) ])

        let positive, size = $"abs({a.Text}) + 1", fun x -> abs x + 1L

        match random.Next 20 with
        | 0 -> binary 0 $"{a.Text} + {within 1 b}" (+)
        | 1 -> binary 0 $"""{a.Text} {one [ "-"; "−" ]} {within 1 b}""" (-)
        | 2 -> binary 1 $"""{within 1 a}{one [ "*"; " × "; "·" ]}{within 2 b}""" (*)
        | 3 -> binary 1 $"({a.Text})({b.Text})" (*)
        | 4 -> unary 1 $"{c}({a.Text})" ((*) c)
        | 5 -> unary 1 $"-{within 2 a}" (~-)
        | 6 -> unary 1 $"""{within 1 a} {one [ "mod"; "%" ]} {c}""" (fun x -> modulo x c)
        | 7 -> unary 2 (within 3 a + one [ "^2"; "**2"; "^{2}"; "²" ]) (fun x -> x * x)
        | 8 ->
            unary 3 (one [ $"floor({within 1 a}/{c})"; $"⌊{within 1 a}/{c}⌋"; $"[{within 1 a}/{c}]" ]) (fun x ->
                floorOf x c)
        | 9 ->
            unary 3 (one [ $"ceil({within 1 a}/{c})"; $"ceiling({within 1 a}/{c})"; $"⌈{within 1 a}/{c}⌉" ]) (fun x ->
                -(floorOf -x c))
        | 10 -> unary 3 (one [ $"abs({a.Text})"; $"|{within 3 a}|" ]) abs
        | 11 ->
            one [
                binary 3 $"min({a.Text}, {b.Text})" min
                binary 3 $"max({a.Text}, {c}, {b.Text})" (fun x y -> max c (max x y))
            ]
        | 12 ->
            unary 3 (one [ $"floor(sqrt({positive}))"; $"⌊√({positive})⌋" ]) (fun x ->
                largest (fun r -> r * r <= size x))
        | 13 ->
            unary 3 (one [ $"floor(log_{c}({positive}))"; $"floor(log({positive})/log({c}))" ]) (fun x ->
                largest (fun r -> pown c (int r) <= size x))
        | 14 ->
            unary
                3
                (one [ $"popcount({positive})"; $"A000120({positive})"; $"hammingweight({positive})" ])
                (size >> Int64.PopCount)
        | 15 ->
            let test = condition random names (depth - 1)

            let text =
                one [
                    $"if({test.Text}, {a.Text}, {b.Text})"
                    $"({a.Text} if {test.Text}, else {b.Text})"
                    $"({a.Text} if {test.Text}, {b.Text} otherwise)"
                    $"(if {test.Text} then {a.Text} else {b.Text})"
                ]

            spelled 3 text (fun values -> (if test.At values then a else b).At values)
        | 16 ->
            let test = condition random names (depth - 1)
            spelled 3 $"[{test.Text}]" (test.At >> count)
        | 17 ->
            let write body =
                one [
                    $"sum({index}=-1..{c}, {body.Text})"
                    $"sum({index}=-1, {c}, {body.Text})"
                    $"(Sum_{{{index}=-1..{c}}} {within 2 body})"
                    $"(Σ_{{{index}=-1}}^{{{c}}} {within 2 body})"
                    $"(Sum_{{-2 < {index} <= {c}}} {within 2 body})"
                ]

            gathered write [ -1L .. c ] List.sum
        | 18 ->
            gathered
                (fun body -> $"""(Sum_{{{index}{one [ "|"; " divides " ]}6}} {within 2 body})""")
                [ 1L; 2L; 3L; 6L ]
                List.sum
        | _ ->
            gathered
                (fun body ->
                    one [ $"product({index}=1..2, {body.Text})"; $"(Product_{{{index}=1..2}} {within 2 body})" ])
                [ 1L; 2L ]
                (List.fold (*) 1L)

and condition (random: Random) (names: string list) depth : Spelled<bool> =
    let one choices = pick random choices
    let a, b, c = term random names depth, term random names (random.Next(depth + 1)), int64 (random.Next(2, 5))
    let unary text holds = spelled 1 text (a.At >> holds)

    let compare signs holds =
        spelled 1 $"{a.Text} {one signs} {b.Text}" (fun values -> holds (a.At values) (b.At values))

    let connect signs holds =
        let p, q = condition random names (depth - 1), condition random names (depth - 1)
        spelled 0 $"{within 1 p} {one signs} {within 1 q}" (fun values -> holds (p.At values) (q.At values))

    let quantify words holds =
        let index = $"j{depth}"
        let p = condition random (index :: names) (depth - 1)

        spelled 0 $"{one words} {index} in 0..{c}: {p.Text}" (fun values ->
            holds (fun k -> p.At(values.Add(index, k))) [ 0L .. c ])

    match random.Next(if depth = 0 then 11 else 18) with
    | 0 -> compare [ "="; "==" ] (=)
    | 1 -> compare [ "!="; "<>"; "≠" ] (<>)
    | 2 -> one [ compare [ "<" ] (<); compare [ ">" ] (>) ]
    | 3 -> one [ compare [ "<="; "≤" ] (<=); compare [ ">="; "≥" ] (>=) ]
    | 4 -> unary (one [ $"-2 < {a.Text} <= {c}"; $"{a.Text} in -1..{c}" ]) (fun x -> -2L < x && x <= c)
    | 5 ->
        unary (one [ $"{a.Text} ≡ 1 (mod {c})"; $"{a.Text} == 1 (mod {c})"; $"{a.Text} ≡ 1 mod {c}" ]) (fun x ->
            modulo x c = 1L)
    | 6 ->
        unary (one [ $"{c} | {a.Text}"; $"{c} divides {a.Text}"; $"{a.Text} is divisible by {c}" ]) (fun x ->
            x % c = 0L)
    | 7 -> unary (one [ $"{a.Text} is odd"; $"odd({a.Text})"; $"{a.Text} is not even" ]) (fun x -> x % 2L <> 0L)
    | 8 -> unary (one [ $"{a.Text} is even"; $"{a.Text} even" ]) (fun x -> x % 2L = 0L)
    | 9 -> unary $"{a.Text} in {{0, {c}}}" (fun x -> x = 0L || x = c)
    | 10 -> compare [ "|" ] (fun d x -> if d = 0L then x = 0L else x % d = 0L)
    | 11 -> connect [ "and"; "&&"; "∧" ] (&&)
    | 12 -> connect [ "or"; "||"; "∨" ] (||)
    | 13 -> connect implications (fun p q -> not p || q)
    | 14 -> connect [ "<=>"; "iff"; "⇔"; "if and only if" ] (=)
    | 15 -> quantify [ "exists"; "∃" ] List.exists
    | 16 -> quantify [ "forall"; "∀" ] List.forall
    | _ ->
        let p = condition random names (depth - 1)
        spelled 1 $"""{one [ "not"; "¬" ]} ({p.Text})""" (p.At >> not)

/// A range of one variable, with the default start where the manual gives it one.
let private rangeOf (random: Random) (v: string) : string * (int64 -> bool) =
    let one choices = pick random choices
    let low = int64 (random.Next(-5, 3))
    let high, c = low + int64 (random.Next(1, 5)), int64 (random.Next(2, 5))

    one [
        one [
            $"{v} >= {low}"
            $"{v} ≥ {low}"
            $"{low} <= {v}"
            $"{v} > {low - 1L}"
            $"{v} = {low}..oo"
            $"{v} - ({low}) >= 0"
            $"not ({v} < {low})"
            $"{v}^3 >= {low * low * low}"
            $"floor({v}/1) >= {low}"
            $"{v} = {low}, {low + 1L}, ..."
        ],
        (<=) low
        one [
            $"{v} = {low}..{high}"
            $"{v} in {low}..{high}"
            $"{v} ∈ [{low}, {high}]"
            $"{low} <= {v} < {high + 1L}"
            $"{high} >= {v} >= {low}"
            $"{v} from {low} to {high}"
            $"{v} = {low} to {high}"
            $"{2L * low} <= 2{v} <= {2L * high}"
            $"{v} >= {low} and {v} <= {high}"
        ],
        (fun x -> low <= x && x <= high)
        one [ $"{v} = {low} or {v} = {high}"; $"{v} in {{{low}, {high}}}"; $"{v} = {low}, {high}" ],
        (fun x -> x = low || x = high)
        one [ $"abs({v}) <= {c}"; $"|{v}| < {c + 1L}"; $"{v}^2 <= {c * c}"; $"max({v}, -{v}) <= {c}" ],
        (fun x -> abs x <= c)
        one [ $"all integers {v}"; $"{v} ∈ ℤ"; $"{v} in Z"; $"every integer {v}" ], (fun _ -> true)
        $"all integers {v} != {low}", (<>) low
        $"all integers {v} <= {high}", (>=) high
        $"{v} <= {c}", (fun x -> 0L <= x && x <= c)
        $"{v} mod {c} != 0", (fun x -> x >= 0L && x % c <> 0L)
        $"{v} != -{c}", (<>) -c
        $"{v} < -{c} or {v} > {c}", (fun x -> abs x > c)
        one [ $"{v} < 0"; $"negative {v}"; $"2{v} + 1 < 0" ], (>) 0L
        one [ $"positive {v}"; $"all positive integers {v}"; $"{v} positive" ], (<) 0L
        one [ $"odd {v}"; $"{v} odd"; $"all odd {v}" ], (fun x -> x >= 0L && x % 2L = 1L)
        $"even {v} >= {low}", (fun x -> x >= low && x % 2L = 0L)
    ]

let private range (random: Random) : string * (int64 -> int64 -> bool) =
    let (ofM, hasM), (ofN, hasN), low = rangeOf random "m", rangeOf random "n", int64 (random.Next(-5, 3))
    let both holds = fun m n -> holds m && holds n

    pick random [
        $"{ofM}, {ofN}", (fun m n -> hasM m && hasN n)
        $"{ofN}, {ofM}", (fun m n -> hasM m && hasN n)
        $"{ofM}, n >= m + ({low})", (fun m n -> hasM m && n >= m + low)
        $"{ofN}, -n <= m <= n", (fun m n -> hasN n && abs m <= n)
        pick random [
            $"m, n >= {low}", both ((<=) low)
            pick random [ $"m, n in {low}..4"; $"m, n = {low}..4"; $"{low} <= m, n <= 4" ],
            both (fun x -> low <= x && x <= 4L)
            pick random [ "all integers m, n"; "m, n ∈ ℤ"; "all integers m and n" ], both (fun _ -> true)
            "all positive integers m, n", both ((<) 0L)
            "m, n", both ((<=) 0L)
            "m^2 + n^2 <= 20", (fun m n -> m * m + n * n <= 20L)
        ]
    ]

/// A text, which values of m and n it is about, and where it is true.
let claim (random: Random) (depth: int) =
    let drawn, (items, isInside) = condition random [ "m"; "n" ] depth, range random

    // A premise at the top can cancel a default start, which ReadingTests covers. Here the range alone sets the domain.
    let mayHavePremise = drawn.Level = 0 && List.exists (fun (sign: string) -> drawn.Text.Contains sign) implications
    let formula = if mayHavePremise then { drawn with Text = $"not (not ({drawn.Text}))" } else drawn

    let text =
        pick random [
            $"{formula.Text} for {items}"
            $"{formula.Text}, for {items}."
            $"For {items}: {formula.Text}"
            $"{formula.Text} (conjectured) for {items}. - _A. Name_, Jan 01 2020"
        ]

    text, isInside, (fun m n -> formula.At(Map [ "m", m; "n", n ]))
