/// Random recurrences of each kind that gets a table. The first definition is always `a`.
module internal Mersenne.Spec.Tests.Evaluation.RecurrenceGenerator

open FsCheck
open FsCheck.FSharp
open Mersenne.Spec

let n = Variable "n"
let private k = Variable "k"
let private number (value: int) = Number(bigint value)
let private plus left right = Binary(Add, left, right)
let private minus left right = Binary(Subtract, left, right)
let private times left right = Binary(Multiply, left, right)
let private call name index = Invoke(name, [ index ])
let private back name step = call name (minus n (number step))
let private indicator condition = If(condition, number 1, number 0)
let private constant low high = Gen.choose (low, high) |> Gen.map number
let private always = Compare(Equal, number 0, number 0)

/// First terms from `least` on and then the rules, as clauses or as nested ifs.
let private define name least (first: Term list) (rules: (Formula * Term) list) asClauses =
    let listed = first |> List.mapi (fun at value -> Compare(Equal, n, number (least + at)), value)
    let later = Compare(AtLeast, n, number (least + first.Length))

    let body =
        if asClauses then
            Piecewise {
                Owner = name
                Operands = [ n ]
                LeastIndex = Some(bigint least)
                Pieces = listed @ [ for condition, value in rules -> Connect(And, later, condition), value ]
            }
        else
            (listed @ List.take (rules.Length - 1) rules, snd (List.last rules))
            ||> List.foldBack (fun (condition, value) otherwise -> If(condition, value, otherwise))

    { Function = name; Parameters = [ "n" ]; Body = body }

let private withFirstTerms name (terms: Gen<Term>) (rules: Gen<(Formula * Term) list>) =
    gen {
        let! least, asClauses = Gen.zip (Gen.choose (-1, 1)) (Gen.elements [ true; false ])
        let! first = Gen.listOfLength 3 terms
        let! rules = rules
        return define name least first rules asClauses
    }

let private oneRule rule = rule |> Gen.map (fun value -> [ always, value ])
let private alone terms rules = withFirstTerms "a" terms rules |> Gen.map List.singleton

let private nestedCall outer inner =
    Gen.map3
        (fun step shift isDirect ->
            call outer (if isDirect then back inner step else minus (minus n (number shift)) (back inner step)))
        (Gen.choose (1, 3))
        (Gen.choose (0, 2))
        (Gen.elements [ false; false; true ])

let private nestedRule outer inner =
    Gen.oneof [
        Gen.map2 plus (nestedCall outer inner) (nestedCall outer inner)
        nestedCall outer inner |> Gen.map (minus n)
    ]

let private ones = Gen.frequency [ 4, Gen.constant (number 1); 1, constant 2 2 ]
let nested = alone ones (oneRule (nestedRule "a" "a"))

/// Large first terms soon send a call below the start, or to the term itself.
let dying = alone (constant 0 5) (oneRule (nestedRule "a" "a"))

let mutual =
    Gen.map2
        (fun first second -> [ first; second ])
        (withFirstTerms "a" ones (oneRule (Gen.oneof [ nestedRule "b" "a"; nestedRule "a" "b" ])))
        (withFirstTerms "b" ones (oneRule (nestedRule "a" "b")))

/// Some have a class without a clause, or two clauses for one class.
let byResidue =
    let rule modulus residue =
        let quotient = Binary(Divide, minus n (number residue), number modulus)

        gen {
            let! index =
                Gen.elements [ quotient; plus quotient (number 1); minus (times (number modulus) quotient) (number 1) ]

            let! factor, addend = Gen.zip (constant -1 2) (Gen.elements [ number 0; number 1; n; quotient ])

            return
                Compare(Equal, Binary(Modulo, n, number modulus), number residue),
                plus (times factor (call "a" index)) addend
        }

    gen {
        let! modulus = Gen.choose (2, 3)
        let! rules = Gen.collectToList (rule modulus) [ 0 .. modulus - 1 ]
        let! extra = rule 4 1
        return! Gen.elements [ rules; rules; rules; rules.Tail; extra :: rules; rules.Head :: rules ]
    }
    |> alone (constant 0 2)

/// These pass 32 bits and then 64, for good or for a moment, or leave the integers.
let overflowing =
    let power = Gen.choose (3, 7) |> Gen.map (fun exponent -> Binary(Power, n, number exponent))
    let prime = Number(2I ** 61 - 1I)

    Gen.oneof [
        Gen.map2
            (fun factor step -> plus (times factor (back "a" 1)) (back "a" step))
            (constant -2 2)
            (Gen.choose (2, 3))
        Gen.map2 (fun step addend -> plus (back "a" step) addend) (Gen.choose (1, 3)) power
        power
        |> Gen.map (fun addend -> Binary(Modulo, plus (times (back "a" 1) (back "a" 2)) addend, prime))
        power
        |> Gen.map (fun addend ->
            Binary(Divide, plus (back "a" 1) addend, If(Compare(Equal, n, number 90), n, number 1)))
    ]
    |> oneRule
    |> alone (constant -2 3)

/// Each term depends on whether, or how often, a value is among the earlier ones.
let selfReferring =
    gen {
        let! low, high =
            Gen.zip
                (Gen.elements [ number 1; number 2; Call(Symbol.Max, [ number 1; minus n (number 9) ]) ])
                (constant 1 2)

        let! sought = Gen.elements [ n; minus (back "a" 1) n; back "a" 1; plus (back "a" 2) (number 2) ]

        let over folding relation =
            Fold(folding, "k", low, minus n high, indicator (Compare(relation, call "a" k, sought)))

        let! found =
            Gen.elements [
                over Folding.Exists Equal
                over Folding.Forall NotEqual
                Sum("k", low, minus n high, indicator (Compare(Equal, sought, call "a" k)))
            ]

        let! one, other = Gen.two (Gen.elements [ number 0; number 1; number 3; n; Negate n ])
        return plus (back "a" 1) (If(Compare(Equal, Binary(Modulo, found, number 3), number 0), one, other))
    }
    |> oneRule
    |> alone (constant 1 2)
