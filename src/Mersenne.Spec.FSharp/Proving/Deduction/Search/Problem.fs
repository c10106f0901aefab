namespace Mersenne.Spec.Deducing

open System
open System.Collections.Generic
open Mersenne.Spec

/// A result that a search may use. It need not be proved until a certificate turns out to need it.
[<ReferenceEquality>]
type internal Source = {
    Subject: Subject
    /// It has one clause and no abbreviations.
    Statement: Statement
    Extent: Extent
    Pattern: Lazy<Pattern>
}

/// A lemma that every search uses without being told. It has one call or two, whose arguments are its variables.
[<NoEquality; NoComparison>]
type internal Standing = { Source: Source; IsTrueOf: Lazy<float[] -> bool> }

module internal Source =
    let create (subject: Subject) (extent: Extent) (statement: Statement) : Source = {
        Subject = subject
        Statement = statement
        Extent = extent
        Pattern = lazy (Pattern.ofStatement statement)
    }

    let read (source: Source) : Statement * Extent = source.Statement, source.Extent

    let standing (source: Source) : Standing = {
        Source = source
        IsTrueOf = lazy (Pattern.evaluator source.Pattern.Value)
    }

/// The denial of a goal and the premises so far. It adds what it knows about each atom by itself: at once if that is
/// one fact, and otherwise when the solver's point breaks it.
type internal Problem(goal: Statement, measure: Term option, standing: Standing list, labour: Labour) =
    [<Literal>]
    static let Tolerance = 1e-6

    /// What turning a premise into clauses costs, in pivots.
    [<Literal>]
    static let WorkOfPremise = 10

    /// So many splits of the integers come before each look for broken facts.
    [<Literal>]
    static let SplitsInARow = 10

    [<Literal>]
    static let LargestEvaluated = 64

    [<Literal>]
    static let LargestBaseCase = 12.0

    [<Literal>]
    static let MostBaseCases = 40

    [<Literal>]
    static let MostEmptySeries = 2

    let tableau = Tableau labour
    let columns = Linearisation tableau
    let solver = Solver<Source>(labour, tableau, columns)
    let products = Products(tableau, columns, solver)
    let assumed = HashSet<Premise<Source>>(HashIdentity.Structural)
    let singles, pairs = standing |> List.partition (fun lemma -> lemma.Source.Pattern.Value.Triggers.Length = 1)
    let mutable introduced, baseCases = 0, 0

    /// A recursive definition is unfolded only on request, and so is one whose body is harder than its results.
    let unfoldsItself (head: Head) : bool =
        match head with
        | Head.Quotient
        | Head.BuiltIn(Symbol.BlockStart | Symbol.Remainder | Symbol.PlateauLength)
        | Head.BuiltIn(Symbol.Jump | Symbol.Window | Symbol.FieldProfile | Symbol.Wave)
        | Head.BuiltIn(Symbol.BaseRemainder | Symbol.BaseJump | Symbol.BaseWindow | Symbol.BaseWave)
        | Head.BuiltIn(Symbol.BaseBinaryValue | Symbol.BaseNonbinaryValue | Symbol.DigitSum)
        | Head.BuiltIn(Symbol.A005187 | Symbol.A055938 | Symbol.A046699 | Symbol.A001511) -> true
        | _ -> false

    let instanceAt (lemma: Standing) (arguments: Poly list) : Premise<Source> =
        let pattern = lemma.Source.Pattern.Value
        let places = List.zip (pattern.Triggers |> List.collect _.Arguments) arguments
        let valueOf (hole: string) : Poly = places |> List.find (fst >> (=) (Poly.ofAtom (Unknown hole))) |> snd
        Premise.Instance(lemma.Source, List.map valueOf pattern.Holes)

    let about (atom: Atom) : Premise<Source> list = [
        match atom with
        | Unknown _ -> ()
        | Choice _ -> Premise.Definition atom
        | Apply(head, arguments) ->
            if unfoldsItself head then
                Premise.Definition atom

            match
                head,
                List.choose Poly.toConstant arguments
                |> List.filter (fun value -> abs value <= bigint LargestEvaluated)
            with
            | Head.BuiltIn symbol, constants when constants.Length = arguments.Length ->
                Premise.Value(symbol, constants)
            | _ -> ()

            for lemma in singles do
                if lemma.Source.Pattern.Value.Triggers.Head.Head = head then
                    instanceAt lemma arguments
    ]

    let rec assume (premise: Premise<Source>) : bool =
        let isNew = assumed.Add premise

        if isNew then
            labour.Spend WorkOfPremise
            let prop = Premise.prop Source.read goal measure premise

            if prop <> Prop.truth then
                solver.Assert(prop, Step.Given premise)
                introduce ()

        isNew

    and introduce () : unit =
        while introduced < columns.Atoms.Count do
            introduced <- introduced + 1
            about columns.Atoms[introduced - 1] |> List.iter (assume >> ignore)

    let argumentsOf (call: Application) : float[] = Array.map (fun (each: Linear) -> columns.Value each) call.Linear
    let isClose (left: float) (right: float) : bool = abs (left - right) < Tolerance

    let brokenCongruences () : Premise<Source> list = [
        for head in columns.Heads do
            let calls = [| for call in columns.Calls head -> call, argumentsOf call, tableau.Value call.Column |]

            for place in 1 .. calls.Length - 1 do
                let call, arguments, value = calls[place]

                for earlier in 0 .. place - 1 do
                    let other, its, itsValue = calls[earlier]

                    if not (isClose value itsValue) && Array.forall2 isClose arguments its then
                        Premise.Congruence(head, other.Arguments, call.Arguments)
    ]

    let brokenPairs () : Premise<Source> list = [
        for lemma in pairs do
            let numbered (trigger: Trigger) : (Application * float[]) list = [
                for call in columns.Calls trigger.Head ->
                    call, Array.append (argumentsOf call) [| tableau.Value call.Column |]
            ]

            let first, second = lemma.Source.Pattern.Value.Triggers[0], lemma.Source.Pattern.Value.Triggers[1]

            let shared = [
                for place in 0 .. first.Arguments.Length - 1 do
                    if first.Arguments[place] = second.Arguments[place] then
                        place
            ]

            for (left, its), (right, others) in List.allPairs (numbered first) (numbered second) do
                if
                    left.Column <> right.Column
                    && not (lemma.IsTrueOf.Value(Array.append its others))
                    && shared |> List.forall (fun place -> left.Arguments[place] = right.Arguments[place])
                then
                    instanceAt lemma (left.Arguments @ right.Arguments)
    ]

    /// Where an induction starts, a sum ends just before its first index. Each step brings in a shorter sum, so only
    /// the first few are taken.
    let emptySeries () : Premise<Source> list = [
        for head in columns.Heads |> Seq.filter _.IsSeries do
            for call in columns.Calls head |> Seq.truncate MostEmptySeries do
                if isClose (columns.Value call.Linear[0]) (columns.Value call.Linear[1] + 1.0) then
                    Premise.Definition call.Atom
    ]

    /// Ties each call whose arguments are now small to the same call on those constants, which can be worked out.
    let smallCalls () : Premise<Source> list = [
        for head in columns.Heads do
            for call in columns.Calls head do
                let arguments = argumentsOf call
                let constants = [ for value in arguments -> Poly.constant (bigint (Math.Round value)) ]

                let hasValues =
                    match head with
                    | Head.BuiltIn symbol -> not (List.contains Parameter.Word (Signature.ofSymbol symbol).Parameters)
                    | _ -> head.IsPower || head.IsOwn || head.IsSeries

                if
                    hasValues
                    && baseCases < MostBaseCases
                    && arguments |> Array.forall (fun value -> abs value <= LargestBaseCase)
                then
                    if constants <> call.Arguments then
                        Premise.Congruence(head, call.Arguments, constants)

                    if head.IsOwn || head.IsSeries then
                        Premise.Definition(Apply(head, constants))
    ]

    let assumeAny (find: unit -> Premise<Source> list) : bool =
        labour.Spend(columns.Atoms.Count / 4)
        find () |> List.map assume |> List.contains true

    /// From the surest to help to the least.
    let refine () : bool =
        List.exists assumeAny [
            fun () -> brokenCongruences () @ brokenPairs ()
            emptySeries
            fun () -> products.OfFacts() @ products.OfNewProducts(true, 1)
            products.OfSigns
            fun () -> products.OfNewProducts(true, 4)
            fun () -> products.OfNewProducts(false, 2)
        ]

    let rec refute (assumption: int option) (splits: int) : Trace<Source> option =
        match solver.Solve assumption with
        | Answer.Refuted trace -> Some trace
        | Answer.Met ->
            let fractional = tableau.Fractional()

            if (fractional.IsNone || splits >= SplitsInARow) && refine () then
                refute assumption 0
            elif fractional.IsSome then
                let value = fractional.Value |> List.sumBy (fun (column, factor) -> float factor * tableau.Value column)
                let form = columns.Poly(-int64(Math.Ceiling value), fractional.Value)
                // Towards 0, where an unbounded search finds a point soonest.
                solver.Split(if value < 0.0 then form else Poly.subtract (Poly.constant -1I) form)
                refute assumption (splits % SplitsInARow + 1)
            elif assumeAny smallCalls then
                baseCases <- baseCases + 1
                refute assumption 0
            else
                None

    do
        solver.Assert(Prop.negate (Premise.instance Entire goal (Premise.unknowns goal)), Step.Denial)
        introduce ()

    member _.Atoms: Atom list = List.ofSeq columns.Atoms
    member _.Has(atom: Atom) : bool = columns.Has atom
    member _.Calls(head: Head) : Poly list list = [ for call in columns.Calls head -> call.Arguments ]
    member _.Assume(premise: Premise<Source>) : unit = assume premise |> ignore
    member _.IsContradictory: bool = solver.IsContradictory
    member _.PropOf(literal: int) : Prop = solver.PropOf literal

    /// The value of a polynomial at the point that the last attempt could not rule out.
    member _.Value(poly: Poly) : bigint = bigint (Math.Round(columns.Value(columns.Linear poly)))

    /// Shows that the goal is true in a case, or without one everywhere.
    member _.Refute(case: Prop option) : Trace<Source> option =
        let assumption = Option.map solver.Name case
        introduce ()
        refute assumption 0
