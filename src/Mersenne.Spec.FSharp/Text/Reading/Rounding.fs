/// The floor or ceiling of a root or a logarithm, as an exact term.
module internal Mersenne.Spec.Rounding

[<RequireQualifiedAccess>]
type Real =
    | Root of Term
    | Logarithm of Term * radix: Term

/// (Whole + Factor · Real) / Divisor, with a positive divisor.
type Mixed = { Whole: Term; Factor: Term; Real: Real; Divisor: bigint }

let rec isInteger (term: Term) : bool =
    match term with
    | Number _
    | Variable _
    | Binary(Modulo, _, _) -> true
    | Binary(Power, radix, Number _) -> isInteger radix
    | Negate _
    | Binary((Add | Subtract | Multiply), _, _)
    | Call((Symbol.Abs | Symbol.Min | Symbol.Max), _) -> List.forall isInteger (Term.children term)
    | If(_, yes, no) -> isInteger yes && isInteger no
    | Call _ -> true
    | _ -> false

let private zero, one = Number 0I, Number 1I

let private negated (term: Term) : Term =
    match term with
    | Negate inner -> inner
    | _ -> if term = zero then zero else Negate term

let private times (left: Term) (right: Term) : Term =
    match Stretch.constant left, Stretch.constant right with
    | Some a, Some b -> Offset.literal (a * b)
    | _ when left = one -> right
    | _ when right = one -> left
    | _ -> Binary(Multiply, left, right)

let private plus (left: Term) (right: Term) : Term =
    match right with
    | _ when left = zero -> right
    | _ when right = zero -> left
    | Negate inner -> Binary(Subtract, left, inner)
    | _ -> Binary(Add, left, right)

/// The term as an integer over a positive number.
let rec private fraction (term: Term) : (Term * bigint) option =
    match term with
    | _ when isInteger term -> Some(term, 1I)
    | Negate inner -> fraction inner |> Option.map (fun (top, bottom) -> negated top, bottom)
    | Binary(Divide, inner, Number by) when by.Sign > 0 ->
        fraction inner |> Option.map (fun (top, bottom) -> top, bottom * by)
    | _ -> None

let ofReal (real: Real) : Mixed = { Whole = zero; Factor = one; Real = real; Divisor = 1I }
let negate (mixed: Mixed) : Mixed = { mixed with Whole = negated mixed.Whole; Factor = negated mixed.Factor }

let private scaled (by: Term) (over: bigint) (mixed: Mixed) : Mixed = {
    mixed with
        Whole = if mixed.Whole = zero then zero else times by mixed.Whole
        Factor = times by mixed.Factor
        Divisor = mixed.Divisor * over
}

let add (term: Term) (mixed: Mixed) : Mixed option =
    fraction term
    |> Option.map (fun (top, bottom) ->
        let common = scaled (Number bottom) bottom mixed
        { common with Whole = plus common.Whole (times (Number mixed.Divisor) top) })

let multiply (term: Term) (mixed: Mixed) : Mixed option =
    match fraction term with
    | Some(top, bottom) -> Some(scaled top bottom mixed)
    | None -> if mixed.Whole = zero then Some(scaled term 1I mixed) else None

let divide (term: Term) (mixed: Mixed) : Mixed option =
    match term with
    | Number by when by.Sign > 0 -> Some(scaled one by mixed)
    | _ -> None

/// term / real, for a root alone: x / √y is x · √(1/y).
let over (term: Term) (mixed: Mixed) : Mixed option =
    match mixed.Real with
    | Real.Root radicand when mixed = ofReal mixed.Real ->
        multiply term (ofReal (Real.Root(Binary(Divide, one, radicand))))
    | _ -> None

/// `size` · real, rounded. The size is not negative.
let private roundedMultiple (isDown: bool) (size: Term) (real: Real) : Term =
    let call (down: Symbol) (up: Symbol) (arguments: Term list) : Term = Call((if isDown then down else up), arguments)
    // An even power must not hide an operand that is negative.
    let power (term: Term) : Term = if size = one then term else Binary(Power, Call(Symbol.Max, [ term; zero ]), size)

    match real with
    | Real.Root radicand ->
        let square = if size.IsNumber then times size size else Binary(Power, size, Number 2I)
        call Symbol.FloorSqrt Symbol.CeilingSqrt [ times square radicand ]
    | Real.Logarithm(operand, radix) when radix = Number 2I && isDown -> Call(Symbol.Log2, [ power operand ])
    | Real.Logarithm(operand, radix) when radix = Number 2I ->
        Negate(Call(Symbol.Log2, [ Binary(Divide, one, power operand) ]))
    | Real.Logarithm(operand, radix) -> call Symbol.FloorLog Symbol.CeilingLog [ power operand; radix ]

/// Rounding the real part first changes nothing, because the rest is an integer over a positive integer.
let rounded (isDown: bool) (mixed: Mixed) : Term =
    let upward (size: Term) : Term = roundedMultiple isDown size mixed.Real
    let downward (size: Term) : Term = negated (roundedMultiple (not isDown) size mixed.Real)

    let part =
        match Stretch.constant mixed.Factor with
        | Some factor when factor.Sign >= 0 -> upward (Number factor)
        | Some factor -> downward (Number -factor)
        | None -> If(Compare(AtLeast, mixed.Factor, zero), upward mixed.Factor, downward (negated mixed.Factor))

    let top = plus mixed.Whole part

    if mixed.Divisor.IsOne then
        top
    else
        Call((if isDown then Symbol.Floor else Symbol.Ceiling), [ Binary(Divide, top, Number mixed.Divisor) ])
