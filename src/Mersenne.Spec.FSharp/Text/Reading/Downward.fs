/// Whether conditions speak of a variable's negative values, in whatever form, judged by their values far from 0.
/// A mistake either way changes only the default range, which is printed.
module internal Mersenne.Spec.Downward

let rec private comparisons (condition: Formula) : (Relation * Term * Term) list =
    match condition with
    | Compare(relation, left, right) -> [ relation, left, right ]
    | Test _ -> []
    | Not inner -> comparisons inner
    | Connect(_, left, right) -> comparisons left @ comparisons right

/// Whether the term can only repeat as the variable runs on: it has it only in residues, as n mod 3 and (-1)^n do.
let rec private repeats (name: string) (term: Term) : bool =
    match term with
    | Variable other -> other <> name
    | Binary(Modulo, _, modulus) -> repeats name modulus
    | Binary(Power, Negate(Number radix), _) when radix.IsOne -> true
    | Call((Symbol.Gcd | Symbol.BitAnd), arguments) -> List.exists (repeats name) arguments
    | Call((Symbol.Nu2 | Symbol.Valuation), _) -> true
    | _ -> List.forall (repeats name) (Term.children term)

/// Distances beyond the numbers in the conditions, and a nearer one for where n is an exponent.
let private distances (conditions: Formula list) : bigint list =
    let bits (term: Term) : int64 =
        Stretch.constant term |> Option.map (fun value -> value.GetBitLength()) |> Option.defaultValue 0L

    let widest =
        conditions
        |> List.collect Formula.terms
        |> List.collect Term.subterms
        |> List.map bits
        |> List.fold max 0L

    [ 720720I * 10I ** int (min (widest + 6L) 600L); 2520I ]

/// The sign of left − right, if it is the same at every one of the cases. Each gives the values of `names`.
let private signAt
    (probe: Probe)
    (names: string list)
    (left: Term, right: Term)
    (cases: bigint list list)
    : Result<int option, Obstacle> =
    let difference = probe.Term(names, Binary(Subtract, left, right))

    let rec from (found: int option) (rest: bigint list list) : Result<int option, Obstacle> =
        match rest with
        | [] -> Ok found
        | case :: later ->
            difference case
            |> Result.bind (fun value ->
                let current = sign (Arithmetic.compare value (Value.ofInt 0))
                if Option.forall ((=) current) found then from (Some current) later else Ok None)

    from None cases

/// The sign far out on one side of 0. The other variables are small if they are `earlier`, and else of any size.
let private farSign
    (probe: Probe)
    (reach: bigint list)
    (earlier: string list)
    (name: string)
    (side: int)
    (left: Term, right: Term)
    : int option =
    let others = List.except [ name ] (Term.variables left @ Term.variables right)

    let at (distance: bigint) : Result<int option, Obstacle> =
        signAt probe (name :: others) (left, right) [
            for step in 0I .. 3I do
                for size in (if others.IsEmpty then [ 0I ] else [ 1I; 0I; distance * distance; -distance * distance ]) ->
                    bigint side * (distance + step)
                    :: [ for other in others -> if List.contains other earlier then step + 1I else size ]
        ]

    if repeats name left && repeats name right then
        None
    else
        reach
        |> Seq.map at
        |> Seq.tryFind ((<>) (Error Obstacle.TooLarge))
        |> Option.bind (Result.defaultValue None)

/// Whether the conditions are false wherever the variable is far enough below 0.
let isBounded (probe: Probe) (earlier: string list) (name: string) (conditions: Formula list) : bool =
    let reach = distances conditions

    let rec far (condition: Formula) : bool option =
        let decided (by: bool) (one: bool option) (other: bool option) : bool option =
            if one = Some by || other = Some by then
                Some by
            else
                Option.map2 (fun _ _ -> not by) one other

        match condition with
        | Compare(relation, left, right) ->
            farSign probe reach earlier name -1 (left, right) |> Option.map (Arithmetic.relates relation)
        | Test _ -> None
        | Not inner -> Option.map not (far inner)
        | Connect(And, left, right) -> decided false (far left) (far right)
        | Connect(Or, left, right) -> decided true (far left) (far right)
        | Connect(Implies, left, right) -> decided true (far (Not left)) (far right)
        | Connect(Iff, left, right) -> Option.map2 (=) (far left) (far right)

    conditions |> List.exists (fun condition -> far condition = Some false)

/// Whether some comparison could make a difference only below 0, as those of n != -1 and n < -3 or n > 3 do.
let tellsNegativesApart (probe: Probe) (name: string) (conditions: Formula list) : bool =
    let reach = distances conditions

    let tells (relation: Relation, left: Term, right: Term) : bool =
        let far (side: int) : int option = farSign probe reach [] name side (left, right)

        let near (index: bigint) : int option =
            signAt probe [ name ] (left, right) [ [ index ] ] |> Result.defaultValue None

        List.distinct (Term.variables left @ Term.variables right) = [ name ]
        && match far -1, near 0I, near 1I, far 1 with
           | Some below, Some zero, Some one, Some above when below <> above && one = above ->
               let holds = Arithmetic.relates relation
               zero = above || (holds zero = holds above && holds below <> holds above)
           | _ -> false

    conditions |> List.collect comparisons |> List.exists tells

/// The conjuncts before each => at the top of a claim.
let rec private premises (claim: Formula) : Formula list =
    match claim with
    | Connect(Implies, premise, rest) -> Formula.conjuncts premise @ premises rest
    | Connect(And, left, right) -> premises left @ premises right
    | _ -> []

/// Whether a premise asks for negative values, as n > -3 and abs(n) <= 3 do, and n >= 0 and n < 10 do not.
let premiseReachesBelowZero (probe: Probe) (name: string) (claim: Formula) : bool =
    let reaches (premise: Formula) : bool =
        let stretch, holds = Stretch.ofCondition name premise, probe.Formula([ name ], premise)
        let far = List.map (~-) (distances [ premise ])

        (isBounded probe [] name [ premise ] || tellsNegativesApart probe name [ premise ])
        && Option.toList stretch.From @ [ -1I .. -1I .. -100I ] @ far
           |> List.exists (fun value -> value.Sign < 0 && holds [ value ] = Ok true)

    premises claim |> List.filter (Ranges.variablesOf >> (=) [ name ]) |> List.exists reaches
