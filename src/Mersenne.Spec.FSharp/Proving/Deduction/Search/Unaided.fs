/// Looks for a deduction without hints: by matching, by unfolding, and by induction on each variable in turn.
module internal Mersenne.Spec.Deducing.Unaided

open System.Threading
open Mersenne.Spec

/// How many instances of the library may bring in calls that the problem lacks.
[<Literal>]
let private MostNovelInstances = 24

[<Literal>]
let private MostNewCalls = 2

[<Literal>]
let private MostInductions = 3

/// What one attempt adds to the goal.
type private Approach =
    /// Only results about the calls that are there.
    | Narrow
    /// Also definitions, and results that bring in other calls.
    | Wide
    /// Results about the calls that other results bring in, as when a sequence is first written in terms of Zq.
    | Deep
    /// The induction takes a digit in this base off the variable.
    | Digitwise of radix: Poly

let private calls (atoms: Atom list) : (Head * Atom) list = [
    for atom in atoms do
        match atom with
        | Apply(head, _) -> head, atom
        | _ -> ()
]

let private unfold (wanted: Head -> bool) (problem: Problem) : unit =
    for head, atom in calls problem.Atoms do
        if wanted head then
            problem.Assume(Premise.Definition atom)

let private isUsers (head: Head) : bool = head.IsOwn || head.IsSeries

let private takesOffDigit (head: Head) : bool =
    head = Head.BuiltIn Symbol.BaseDigitSum || head = Head.BuiltIn Symbol.Valuation

/// The definitions by words, by counting and by nested recurrences are left to the library's results about them.
let private isArithmetical (head: Head) : bool =
    match head with
    | Head.BuiltIn(Symbol.Digit | Symbol.WordDigit | Symbol.PopCount | Symbol.BinaryIndicator | Symbol.NonbinaryIndicator)
    | Head.BuiltIn(Symbol.BaseNonbinaryIndicator | Symbol.BaseCount | Symbol.BaseDigit | Symbol.BaseWordDigitSum)
    | Head.BuiltIn(Symbol.A004128 | Symbol.A054861 | Symbol.A096346 | Symbol.A080579)
    | Head.BuiltIn(Symbol.A120503 | Symbol.A120507 | Symbol.Evolve) -> false
    | _ -> head.IsPower || head.IsBuiltIn

/// Whether a call makes a problem larger. The others are mere notation.
let private isCounted (head: Head) : bool =
    not head.IsPower && not head.IsQuotient && head <> Head.BuiltIn Symbol.WordOf

let private isNested (trigger: Trigger) : bool =
    isCounted trigger.Head
    && trigger.Arguments |> List.collect Atoms.ofPoly |> calls |> List.exists (fst >> isCounted)

/// Assumes the instances that add no call, and then up to so many of those that add the fewest.
let private instantiate (labour: Labour) (library: Source list) (mostNovel: int) (problem: Problem) : unit =
    let present =
        set [
            for head, _ in calls problem.Atoms do
                match head with
                | Head.BuiltIn symbol -> symbol
                | _ -> ()
        ]

    let novelty (source: Source) (values: Poly list) : int =
        let filled = Map(List.zip source.Pattern.Value.Holes values)

        let met, added =
            source.Pattern.Value.Triggers
            |> List.filter (_.Head >> isCounted)
            |> List.partition (fun trigger ->
                problem.Has(Apply(trigger.Head, List.map (Atoms.substitute filled) trigger.Arguments)))

        // A call within a call seldom matches by chance, so what it is rewritten to comes free.
        if added.Length = 1 && List.exists isNested met && not (isNested added.Head) then
            0
        else
            added.Length

    let found = [
        for source in library do
            let pattern = source.Pattern.Value
            let absent = (pattern.Symbols - present).Count

            if absent <= min mostNovel MostNewCalls && (absent < pattern.Symbols.Count || absent = 0) then
                for values in Pattern.matches labour problem.Calls pattern do
                    (novelty source values, absent), Premise.Instance(source, values)
    ]

    let familiar, novel = found |> List.partition (fun ((added, _), _) -> added = 0)

    let least =
        novel
        |> List.filter (fun ((added, _), _) -> added <= MostNewCalls)
        |> List.sortBy fst
        |> List.truncate mostNovel

    for _, premise in familiar @ least do
        problem.Assume premise

/// The goal one below in the variable, and wherever the unfolded definitions call what the goal calls.
let private recall (labour: Labour) (goal: Statement) (variable: string) (problem: Problem) : unit =
    let unknowns = Premise.unknowns goal
    let self = Poly.ofAtom (Unknown variable)
    let matched = Pattern.matches labour problem.Calls (Pattern.ofStatement goal)
    let below = unknowns |> List.map (fun each -> if each = self then Poly.subtract each Poly.one else each)

    for values in below :: List.except [ unknowns ] matched do
        problem.Assume(Premise.Induction values)

/// The goal without the last digit of the variable, and without that of every variable outside the base.
let private shorten (goal: Statement) (variable: string) (radix: Poly) (problem: Problem) : unit =
    let unknowns = Premise.unknowns goal

    for isShortened in [ (=) (Poly.ofAtom (Unknown variable)); (<>) radix ] do
        let shorter (each: Poly) : Poly = if isShortened each then Poly.apply Head.Quotient [ each; radix ] else each
        problem.Assume(Premise.Induction(List.map shorter unknowns))

/// The base of the first function of ordinary digits that the goal calls.
let private radixOf (goal: Statement) : Poly option =
    Atoms.ofProp (Premise.instance Entire goal (Premise.unknowns goal))
    |> List.tryPick (function
        | Apply(Head.BuiltIn(Symbol.BaseDigitSum | Symbol.Valuation), [ _; radix ])
        | Apply(Head.BuiltIn Symbol.BaseBinaryValue, [ radix; _ ]) -> Some radix
        | Apply(Head.BuiltIn(Symbol.PopCount | Symbol.Nu2 | Symbol.Log2), _) -> Some(Poly.constant 2I)
        | Apply(Head.BuiltIn(Symbol.A004128 | Symbol.A054861 | Symbol.A051064), _) -> Some(Poly.constant 3I)
        | _ -> None)

/// The variable's distance from its lower bound, if the hypotheses give it one.
let private measureOf (goal: Statement) (variable: string) : Term =
    List.collect Formula.conjuncts goal.Hypotheses
    |> List.tryPick (function
        | Compare((AtLeast | Greater), Variable name, least)
        | Compare((AtMost | Less), least, Variable name) when name = variable && not least.IsNumber ->
            Some(Binary(Subtract, Variable name, least))
        | _ -> None)
    |> Option.defaultValue (Variable variable)

/// Variables that count levels or end a sum are the likeliest, and then those declared last.
let private candidates (goal: Statement) : string list =
    let counted = [
        for term in Statement.subterms goal do
            match term with
            | Binary(Power, _, count)
            | Sum(_, _, count, _)
            | Fold(_, _, _, count, _) -> yield! Term.variables count
            | Call(symbol, arguments) ->
                for parameter, argument in List.zip (Signature.ofSymbol symbol).Parameters arguments do
                    if parameter.IsLevel then
                        yield! Term.variables argument
            | _ -> ()
    ]

    [
        for name, sort in List.rev goal.Variables do
            if sort.IsInteger then
                name
    ]
    |> List.sortBy (fun name -> not (List.contains name counted))
    |> List.truncate MostInductions

/// Each attempt may do so much work. `given` are results in the goal's own variables.
let search
    (standing: Standing list, library: Source list, given: Source list)
    (work: int, cancellation: CancellationToken)
    (goal: Statement)
    : Result<Draft, Shortfall> =
    let attempt (approach: Approach, induction: string option) : Result<Draft, Shortfall> =
        let labour = Labour(work, cancellation)

        Deducer.search (standing, labour) (goal, Option.map (measureOf goal) induction, []) (fun problem ->
            for source in given do
                problem.Assume(Premise.Instance(source, Premise.unknowns goal))

            unfold (fun head -> isUsers head || (approach.IsWide && isArithmetical head)) problem

            match approach, induction with
            | _, None -> ()
            | Digitwise radix, Some variable -> shorten goal variable radix problem
            | _, Some variable -> recall labour goal variable problem

            if approach.IsWide then
                unfold (fun head -> isUsers head || takesOffDigit head) problem
                instantiate labour library MostNovelInstances problem

            if approach.IsDeep then
                instantiate labour library (MostNovelInstances / 4) problem
                instantiate labour library (MostNovelInstances / 2) problem

            instantiate labour library 0 problem)

    let rec firstOf (failures: Shortfall list) (plans: (Approach * string option) list) : Result<Draft, Shortfall> =
        match plans with
        | [] -> Error(List.rev failures |> List.tryFind _.IsAllows |> Option.defaultValue failures.Head)
        | plan :: later ->
            match attempt plan with
            | Error(Shortfall.Unreadable _ as reason) when failures.IsEmpty -> Error reason
            | Error reason -> firstOf (reason :: failures) later
            | found -> found

    let inductions = List.map Some (candidates goal)

    let digitwise =
        try
            List.allPairs (radixOf goal |> Option.map Digitwise |> Option.toList) inductions
        with :? Proving.GiveUpException -> []

    firstOf [] (List.allPairs [ Narrow; Wide ] (None :: inductions) @ [ (Deep, None) ] @ digitwise)
