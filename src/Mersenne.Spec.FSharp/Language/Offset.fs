/// Moving a term or a bound by a constant, written as a person would write the result.
module internal Mersenne.Spec.Offset

/// A number as the reader gives it: a negative one has a sign before it.
let literal (value: bigint) : Term = if value.Sign < 0 then Negate(Number -value) else Number value

let attach (term: Term) (constant: bigint) : Term =
    if constant.IsZero then term
    elif constant.Sign > 0 then Binary(Add, term, Number constant)
    else Binary(Subtract, term, Number -constant)

let add (amount: int) (term: Term) : Term =
    match term with
    | Number constant -> literal (constant + bigint amount)
    | Negate(Number constant) -> literal (bigint amount - constant)
    | Binary(Add, rest, Number constant) -> attach rest (constant + bigint amount)
    | Binary(Subtract, rest, Number constant) -> attach rest (bigint amount - constant)
    | _ -> attach term (bigint amount)
