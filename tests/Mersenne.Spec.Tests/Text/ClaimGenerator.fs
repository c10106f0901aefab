/// Random claims of every shape that the parser can produce.
module internal Mersenne.Spec.Tests.ClaimGenerator

open FsCheck.FSharp
open Mersenne.Spec

let private returning result =
    Signature.all.Value |> List.filter (fun symbol -> (Signature.ofSymbol symbol).Returns = result)

let private literal = Gen.elements [ 0I; 1I; 2I; 3I; 10I; 2I ** 64; 10I ** 50 ] |> Gen.map Number
let private relation = Gen.elements [ Equal; NotEqual; Less; AtMost; Greater; AtLeast ]

let rec number names size : FsCheck.Gen<Term> =
    let leaf = Gen.oneof [ literal; Gen.elements names |> Gen.map Variable ]
    let smaller names = gen { return! number names (size / 2) }
    let inner = smaller names
    let operator = Gen.elements [ Add; Subtract; Multiply; Divide; Modulo; Power ]

    if size = 0 then
        leaf
    else
        Gen.frequency [
            2, leaf
            8, Gen.map3 (fun operator left right -> Binary(operator, left, right)) operator inner inner
            2, Gen.map Negate inner
            1, Gen.map (fun operand -> Call(Symbol.Factorial, [ operand ])) inner
            2, Gen.map Call (call Returns.Number names size)
            1, Gen.map2 (fun first second -> Invoke("f", [ first; second ])) inner inner
            1, Gen.map3 (fun test yes no -> If(test, yes, no)) (gen { return! formula names (size / 2) }) inner inner
            1, Gen.map3 (fun first last summand -> Sum("k", first, last, summand)) inner inner (smaller ("k" :: names))
        ]

and private word names size : FsCheck.Gen<Term> =
    let leaf = Gen.elements [ ""; "0"; "2"; "0110"; "1020" ] |> Gen.map Digits
    if size = 0 then leaf else Gen.oneof [ leaf; Gen.map Call (call Returns.Word names size) ]

and private call result names size : FsCheck.Gen<Symbol * Term list> =
    gen {
        let! symbol = Gen.elements (returning result)
        let argument (parameter: Parameter) = (if parameter.IsWord then word else number) names (size / 2)
        let! arguments = Gen.collectToList argument (Signature.ofSymbol symbol).Parameters
        return symbol, arguments
    }

and formula names size : FsCheck.Gen<Formula> =
    let term, inner = number names (size / 2), gen { return! formula names (size / 2) }
    let compare side = Gen.map3 (fun relation left right -> Compare(relation, left, right)) side

    let chain =
        gen {
            let! first, middle, last = Gen.three term
            let! one, two = Gen.two relation
            return Connect(And, Compare(one, first, middle), Compare(two, middle, last))
        }

    if size = 0 then
        compare relation term term
    else
        Gen.frequency [
            4, compare relation term term
            2, chain
            1, compare (Gen.elements [ Equal; NotEqual ]) (word names size) (word names size)
            1, Gen.map Test (call Returns.Truth names size)
            1, Gen.map Not inner
            5,
            Gen.map3
                (fun how left right -> Connect(how, left, right))
                (Gen.elements [ And; Or; Implies; Iff ])
                inner
                inner
        ]

let definition =
    number [ "p"; "q" ] 4
    |> Gen.map (fun body -> { Function = "f"; Parameters = [ "p"; "q" ]; Body = body })

/// A range refuses n = 1 mod 2.
let private hasOneReading condition =
    try
        Conditions.forbidLooseModulus 0 condition = condition
    with :? TextException ->
        false

/// The text of a claim, with the definition and the formula that it was printed from.
let claim =
    gen {
        let names = [ "n"; "m"; "mu" ]
        let! own = definition
        let! main = formula names 12
        let! count = Gen.choose (0, 3)

        let! conditions =
            Gen.listOfLength count (Gen.elements [ 0; 0; 2 ] |> Gen.bind (formula names) |> Gen.filter hasOneReading)

        let range = conditions |> List.map (Print.formula Plain) |> String.concat ", "

        let text =
            Print.definition Plain own
            + "; "
            + Print.formula Plain main
            + (if count = 0 then "" else " for " + range)

        return text, own, main
    }

/// A claim with a few pieces cut out, put in or repeated.
let mangled =
    let pieces =
        "( ) , ; := = ! ^ - .. \" { } ⌊ ≡ for mod not sum( Sum_{ if( Z A005187 n 2 1e e- 0. _ π ₂ \u0000 😀 # in integers"
            .Split
            ' '

    let edit (text: string) =
        gen {
            let! at = Gen.choose (0, text.Length)
            let! length = Gen.choose (0, min 6 (text.Length - at))
            let! piece = Gen.elements pieces

            return!
                Gen.elements [
                    text.Remove(at, length)
                    text.Insert(at, piece)
                    text.Insert(at, text.Substring(at, length))
                    text.Remove(at, length).Insert(at, piece)
                    text.Substring(0, at)
                ]
        }

    gen {
        let! text, _, _ = claim
        let! edits = Gen.choose (1, 3)
        return! List.fold (fun sofar _ -> Gen.bind edit sofar) (Gen.constant text) [ 1..edits ]
    }
