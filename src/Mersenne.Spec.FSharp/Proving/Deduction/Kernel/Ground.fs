namespace Mersenne.Spec.Deducing

open System.Numerics
open Mersenne.Spec

/// A total function on the integers. Outside its domain it has some value, of which no premise says anything.
/// A word stands for its number in some listing of all words by the integers.
[<RequireQualifiedAccess>]
type internal Head =
    | BuiltIn of Symbol
    | Power
    /// The floor of a quotient.
    | Quotient
    | Digits of string
    /// One of the statement's own definitions.
    | Own of name: string
    /// A sum or a product, of its first index, its last, and the variables of its body.
    | Series of Operator * body: Term
    /// 1 where the function has an integer value, and 0 elsewhere.
    | Returns of Head

/// An integer that linear arithmetic treats as an unknown.
type internal Atom =
    | Unknown of string
    | Apply of Head * Poly list
    | Choice of Prop * Poly * Poly

/// Coefficients by sorted product of atoms, in order. None is zero, and the constant has the empty product.
and internal Poly = Poly of (Atom list * bigint) list

/// A formula without quantifiers.
and internal Prop =
    | Nonnegative of Poly
    | All of Prop list
    | Any of Prop list

module internal Poly =
    let constant (value: bigint) : Poly = Poly(if value.IsZero then [] else [ [], value ])
    let zero: Poly = constant 0I
    let one: Poly = constant 1I
    let ofAtom (atom: Atom) : Poly = Poly [ [ atom ], 1I ]
    let terms (Poly terms: Poly) : (Atom list * bigint) list = terms

    let toConstant (poly: Poly) : bigint option =
        match terms poly with
        | [] -> Some 0I
        | [ [], value ] -> Some value
        | _ -> None

    let add (left: Poly) (right: Poly) : Poly =
        let rec merge (left: (Atom list * bigint) list) (right: (Atom list * bigint) list) : (Atom list * bigint) list =
            match left, right with
            | [], rest
            | rest, [] -> rest
            | (m, c) :: moreLeft, (n, d) :: moreRight ->
                match compare m n with
                | 0 when (c + d).IsZero -> merge moreLeft moreRight
                | 0 -> (m, c + d) :: merge moreLeft moreRight
                | order when order < 0 -> (m, c) :: merge moreLeft right
                | _ -> (n, d) :: merge left moreRight

        Poly(merge (terms left) (terms right))

    let scale (factor: bigint) (poly: Poly) : Poly =
        if factor.IsZero then
            zero
        else
            Poly [ for product, c in terms poly -> product, factor * c ]

    let subtract (left: Poly) (right: Poly) : Poly = add left (scale -1I right)

    [<Literal>]
    let private MostTerms = 400

    /// Its size written out. A nested `abs` or `mod` doubles that, and comparing takes time in proportion.
    let rec size (poly: Poly) : int64 =
        let rec ofProp (prop: Prop) : int64 =
            match prop with
            | Nonnegative inner -> size inner
            | All parts
            | Any parts -> List.sumBy ofProp parts

        let ofAtom (atom: Atom) : int64 =
            match atom with
            | Unknown _ -> 1L
            | Apply(_, arguments) -> 1L + List.sumBy size arguments
            | Choice(condition, whenTrue, whenFalse) -> ofProp condition + size whenTrue + size whenFalse

        terms poly
        |> List.sumBy (fun (product, c) -> 1L + c.GetBitLength() / 64L + List.sumBy ofAtom product)

    let multiply (left: Poly) (right: Poly) : Poly =
        match toConstant left, toConstant right with
        | Some factor, _ -> scale factor right
        | _, Some factor -> scale factor left
        | _ when (terms left).Length * (terms right).Length > MostTerms ->
            Proving.GiveUp.finally' "a product has too many terms"
        | _ ->
            List.allPairs (terms left) (terms right)
            |> List.fold (fun sum ((m, c), (n, d)) -> add sum (Poly [ List.sort (m @ n), c * d ])) zero

    /// Small powers and quotients of constants are worked out, which keeps their products linear.
    let apply (head: Head) (arguments: Poly list) : Poly =
        match head, List.map toConstant arguments with
        | Head.Power, [ Some radix; Some exponent ] when
            0I <= exponent && exponent * bigint (radix.GetBitLength() + 1L) < 65536I
            ->
            constant (BigInteger.Pow(radix, int exponent))
        | Head.Power, [ _; Some exponent ] when 0I <= exponent && exponent <= 6I ->
            List.replicate (int exponent) arguments.Head |> List.fold multiply one
        | Head.Quotient, [ _; Some divisor ] when divisor.IsOne -> arguments.Head
        | Head.Quotient, [ Some top; Some divisor ] when divisor > 0I -> constant (Arithmetic.floorDivide top divisor)
        | _ -> ofAtom (Apply(head, arguments))

module internal Prop =
    let truth: Prop = All []
    let falsity: Prop = Any []

    /// Atoms are integers, so the coefficients' common divisor goes, and the constant is rounded down.
    let nonnegative (poly: Poly) : Prop =
        let fixedPart, varying = Poly.terms poly |> List.partition (fst >> List.isEmpty)
        let offset = List.sumBy snd fixedPart

        match varying |> List.fold (fun divisor (_, c) -> BigInteger.GreatestCommonDivisor(divisor, c)) 0I with
        | divisor when divisor.IsZero -> if offset.Sign >= 0 then truth else falsity
        | divisor when divisor.IsOne -> Nonnegative poly
        | divisor ->
            let reduced = Poly [ for product, c in varying -> product, c / divisor ]
            Nonnegative(Poly.add (Poly.constant (Arithmetic.floorDivide offset divisor)) reduced)

    let private join (make: Prop list -> Prop) (inner: Prop -> Prop list) (decisive: Prop) (props: Prop list) : Prop =
        match List.collect inner props |> List.distinct with
        | [ single ] -> single
        | parts -> if List.contains decisive parts then decisive else make parts

    let conjuncts (prop: Prop) : Prop list =
        match prop with
        | All parts -> parts
        | _ -> [ prop ]

    let disjuncts (prop: Prop) : Prop list =
        match prop with
        | Any parts -> parts
        | _ -> [ prop ]

    let all (props: Prop list) : Prop = join All conjuncts falsity props
    let any (props: Prop list) : Prop = join Any disjuncts truth props

    let rec negate (prop: Prop) : Prop =
        match prop with
        | Nonnegative poly -> Nonnegative(Poly.subtract (Poly.constant -1I) poly)
        | All parts -> Any(List.map negate parts)
        | Any parts -> All(List.map negate parts)

    let implies (premise: Prop) (conclusion: Prop) : Prop = any [ negate premise; conclusion ]

    /// What is left of a prop where another is true.
    let beyond (known: Prop) (prop: Prop) : Prop =
        let isKnown (part: Prop) : bool = List.contains part (conjuncts known)
        all (conjuncts prop |> List.filter (disjuncts >> List.exists isKnown >> not))

    let atMost (left: Poly) (right: Poly) : Prop = nonnegative (Poly.subtract right left)
    let less (left: Poly) (right: Poly) : Prop = atMost (Poly.add left Poly.one) right
    let equal (left: Poly) (right: Poly) : Prop = all [ atMost left right; atMost right left ]
