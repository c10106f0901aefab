/// Random claims. Many are true, and many more fail only narrowly or only far out.
module internal Mersenne.Spec.Tests.Proving.ClaimGenerator

open System
open System.Text.RegularExpressions

/// In a template, X and Y are arguments, N is a small constant and L a small level. Each keeps its value throughout.
let private functions = [
    "Z(X)"
    "P(X)"
    "pi(X)"
    "chiJ(X)"
    "chiJbar(X)"
    "y(X)"
    "z(X)"
    "b(X)"
    "H(X)"
    "popcount(X)"
    "nu2(X)"
    "log2(X)"
    "A005187(X)"
    "A055938(X)"
    "A080578(X)"
    "A046699(X)"
    "A079559(X)"
    "A001511(X)"
    "A011371(X)"
    "nu2((X)!)"
    "pi(L, X)"
    "T(L, X)"
    "rho(L, X)"
    "digit(L + 1, X)"
    "G(L - 2, X) - G(L - 1, X)"
    "2^log2(X)"
    "(-1)^(X)"
    "0^(X)"
    "floor((X)/N)"
    "ceil((X)/(N - 4))"
    "((X) mod N)"
    "((X) mod (-N))"
    "floor((X - 300)/(70 + N))"
    "((X) mod (65 + N))"
    "abs(X - N)"
    "min(X, Y)"
    "max(X, Y)"
    "((X) mod 3)*(Y)"
    "(Y)/min(X, 3)"
    "3^min(X, 4)"
    "pi(min(X, 3), Y)"
    "min(X, 3)^(L - 1)"
    "B(delta(word(X)))"
    "C(low(L, word(X)))"
    "length(word(X))"
    "C(extend(word(X)))"
    "C(successor(word(X)))"
    "Phi(word(X))"
    "C(concat(word(X), zeros(L)))"
    "C(concat(bits(X), ones(L)))"
    "B(orbit(X))"
    "length(delta(L, word(L + 3, X)))"
    "sigma(L, X - N)"
    "D(L, X)"
    "W(L, X - N)"
    "U(L, X)"
    "S(L, X)"
    "M(X, Y)"
    "nextCell(X, Y)"
    "sum(k=L..X, chiJ(k))"
    "sum(k=L..X, chiJbar(k))"
    "sum(k=X..X + L, P(k))"
    "sum(k=1..X, A001511(k))"
]

let private theorems = [
    "Z(X + 1) - Z(X) = chiJbar(X)"
    "y(X + 2) - y(X + 1) = 3 - 2*chiJ(X + 1)"
    "A080578(X + 2) = A055938(X + 1) + 2"
    "Z(X + 3) = Z(X + 3 - Z(X + 2)) + Z(X + 2 - Z(X + 1))"
    "Z(y(X + 1)) = 2*Z(X + 1)"
    "P(X) = 2*Z(X) - (X)"
    "Z(b(X)) = X"
    "b(X) = 2*(X) - popcount(X)"
    "H(X + 1) = 1 + nu2(X + 1)"
    "b(X + 1) >= 2*(X) + 1 - log2(X + 1)"
    "popcount(2*(X) + 1) = popcount(X) + 1"
    "X <= Y => Z(X) <= Z(Y)"
    "chiJ(X) = 1 <=> Z(X + 1) = Z(X)"
    "X = T(L, pi(L, X)) + rho(L, X)"
    "Z(T(L, X)) = 2^L*Z(X)"
    "Z(pi(L, X)) - 2*Z(pi(L + 1, X + 1)) = floor(rho(L + 1, X + 1)/2^(L + 1))"
    "G(L - 1, X) - G(L, X) = pi(L, X)"
    "digit(L + 1, X) = Z(pi(L, X)) - 2*Z(pi(L + 1, X))"
    "2^log2(X + 1) <= X + 1 < 2*2^log2(X + 1)"
    "X = N*floor((X)/N) + ((X) mod N)"
    "Z(2^(X + 1) - 1) = 2^(X)"
    "C(delta(extend(word(X)))) = X"
    "precedes(word(X), word(X + 1))"
    "D(L, X - N) = 1 <=> W(L, X - N) mod 3 = 2"
    "sum(k=0..X, chiJbar(k)) = Z(X + 1)"
    "sum(k=1..X, A001511(k)) = b(X)"
    "f(k) := if(k = 0, 0, f(k - 1) + chiJ(k - 1)); f(n) = pi(n)"
    "f(k) := if(k < 1, 0, f(floor(k/2)) + (k mod 2)); f(n) = popcount(n)"
    "f(k) := if(k <= 2, 1, f(k - f(k - 1)) + f(k - 1 - f(k - 2))); f(n + 1) = z(n + 1)"
]

/// Each is false, and most first fail beyond any search.
let private mirages = [
    "P(X) <= 2*N + 9"
    "popcount(X) < 3*N"
    "nu2(X + 1) != 4*N"
    "Z(X) != 2^(5*N) + L"
    "2*Z(X) - (X) < 4*N"
    "b(X) > 2*(X) - 3*N"
]

type private Generator(seed: int) =
    let random = Random seed
    let pick (choices: 'T list) = choices[random.Next choices.Length]
    let second = pick [ "n"; "n"; "n"; "m" ]
    let isLevelFree = second = "n" && random.Next 6 = 0

    let rec fill depth (template: string) =
        let x, y = lazy (argument depth "n"), lazy (argument depth second)
        let constant, level = string (random.Next(1, 10)), if isLevelFree then "l" else string (random.Next 4)

        Regex.Replace(
            template,
            @"\b[XYNL]\b",
            fun found ->
                match found.Value with
                | "X" -> x.Value
                | "Y" -> y.Value
                | "N" -> constant
                | _ -> level
        )

    and argument depth name =
        match random.Next 12 with
        | 0 when depth > 0 -> fill (depth - 1) (pick functions)
        | 1 -> $"{name} + {random.Next(1, 6)}"
        | 2 -> $"{name} - {random.Next(1, 3)}"
        | 3 -> pick [ $"2*{name}"; $"2*{name} + 1"; $"2^{name}"; $"{name} + {second}"; $"{name} + 1500" ]
        | _ -> name

    let side () =
        match random.Next 5 with
        | 0 -> string (random.Next(-1, 9))
        | 1 -> argument 0 "n"
        | 2 -> fill 1 (pick functions) + pick [ " + "; " - "; " - 2*" ] + fill 0 (pick functions)
        | _ -> fill 1 (pick functions)

    let comparison () = side () + pick [ " = "; " != "; " < "; " <= "; " >= "; " > " ] + side ()

    /// One number, relation or sign is changed.
    let mutate (claim: string) =
        let found = pick (List.ofSeq (Regex.Matches(claim, @"\b\d+\b|(?<= )(=|<=|<|>=|\+|-)(?= )")))

        let changed =
            match found.Value with
            | "+" -> "-"
            | "-" -> "+"
            | "="
            | "<="
            | "<"
            | ">=" -> pick [ "<"; "<="; ">="; "=" ]
            | number -> string (abs (int number + pick [ -1; 1 ]))

        claim.Remove(found.Index, found.Length).Insert(found.Index, changed)

    member _.Claim() =
        let claim =
            match random.Next 10 with
            | 0
            | 1 -> fill 1 (pick theorems)
            | 2
            | 3
            | 4 -> mutate (fill 1 (pick theorems))
            | 5 -> fill 1 (pick mirages)
            | 6 -> comparison () + pick [ " and "; " or "; " => "; " <=> " ] + comparison ()
            | 7 -> $"if({comparison ()}, {side ()}, {side ()}) >= {side ()}"
            | _ -> comparison ()

        claim
        + " for "
        + pick [
            "n >= 0"
            "n >= 1"
            "n >= 2"
            "n >= 3"
            "n >= 9"
            "n >= -2"
            "2 <= n <= 40"
            "n >= 2, chiJ(n) = 1"
        ]

let claim (seed: int) = Generator(seed).Claim()
