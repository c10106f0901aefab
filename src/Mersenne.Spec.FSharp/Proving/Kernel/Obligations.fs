/// What the prover must prove before it may rely on a closed form. In each group the symbol stands for its closed
/// form, and the statements together say that this function meets the definition. A group may use only earlier ones.
module internal Mersenne.Spec.Proving.Obligations

open Mersenne.Spec
open Mersenne.Spec.Proving.Shorthand

[<NoEquality; NoComparison>]
type Group = { Symbol: Symbol; Subject: string; Statements: Statement list }

let private n: Term = Variable "n"

let private over (variables: (string * Sort) list) (hypotheses: Formula list) (clauses: Formula list) : Statement = {
    Statement.empty with
        Variables = variables
        Hypotheses = hypotheses
        Clauses = [ for clause in clauses -> { Name = ""; Formula = clause } ]
}

let private outright: Formula list -> Statement = over [] []
let private given: Formula list -> Formula list -> Statement = over [ "n", Sort.Integer ]
let private from (least: int) : Formula list -> Statement = given [ n >=. !least ]

let private group (symbol: Symbol) (subject: string) (statements: Statement list) : Group = {
    Symbol = symbol
    Subject = subject
    Statements = statements
}

/// The empty word has the value 0, every value has a next, and no value has two words. Every proof rests on this.
let numeration: Group =
    let u, v = Variable "u", Variable "v"

    group Symbol.WordOf "the numeration" [
        over [ "u", Sort.Word ] [] [ valueOf (wordOf (valueOf u + !1)) == valueOf u + !1 ]
        over [ "u", Sort.Word; "v", Sort.Word ] [ valueOf u == valueOf v ] [ Test(Symbol.AreEquivalent, [ u; v ]) ]
    ]

let private conolly: Group =
    let z = call Symbol.Conolly
    let first, second = n - z (n - !1), n - !1 - z (n - !2)

    group Symbol.Conolly "z" [
        outright [ z !1 == !1; z !2 == !1 ]
        from 3 [ first <. n; second <. n; z n == z first + z second ]
    ]

/// The last two statements say that n is an earlier term exactly when n − 2 is on the nonbinary side.
let private a080578: Group =
    let a = call Symbol.A080578
    let place = parent (n - !2) + !2

    group Symbol.A080578 "A080578" [
        outright [ a !1 == !1 ]
        from 2 [ a n - a (n - !1) == If(chiJ (n - !2) == !1, !1, !3) ]
        from 2 [ chiJ (a n - !2) == !1 ]
        given [ n >=. !2; chiJ (n - !2) == !1 ] [ place <. n; a place == n ]
    ]

/// With F(n) = 4Z(n) − 2P(n) − Σ k·d_k, this is F(n) − F(π(n)) = n, since δ lowers Σ k·d_k by P(n). So F is row −1.
let private tauRow: Group =
    let digitSum = call Symbol.DigitSum
    let linear (r: Term) : Term = !4 * count r - !2 * digitSum r
    let above = call2 Symbol.Ancestor !1 n

    // Naming π^ℓ here also brings in its obligation, since rows are translated through δ.
    group Symbol.TauRow "G" [ from 0 [ linear n - linear above - digitSum n == n ]; from 1 [ above <. n ] ]

let all: Group list =
    let legendre, orbit = call Symbol.A011371, call Symbol.Orbit

    [
        numeration
        group Symbol.BinaryCount "Z" [ outright [ count !0 == !0 ]; from 0 [ count (n + !1) - count n == chiJbar n ] ]
        // Maps that agree have the same iterates.
        group Symbol.Ancestor "π^ℓ" [ from 0 [ call2 Symbol.Ancestor !1 n == parent n ] ]
        // A side's member is determined by how many smaller members there are.
        group Symbol.BinaryValue "b" [ from 0 [ chiJbar (b n) == !1; count (b n) == n ] ]
        group Symbol.NonbinaryValue "y" [ from 1 [ chiJ (y n) == !1; parent (y n) == n - !1 ] ]
        conolly
        a080578
        group Symbol.A011371 "ν₂(n!)" [
            outright [ legendre !0 == !0 ]
            from 1 [ legendre n - legendre (n - !1) == call Symbol.Nu2 n ]
        ]
        group Symbol.Orbit "the orbit" [
            outright [ orbit !0 == Digits "2" ]
            from 0 [ orbit (n + !1) == call Symbol.Successor (orbit n) ]
        ]
        tauRow
    ]
