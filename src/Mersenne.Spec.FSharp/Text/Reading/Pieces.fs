namespace Mersenne.Spec

open System.Numerics

/// One clause of a function, in the function's own parameters.
[<NoEquality; NoComparison>]
type internal Rule = {
    /// Evaluated in order, and lazily.
    Guard: Formula list
    Yields: Term
    IsOtherwise: bool
    Position: int
}

/// Makes the clauses of a function independent of their order. People leave the first terms out of a general rule,
/// and write "otherwise", but every piece of a `Piecewise` says in full where it applies.
module internal Pieces =
    /// The condition of a piece that applies everywhere.
    let always: Formula = Compare(Equal, Number 0I, Number 0I)

    /// The arguments, if the guard gives each parameter one value.
    let pointOf (parameters: string list) (guard: Formula list) : bigint list option =
        let values = parameters |> List.choose (fun name -> Stretch.point (Stretch.ofConditions name guard))
        if values.Length = parameters.Length then Some values else None

    let private denial (guard: Formula list) : Formula = Conditions.negation (Conditions.all guard)

    /// True only if the guards never hold together.
    let private areApart (parameters: string list) (one: Formula list) (other: Formula list) : bool =
        let denies (guard: Formula list) (condition: Formula) : bool =
            match condition with
            | Not inner when Formula.conjuncts inner |> List.forall (fun part -> List.contains part guard) -> true
            | Compare(Equal, Binary(Modulo, Variable name, Number modulus), Number rest) when modulus.Sign > 0 ->
                let isOff (by: bigint) (value: bigint) : bool = not ((value - rest) % by).IsZero

                Stretch.point (Stretch.ofConditions name guard) |> Option.exists (isOff modulus)
                || guard
                   |> List.exists (function
                       | Compare(Equal, Binary(Modulo, Variable same, Number period), Number value) when same = name ->
                           isOff (BigInteger.GreatestCommonDivisor(modulus, period)) value
                       | _ -> false)
            | _ -> List.contains (Conditions.negation condition) guard

        parameters |> List.exists (fun name -> Stretch.isEmpty (Stretch.ofConditions name (one @ other)))
        || List.exists (denies one) other
        || List.exists (denies other) one

    /// The parameters that a clause of first terms or of a boundary holds fast: a(1), a(n) for n <= 2, or T(n, 0).
    let private fixedBy (parameters: string list) (guard: Formula list) : string list =
        let isPinned (name: string) (condition: Formula) : bool =
            match condition with
            | Compare(Equal, Variable left, _) -> left = name
            | _ -> false

        parameters
        |> List.filter (fun name -> (Stretch.ofConditions name guard).Until.IsSome || List.exists (isPinned name) guard)

    let private withOtherwise (parameters: string list) (rules: Rule list) : Rule list =
        let complete (at: int) (rule: Rule) : Rule =
            let denials = [
                for place, other in List.indexed rules do
                    if
                        (place < at || place > at && not other.IsOtherwise)
                        && not (areApart parameters rule.Guard other.Guard)
                    then
                        match List.except rule.Guard other.Guard with
                        | [] -> ParseError.at rule.Position "The other clauses leave no case for this one."
                        | own -> (pointOf parameters other.Guard).IsNone, denial own
            ]

            // A condition on earlier terms has no value at the first terms, so they are ruled out before it.
            let first, later = denials |> List.partition (fst >> not)
            { rule with Guard = List.map snd first @ rule.Guard @ List.map snd later }

        // Beside a function's boundaries, its one clause without conditions is the rest.
        let isRest (rule: Rule) : bool = rule.IsOtherwise || (parameters.Length > 1 && rule.Guard.IsEmpty)
        rules |> List.mapi (fun at rule -> if isRest rule then complete at rule else rule)

    /// The first index, and the last of the first terms that follow it without a gap.
    let private firstTerms (parameters: string list) (rules: Rule list) : (bigint * bigint) option =
        match parameters with
        | [ name ] ->
            let stretches = [ for rule in rules -> Stretch.ofConditions name rule.Guard ]
            let points = Set(List.choose Stretch.point stretches)

            let rec lastFrom (index: bigint) : bigint =
                if points.Contains index then lastFrom (index + 1I) else index - 1I

            let starts, others = stretches |> List.partition _.From.IsSome

            match List.choose _.From starts |> List.sort with
            | least :: _ when
                others.IsEmpty
                || List.exists _.Until.IsSome starts
                   && not (others |> List.exists (_.Until >> Option.exists ((>=) (lastFrom least))))
                ->
                Some(least, lastFrom least)
            | _ -> None
        | _ -> None

    /// The pieces, and each first term that a rule's stated range takes in too, with the rule: the two must agree.
    let arrange (owner: string) (parameters: string list) (written: Rule list) : Piecewise * (bigint list * Rule) list =
        let rules = withOtherwise parameters written
        let first = firstTerms parameters rules
        let point (rule: Rule) : bigint list option = pointOf parameters rule.Guard
        let startsIn (rule: Rule) (name: string) : bool = (Stretch.ofConditions name rule.Guard).From.IsSome

        let meeting (rule: Rule) : Rule list =
            rules |> List.filter (fun other -> not (areApart parameters rule.Guard other.Guard))

        let yieldsTo (rule: Rule) (other: Rule) : bool =
            let held = fixedBy parameters other.Guard

            match point rule, point other with
            | Some _, _ -> false
            | None, Some _ -> true
            | None, None ->
                not held.IsEmpty
                && (fixedBy parameters rule.Guard).IsEmpty
                && not (List.exists (startsIn rule) held)

        let exclusion (other: Rule) : Formula =
            match point other, first with
            | Some [ index ], Some(_, last) when index <= last ->
                Compare(Greater, Variable parameters.Head, Offset.literal last)
            | _ -> denial other.Guard

        let piece (rule: Rule) : Formula * Term =
            match (meeting rule |> List.filter (yieldsTo rule) |> List.map exclusion |> List.distinct) @ rule.Guard with
            | [] -> always, rule.Yields
            | guard -> Conditions.all guard, rule.Yields

        let stated = [
            for rule in rules do
                if (point rule).IsNone && List.exists (startsIn rule) parameters then
                    for arguments in List.choose point (meeting rule) -> arguments, rule
        ]

        {
            Owner = owner
            Operands = List.map Variable parameters
            LeastIndex = Option.map fst first
            Pieces = List.map piece rules
        },
        stated
