namespace Mersenne.Spec.Deducing

open Mersenne.Spec
open Mersenne.Spec.Deducing.Grounding

/// What a theorem may be taken to say.
type internal Extent =
    /// Its translation, with all that this requires. That is what a deduction proves.
    | Entire
    /// Its translation, wherever all that this requires is true.
    | WhereDefined

/// A true prop that a deduction starts from. 'Theorem is a theorem in the kernel, and only a hope in the search.
[<RequireQualifiedAccess>]
type internal Premise<'Theorem> =
    | Instance of 'Theorem * values: Poly list
    /// The goal at these values, if they make the measure a smaller natural number.
    | Induction of values: Poly list
    | Definition of Atom
    /// A built-in function of constants, by the literal definitions.
    | Value of Symbol * bigint list
    /// Equal arguments give equal values.
    | Congruence of Head * Poly list * Poly list
    /// x ≥ 0 and e ≥ 0 give x·e ≥ 0.
    | Product of x: Poly * e: Poly
    /// e = 0 gives x·e = 0.
    | Multiple of x: Poly * e: Poly

module internal Premise =
    let unknowns (statement: Statement) : Poly list = [
        for name, _ in statement.Variables -> Poly.ofAtom (Unknown name)
    ]

    let bind (statement: Statement) (values: Poly list) : (string * Datum) list =
        List.map2 (fun (name, sort) value -> name, ofSort sort value) statement.Variables values

    /// A statement without abbreviations, at some values of its variables.
    let instance (extent: Extent) (statement: Statement) (values: Poly list) : Prop =
        let bound = bind statement values

        let inTurn (formulas: Formula list) (scope: Scope) : Prop =
            if formulas.IsEmpty then
                Prop.truth
            else
                prop scope (List.reduce (fun earlier next -> Connect(And, earlier, next)) formulas)

        let hypothesesNeed, hypotheses = within bound (inTurn statement.Hypotheses)

        let clausesNeed, clauses =
            within bound (fun scope -> Prop.all [ for clause in statement.Clauses -> prop scope clause.Formula ])

        let stillNeed = Prop.beyond hypotheses clausesNeed

        match extent with
        | Entire -> Prop.all [ hypothesesNeed; Prop.implies hypotheses (Prop.all [ stillNeed; clauses ]) ]
        | WhereDefined -> Prop.implies (Prop.all [ hypothesesNeed; hypotheses; stillNeed ]) clauses

    /// If the goal fails somewhere, it fails at a point where all of these are true: one with the least natural
    /// measure, or else any. So the measure needs no lower bound and need not be defined.
    let private induction (goal: Statement) (measure: Term) (values: Poly list) : Prop =
        let sizeAt (point: Poly list) : Poly = snd (within (bind goal point) (fun scope -> integer scope measure))
        let size = sizeAt values
        let isEarlier = Prop.all [ Prop.nonnegative size; Prop.less size (sizeAt (unknowns goal)) ]
        Prop.implies isEarlier (instance Entire goal values)

    let private integers (names: string list) (values: Poly list) : (string * Datum) list =
        List.zip names (List.map (ofSort Sort.Integer) values)

    /// Where the body returns, so does the call, with the same value. That is true of a recursion that never ends too.
    let private unfolding (head: Head) (arguments: Poly list) (values: (string * Datum) list) (body: Term) : Prop =
        let required, value = within values (fun scope -> integer scope body)
        Prop.implies required (Prop.all [ returns head arguments; Prop.equal (Poly.apply head arguments) value ])

    let private axiom (values: (string * Datum) list) (formula: Formula) : Prop =
        within values (fun scope -> prop scope formula) ||> Prop.implies

    let private definition (definitions: Definition list) (atom: Atom) : Prop =
        let self = Poly.ofAtom atom

        match atom with
        | Choice(condition, whenTrue, whenFalse) ->
            Prop.all [
                Prop.implies condition (Prop.equal self whenTrue)
                Prop.any [ condition; Prop.equal self whenFalse ]
            ]
        | Apply(Head.Quotient, [ top; bottom ]) ->
            let rest = Poly.subtract top (Poly.multiply bottom self)
            Prop.implies (Prop.less Poly.zero bottom) (Prop.all [ Prop.nonnegative rest; Prop.less rest bottom ])
        | Apply(Head.Power, arguments) -> axiom (integers (Axioms.parameters 2) arguments) Axioms.power
        | Apply(Head.BuiltIn symbol, arguments) ->
            Axioms.ofSymbol symbol |> Option.fold (fun _ -> axiom (operands symbol arguments)) Prop.truth
        | Apply(Head.Own name as head, arguments) ->
            let own = definitions |> List.find (fun each -> each.Function = name)
            unfolding head arguments (integers own.Parameters arguments) own.Body
        | Apply(Head.Series(operator, body) as head, (first :: last :: rest as arguments)) when
            operator.IsAdd || operator.IsMultiply
            ->
            let start, index = Poly.constant (if operator.IsAdd then 0I else 1I), last :: rest

            let required, term =
                within (integers (List.init index.Length seriesName) index) (fun scope -> integer scope body)

            let shorter = first :: Poly.subtract last Poly.one :: rest
            let step = (if operator.IsAdd then Poly.add else Poly.multiply) (Poly.apply head shorter) term
            let gives (value: Poly) : Prop = Prop.all [ returns head arguments; Prop.equal self value ]

            Prop.all [
                Prop.implies (Prop.less last first) (gives start)
                Prop.implies (Prop.all [ Prop.atMost first last; returns head shorter; required ]) (gives step)
            ]
        | _ -> Prop.truth

    let private value (symbol: Symbol) (arguments: bigint list) : Prop =
        try
            let result =
                Engine.call Engine.literal Limits.generous symbol [| for each in arguments -> Value.Integer each |]

            let call = Poly.apply (Head.BuiltIn symbol) (List.map Poly.constant arguments)
            Prop.equal call (Poly.constant (Value.integer result))
        with :? ObstacleException ->
            Prop.truth

    /// What a premise says in a deduction of the goal. `read` gives a theorem's statement and extent.
    let prop
        (read: 'Theorem -> Statement * Extent)
        (goal: Statement)
        (measure: Term option)
        (premise: Premise<'Theorem>)
        : Prop =
        match premise with
        | Premise.Instance(theorem, values) ->
            let statement, extent = read theorem

            // A name such as f means the same in both only if all their definitions agree.
            if statement.Definitions.IsEmpty || statement.Definitions = goal.Definitions then
                instance extent statement values
            else
                Prop.truth
        | Premise.Induction values -> measure |> Option.fold (fun _ size -> induction goal size values) Prop.truth
        | Premise.Definition atom -> definition goal.Definitions atom
        | Premise.Value(symbol, arguments) -> value symbol arguments
        | Premise.Congruence(head, left, right) ->
            Prop.implies
                (Prop.all (List.map2 Prop.equal left right))
                (Prop.equal (Poly.apply head left) (Poly.apply head right))
        | Premise.Product(x, e) ->
            Prop.implies (Prop.all [ Prop.nonnegative x; Prop.nonnegative e ]) (Prop.nonnegative (Poly.multiply x e))
        | Premise.Multiple(x, e) -> Prop.implies (Prop.equal e Poly.zero) (Prop.equal (Poly.multiply x e) Poly.zero)
