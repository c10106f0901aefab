namespace Mersenne.Spec.Proving

open System.Numerics

/// Ends one attempt at a proof. Unless it is final, other tracks or fixed levels may still succeed.
type internal GiveUpException(reason: string, isFinal: bool) =
    inherit exn(reason)
    member _.IsFinal: bool = isFinal
    /// The innermost call of the statement that was being translated.
    member val Call: Mersenne.Spec.Term option = None with get, set

module internal GiveUp =
    let attempt (reason: string) : 'T = raise (GiveUpException(reason, false))
    let finally' (reason: string) : 'T = raise (GiveUpException(reason, true))

/// An integer that is read off the digits d_k of one track.
type internal Atom =
    /// B = Σ d_k·2^(k−1).
    | Companion of track: int
    /// P = Σ d_k.
    | DigitSum of track: int
    /// Σ d_k·k. No automaton measures it, so it has to cancel.
    | Moment of track: int

/// A polynomial in atoms over a positive denominator, in lowest terms. Only a linear one can be measured.
type internal Form = {
    /// The numerator's coefficients, by sorted product of atoms. None is zero, and the constant has the empty product.
    Terms: (Atom list * bigint) list
    Denominator: bigint
} with

    /// The numerator's constant.
    member this.Offset: bigint =
        match this.Terms with
        | ([], constant) :: _ -> constant
        | _ -> 0I

    member this.IsConstant: bool = List.forall (fst >> List.isEmpty) this.Terms

module internal Form =
    let private isLarge (number: bigint) : bool = number.GetBitLength() > 4096L

    let create (terms: (Atom list * bigint) list) (denominator: bigint) : Form =
        let add
            (product: Atom list, coefficient: bigint)
            (sums: (Atom list * bigint) list)
            : (Atom list * bigint) list =
            match sums with
            | (same, sum) :: rest when same = product -> (product, sum + coefficient) :: rest
            | _ -> (product, coefficient) :: sums

        let sums = List.foldBack add (List.sortBy fst terms) [] |> List.filter (fun (_, c) -> not c.IsZero)
        let common = sums |> List.fold (fun found (_, c) -> BigInteger.GreatestCommonDivisor(found, c)) denominator

        if
            sums.Length > 100
            || isLarge denominator
            || List.exists (fun (product, c) -> List.length product > 8 || isLarge c) sums
        then
            GiveUp.attempt "a term is too large for the prover"

        {
            Terms = [ for product, c in sums -> product, c / common ]
            Denominator = denominator / common
        }

    /// The denominator must not be zero.
    let ratio (numerator: bigint) (denominator: bigint) : Form =
        create [ [], numerator * bigint denominator.Sign ] (abs denominator)

    let integer (value: bigint) : Form = ratio value 1I
    let ofInt (value: int) : Form = integer (bigint value)
    let ofAtom (atom: Atom) : Form = create [ [ atom ], 1I ] 1I
    let companion (track: int) : Form = ofAtom (Companion track)
    let digitSum (track: int) : Form = ofAtom (DigitSum track)

    /// C = Σ d_k·(2^k − 1) = 2B − P.
    let mersenne (track: int) : Form = create [ [ Companion track ], 2I; [ DigitSum track ], -1I ] 1I

    let scaled (factor: bigint) (form: Form) : (Atom list * bigint) list = [
        for product, c in form.Terms -> product, c * factor
    ]

    let negate (form: Form) : Form = { form with Terms = scaled -1I form }

    /// The value of a form that is an integer constant of at most this size.
    let small (limit: int) (form: Form) : int option =
        if form.IsConstant && form.Denominator.IsOne && abs form.Offset <= bigint limit then
            Some(int form.Offset)
        else
            None

[<AutoOpen>]
module internal FormOperators =
    let (+.) (left: Form) (right: Form) : Form =
        Form.create
            (Form.scaled right.Denominator left @ Form.scaled left.Denominator right)
            (left.Denominator * right.Denominator)

    let (-.) (left: Form) (right: Form) : Form = left +. Form.negate right

    let ( *. ) (left: Form) (right: Form) : Form =
        let products = [
            for p, c in left.Terms do
                for q, d in right.Terms -> List.sort (p @ q), c * d
        ]

        Form.create products (left.Denominator * right.Denominator)
