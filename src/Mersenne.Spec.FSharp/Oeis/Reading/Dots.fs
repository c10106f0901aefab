/// What a sum that trails off in "+ …" stands for.
module internal Mersenne.Spec.Published.Dots

open Mersenne.Spec
open Mersenne.Spec.Published

let private index: string = "k'"

/// The general term, if the three differ only in numbers that grow by a fixed factor.
let rec private merged (a: Term, b: Term, c: Term) : Term option =
    match a, b, c with
    | _ when a = b && b = c -> Some a
    | Number p, Number q, Number r when p.Sign > 0 && q > p && (q % p).IsZero && q * q = p * r ->
        let power = Binary(Power, Number(q / p), Variable index)
        Some(if p.IsOne then power else Binary(Multiply, Number p, power))
    | Binary(operator, a1, a2), Binary(second, b1, b2), Binary(third, c1, c2) when operator = second && second = third ->
        Option.map2 (fun left right -> Binary(operator, left, right)) (merged (a1, b1, c1)) (merged (a2, b2, c2))
    | Call(symbol, [ x ]), Call(second, [ y ]), Call(third, [ z ]) when symbol = second && second = third ->
        merged (x, y, z) |> Option.map (fun inner -> Call(symbol, [ inner ]))
    | _ -> None

let private degreeOf (term: Term) : Term option =
    match term with
    | Binary(Power, x, (Number _ as degree))
    | Binary(Multiply, Number _, Binary(Power, x, (Number _ as degree))) when x = Reading.seriesVariable -> Some degree
    | _ -> None

/// A power series is known as far as it is written. Any other sum must show a pattern.
let continued (start: Term) : Term =
    let endless (terms: Term * Term * Term) : Term option =
        merged terms |> Option.map (fun summand -> Sum(index, Number 0I, Reading.infinity, summand))

    match start with
    | Binary((Add | Subtract), _, last) when (degreeOf last).IsSome ->
        Some(Invoke("upto", [ start; (degreeOf last).Value ]))
    | Binary(Add, Binary(Add, Binary(Add, before, a), b), c) ->
        endless (a, b, c) |> Option.map (fun rest -> Binary(Add, before, rest))
    | Binary(Add, Binary(Add, a, b), c) -> endless (a, b, c)
    | _ -> None
    |> Option.defaultWith (fun () -> Token.unread "it leaves terms to '...'")
