/// Lets closed forms and their obligations be written as formulas. It hides the arithmetic operators.
module internal Mersenne.Spec.Proving.Shorthand

open Mersenne.Spec

let (!) (value: int) : Term = Number(bigint value)
let (+) (left: Term) (right: Term) : Term = Binary(Add, left, right)
let (-) (left: Term) (right: Term) : Term = Binary(Subtract, left, right)
let (*) (left: Term) (right: Term) : Term = Binary(Multiply, left, right)
let (/) (left: Term) (right: Term) : Term = Binary(Divide, left, right)
let (%) (left: Term) (right: Term) : Term = Binary(Modulo, left, right)
let (==) (left: Term) (right: Term) : Formula = Compare(Equal, left, right)
let (<.) (left: Term) (right: Term) : Formula = Compare(Less, left, right)
let (<=.) (left: Term) (right: Term) : Formula = Compare(AtMost, left, right)
let (>=.) (left: Term) (right: Term) : Formula = Compare(AtLeast, left, right)
let pow2 (exponent: Term) : Term = Binary(Power, !2, exponent)
let call (symbol: Symbol) (argument: Term) : Term = Call(symbol, [ argument ])
let call2 (symbol: Symbol) (first: Term) (second: Term) : Term = Call(symbol, [ first; second ])
let valueOf: Term -> Term = call Symbol.Value
let wordOf: Term -> Term = call Symbol.WordOf
let count: Term -> Term = call Symbol.BinaryCount
let parent: Term -> Term = call Symbol.Parent
let chiJ: Term -> Term = call Symbol.NonbinaryIndicator
let chiJbar: Term -> Term = call Symbol.BinaryIndicator
let b: Term -> Term = call Symbol.BinaryValue
let y: Term -> Term = call Symbol.NonbinaryValue
