/// What the "…" in a sum stands for.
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
let continued (choices: Choices) (isInSeries: bool) (start: Term) : Term =
    let endless (terms: Term * Term * Term) : Term option =
        merged terms |> Option.map (fun summand -> Sum(index, Number 0I, Reading.infinity, summand))

    match start with
    | Binary((Add | Subtract), _, last) when (degreeOf last).IsSome ->
        Some(Invoke("upto", [ start; (degreeOf last).Value ]))
    | Binary(Add, Binary(Add, Binary(Add, before, a), b), c) ->
        endless (a, b, c) |> Option.map (fun rest -> Binary(Add, before, rest))
    | Binary(Add, Binary(Add, a, b), c) -> endless (a, b, c)
    | Number _
    | Binary((Add | Subtract), Number _, _) when isInSeries ->
        // The tail of a continued fraction, of which only the constant term is known.
        choices.Doubt "the terms left to '...' are a guess"
        choices.Note "Only the terms that are fixed by what stands before '...' are checked."
        Some(Invoke("upto", [ Binary(Add, start, Reading.seriesVariable); Number 0I ]))
    | _ -> None
    |> Option.defaultWith (fun () -> Token.unread "it leaves terms to '...'")

/// The term that is `b` at index 0 and goes on in equal steps, and the index at which each changing part is that of
/// `last`. Without the term `a` before it, a number counts up and anything else counts down.
let rec private stepping (a: Term option) (b: Term) (last: Term) : (Term * Term list) option =
    let step =
        match Option.map Reading.splitNumber a, Reading.splitNumber b with
        | Some(rest, before), (same, number) when rest = same && before <> number -> Some(number - before)
        | Some _, _ -> None
        | None, (rest, _) -> Some(if rest.IsNone then 1I else -1I)

    let partwise (rebuild: Term list -> Term) : (Term * Term list) option =
        let earlier = a |> Option.map Term.children

        let parts =
            List.zip (Term.children b) (Term.children last)
            |> List.mapi (fun place (own, final) -> stepping (Option.bind (List.tryItem place) earlier) own final)

        if List.contains None parts then
            None
        else
            Some(rebuild (List.map (Option.get >> fst) parts), List.collect (Option.get >> snd) parts)

    match b, last, step with
    | _ when b = last && Option.forall ((=) b) a -> Some(b, [])
    | Invoke(name, own), Invoke(same, final), _ when name = same && own.Length = final.Length ->
        partwise (fun parts -> Invoke(name, parts))
    | Call(symbol, _), Call(same, _), _ when symbol = same -> partwise (fun parts -> Call(symbol, parts))
    | Binary((Multiply | Divide | Power as operator), _, _), Binary(same, _, _), _ when operator = same ->
        partwise (fun parts -> Binary(operator, parts[0], parts[1]))
    | _, _, Some size ->
        let minus (left: Term) (right: Term) : Term = if right = Number 0I then left else Binary(Subtract, left, right)
        let operator, gap = if size.Sign > 0 then Add, minus last b else Subtract, minus b last

        if (abs size).IsOne then
            Some(Binary(operator, b, Variable index), [ gap ])
        else
            let scale = Number(abs size)
            Some(Binary(operator, b, Binary(Multiply, scale, Variable index)), [ Binary(Divide, gap, scale) ])
    | _ -> None

/// The sum "start + … + last".
let bridged (choices: Choices) (start: Term) (last: Term) : Term =
    let lastOf (sum: Term) : Term =
        match sum with
        | Binary(Add, _, term) -> term
        | _ -> sum

    let fromTwo =
        match start with
        | Binary(Add, earlier, b) -> stepping (Some(lastOf earlier)) b last
        | _ -> None

    match fromTwo |> Option.orElseWith (fun () -> stepping None (lastOf start) last) with
    | Some(summand, count :: _) ->
        choices.Doubt "the terms left to '...' are a guess"
        Binary(Add, start, Sum(index, Number 1I, count, summand))
    | _ -> Token.unread "it leaves terms to '...'"
