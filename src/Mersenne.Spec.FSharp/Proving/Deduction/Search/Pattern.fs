namespace Mersenne.Spec.Deducing

open Mersenne.Spec

/// A call in a statement, and the variables in it.
type internal Trigger = { Head: Head; Arguments: Poly list; Variables: Set<string> }

/// A statement with holes for its variables, to be filled by matching its calls against those of a problem.
[<NoEquality; NoComparison>]
type internal Pattern = {
    Holes: string list
    Prop: Prop
    Triggers: Trigger list
    /// The built-in functions that it mentions.
    Symbols: Set<Symbol>
}

module internal Pattern =
    /// No variable of a statement starts with this.
    [<Literal>]
    let private HoleMark = '?'

    [<Literal>]
    let private MostTriggers = 3

    let private holesIn (poly: Poly) : Set<string> =
        set [
            for atom in Atoms.ofPoly poly do
                match atom with
                | Unknown name when name.StartsWith HoleMark -> name
                | _ -> ()
        ]

    let private isPlainPower (trigger: Trigger) : bool =
        let isPlain (argument: Poly) : bool =
            match Poly.terms argument with
            | [ ([] | [ Unknown _ ]), _ ] -> true
            | _ -> false

        trigger.Head.IsPower && List.forall isPlain trigger.Arguments

    /// A statement that deduction cannot read has no calls, and so matches nothing.
    let ofStatement (statement: Statement) : Pattern =
        let holes = [ for name, _ in statement.Variables -> string HoleMark + name ]

        let prop =
            try
                Premise.instance WhereDefined statement (List.map (Unknown >> Poly.ofAtom) holes)
            with :? Proving.GiveUpException ->
                Prop.truth

        let triggers = [
            for atom in Atoms.ofProp prop do
                match atom with
                | Apply(Head.Returns _, _) -> ()
                | Apply(head, arguments) -> {
                    Head = head
                    Arguments = arguments
                    Variables = holesIn (Poly.ofAtom atom)
                  }
                | _ -> ()
        ]

        {
            Holes = holes
            Prop = prop
            // A shift a·2^k can be matched only once its power is known.
            Triggers =
                triggers
                |> List.filter (fun trigger -> not trigger.Variables.IsEmpty)
                |> List.sortBy (isPlainPower >> not)
            Symbols =
                set (
                    triggers
                    |> List.choose (function
                        | { Head = Head.BuiltIn symbol } -> Some symbol
                        | _ -> None)
                )
        }

    /// What multiplies the power in the terms that have it.
    let private cofactor (power: Atom) (poly: Poly) : Poly =
        List.fold Poly.add Poly.zero [
            for product, c in Poly.terms poly do
                for place in Option.toList (List.tryFindIndex ((=) power) product) do
                    Poly [ (List.removeAt place product, c) ]
        ]

    /// A hole times a power that has none.
    let private (|Shifted|_|) (term: Atom list * bigint) : (string * Atom) option =
        match term with
        | [ Unknown hole; Apply(Head.Power, _) as power ], c when c.IsOne ->
            if holesIn (Poly.ofAtom power) = Set.empty then Some(hole, power) else None
        | _ -> None

    /// Solves pattern = target for one more hole, or looks inside a call. None if neither is possible yet.
    let private step
        (filled: Map<string, Poly>)
        (pattern: Poly, target: Poly)
        : (Map<string, Poly> * (Poly * Poly) list) option =
        let difference = Poly.subtract (Atoms.substitute filled pattern) target
        let opened, closed = Poly.terms difference |> List.partition (fun term -> not (holesIn (Poly [ term ])).IsEmpty)

        match opened, closed with
        | [], [] -> Some(filled, [])
        | [ [ Unknown hole ], factor ], _ when closed |> List.forall (fun (_, c) -> (c % factor).IsZero) ->
            Some(filled.Add(hole, Poly [ for product, c in closed -> product, -c / factor ]), [])
        // A last digit, which is the constant of a multiple of the base.
        | [ [ Unknown digit ], one; [ Unknown _ ], radix ], _ when one.IsOne && radix > 1I ->
            let offset = closed |> List.filter (fst >> List.isEmpty) |> List.sumBy snd
            let last = -offset - radix * Arithmetic.floorDivide -offset radix
            Some(filled.Add(digit, Poly.constant last), [ (pattern, target) ])
        | [ [ Apply(head, inner) ], c ], [ [ Apply(other, actual) ], d ] when
            head = other && c = -d && inner.Length = actual.Length
            ->
            Some(filled, List.zip inner actual)
        | [ Shifted(hole, power) ], _
        | [ Shifted(hole, power); [ Unknown _ ], _ ], _
        | [ [ Unknown _ ], _; Shifted(hole, power) ], _ ->
            match cofactor power (Poly.scale -1I (Poly closed)) with
            | multiple when multiple = Poly.zero -> None
            | multiple -> Some(filled.Add(hole, multiple), [ (pattern, target) ])
        | _ -> None

    let rec private solve (filled: Map<string, Poly>) (equations: (Poly * Poly) list) : Map<string, Poly> option =
        if equations.IsEmpty then
            Some filled
        else
            List.indexed equations
            |> List.tryPick (fun (place, equation) -> step filled equation |> Option.map (fun next -> place, next))
            |> Option.bind (fun (place, (next, more)) -> solve next (more @ List.removeAt place equations))

    /// The values of the variables at which some calls of the statement are calls of the problem.
    let matches (labour: Labour) (calls: Head -> Poly list list) (pattern: Pattern) : Poly list list =
        let rec extend (depth: int) (triggers: Trigger list) (filled: Map<string, Poly>) : Map<string, Poly> list =
            if filled.Count = pattern.Holes.Length then
                [ filled ]
            elif depth = MostTriggers then
                []
            else
                [
                    for place, trigger in List.indexed triggers do
                        if not (Set.forall filled.ContainsKey trigger.Variables) then
                            for arguments in calls trigger.Head do
                                labour.Spend 1

                                for next in solve filled (List.zip trigger.Arguments arguments) |> Option.toList do
                                    yield! extend (depth + 1) (List.skip (place + 1) triggers) next
                ]

        extend 0 pattern.Triggers Map.empty
        |> List.map (fun filled -> List.map (fun hole -> filled[hole]) pattern.Holes)
        |> List.distinct

    /// The pattern's truth from numbers for its triggers: each one's arguments in turn, then its value. The arguments
    /// of the triggers must be holes, and there must be no other atom.
    let evaluator (pattern: Pattern) : float[] -> bool =
        let slots = [
            for trigger in pattern.Triggers do
                yield! trigger.Arguments
                Poly.ofAtom (Apply(trigger.Head, trigger.Arguments))
        ]

        let slotOf (atom: Atom) : int = List.findIndex ((=) (Poly.ofAtom atom)) slots

        let rec compile (prop: Prop) : float[] -> bool =
            match prop with
            | Nonnegative poly ->
                let terms = [|
                    for product, factor in Poly.terms poly -> float factor, Array.ofList (List.map slotOf product)
                |]

                fun numbers ->
                    let mutable sum = 0.0

                    for factor, places in terms do
                        let mutable product = factor

                        for place in places do
                            product <- product * numbers[place]

                        sum <- sum + product

                    sum > -1e-6
            | All parts ->
                let each = List.map compile parts in fun numbers -> each |> List.forall (fun part -> part numbers)
            | Any parts ->
                let each = List.map compile parts in fun numbers -> each |> List.exists (fun part -> part numbers)

        compile pattern.Prop
