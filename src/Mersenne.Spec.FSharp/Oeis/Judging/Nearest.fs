/// The smallest change that makes a refuted formula agree with the terms.
module internal Mersenne.Spec.Published.Nearest

open Mersenne.Spec
open Mersenne.Spec.Published

/// Adds a number, and merges it with one that ends the term.
let private plus (amount: bigint) (term: Term) : Term =
    let rest, last = Reading.splitNumber term
    let total = amount + last

    match rest with
    | None -> Number total
    | Some rest when total.IsZero -> rest
    | Some rest -> Binary((if total.Sign > 0 then Add else Subtract), rest, Number(abs total))

let private shifted (name: string) (amount: bigint) (term: Term) : Term =
    let rec tidy (inner: Term) : Term =
        match Term.mapChildren tidy inner with
        | Binary(Add, (Binary((Add | Subtract), Variable _, Number _) as left), Number last) -> plus last left
        | Binary(Subtract, (Binary((Add | Subtract), Variable _, Number _) as left), Number last) -> plus -last left
        | other -> other

    tidy (Term.substitute (Map [ name, plus amount (Variable name) ]) term)

/// The term with one of its parts changed, in every way.
let rec private withOne (change: Term -> Term list) (term: Term) : Term seq =
    let replace (place: int) (child: Term) : Term =
        let count = ref -1

        term
        |> Term.mapChildren (fun original ->
            count.Value <- count.Value + 1
            if count.Value = place then child else original)

    seq {
        yield! change term

        for place, child in List.indexed (Term.children term) do
            yield! withOne change child |> Seq.map (replace place)
    }

let private slips: (string * (Term -> Term list)) list = [
    "with one index moved",
    fun term ->
        match term with
        | Invoke(name, [ index ]) when Token.isSequence name -> [
            for step in [ 1I; -1I ] -> Invoke(name, [ plus step index ])
          ]
        | Call(symbol, [ index ]) when Calls.isSequence symbol -> [
            for step in [ 1I; -1I ] -> Call(symbol, [ plus step index ])
          ]
        | _ -> []
    "with one sign changed",
    fun term ->
        match term with
        | Binary(Add, left, right) -> [ Binary(Subtract, left, right) ]
        | Binary(Subtract, left, right) -> [ Binary(Add, left, right) ]
        | _ -> []
    "with one number changed",
    fun term ->
        match term with
        | Number value -> [ Number(value + 1I); Number(value - 1I) ]
        | _ -> []
]

let private candidates (reading: Reading) (values: (Scalar * Scalar) option) : (string * Formula) seq =
    seq {
        match reading.Claim with
        | Compare(relation, left, right) ->
            for name in List.truncate 1 (Reading.variables reading) do
                for size in 1I .. 3I do
                    let moved (amount: bigint) : string =
                        $"with {Print.term Plain (plus amount (Variable name))} for {name}"

                    for amount in [ size; -size ] ->
                        $"{moved amount} on the right", Compare(relation, left, shifted name amount right)

                    for amount in [ size; -size ] ->
                        $"{moved amount} on the left", Compare(relation, shifted name amount left, right)

            if (Reading.variables reading).IsEmpty then
                for other in withOne (snd slips.Head) left -> fst slips.Head, Compare(relation, other, right)

            match values with
            | Some(Exact(Value.Integer first), Exact(Value.Integer second)) ->
                yield "with a constant added", Compare(relation, left, plus (first - second) right)

                if not (first * second).IsZero then
                    yield
                        "with a constant factor",
                        Compare(
                            relation,
                            left,
                            Binary(
                                Multiply,
                                Value.toTerm (
                                    Arithmetic.apply Scalar.MostBits Divide (Value.Integer first) (Value.Integer second)
                                ),
                                right
                            )
                        )
            | _ ->
                for rounded in
                    [ Call(Symbol.Floor, [ right ]); Call(Symbol.Ceiling, [ right ]); Invoke("round", [ right ]) ] do
                    yield "with the right side rounded", Compare(relation, left, rounded)

            for change, slip in slips do
                for other in withOne slip right -> change, Compare(relation, left, other)
                for other in withOne slip left -> change, Compare(relation, other, right)
        | _ -> ()
    }

/// The change in words, and the changed reading. `values` are those of the two sides where it first fails.
let find
    (allowance: Allowance)
    (source: Source)
    (reading: Reading)
    (sweep: Sweep)
    (values: (Scalar * Scalar) option)
    : (string * Reading * int) option =
    let variables = (Reading.variables reading).Length

    let accepted (change: string) (changed: Reading) (tried: Sweep) : (string * Reading * int) option =
        match Standing.ofSweep changed tried with
        | Standing.Holds(starts, cases) when
            cases.Length >= (if variables = 0 then 1 else max 6 (min 20 (sweep.Cases.Length / 2)))
            ->
            Some(change, Standing.startingAt starts changed, cases.Length)
        | _ -> None

    // A wrong guess is dropped at its first few failures, which a true form has only at its first indices.
    let attempt (change: string, claim: Formula) : (string * Reading * int) option =
        let changed, mostFailures = { reading with Claim = claim }, (if variables > 1 then 1 else 3)
        let tried = Sweep.run allowance source (Some mostFailures) changed

        if (tried.Cases |> List.filter (_.Passes >> not)).Length < mostFailures then
            accepted change changed tried
        else
            None

    accepted "from a later start" { reading with Stated = 0 } sweep
    |> Option.orElseWith (fun () ->
        candidates reading values |> Seq.takeWhile (fun _ -> not allowance.IsUsedUp) |> Seq.tryPick attempt)
