namespace Mersenne.Spec.Published

open System.Collections.Generic
open Mersenne.Spec
open Mersenne.Spec.Published

type internal Bindings = (string * Quantity) list

/// Evaluates a reading. Unlike `Interpreter` it has irrational numbers, power series and endless sums, and nothing to
/// prepare, since it meets a formula only a few dozen times. An instance belongs to one thread.
type internal Evaluator(reading: Reading, allowance: Allowance) =
    static let deepest = 300
    static let limits = { Limits.generous with Bits = Scalar.MostBits }

    let builtIns = Dictionary<Symbol, Value[] -> Value>()
    let calls = Dictionary<string * int * Quantity list, Quantity * string option>(HashIdentity.Structural)

    let expansions =
        Dictionary<Term, Dictionary<Quantity list, Quantity * int * string option> * string list>(
            HashIdentity.Reference
        )

    let dirichletSeries = Dictionary<Term * Quantity list, Dirichlet>(HashIdentity.Structural)
    let mutable depth, convention = 0, None

    /// What `work` gives, and the convention that it relied on.
    let tracked (work: unit -> Quantity) : Quantity * string option =
        let before = convention
        convention <- None

        try
            let result = work ()
            result, convention
        finally
            convention <- Option.orElse convention before

    let rec value (bindings: Bindings) (term: Term) : Quantity =
        allowance.Spend 1L

        match term with
        | Number number -> Quantity.ofInteger number
        | Variable name -> bindings |> List.find (fun (bound, _) -> bound = name) |> snd
        | Negate inner -> Quantity.negate (value bindings inner)
        | Binary(Divide, Invoke("log", [ number ]), Invoke("log", [ radix ])) ->
            match value bindings number, value bindings radix with
            | Constant number, Constant radix -> Constant(Scalar.logarithm allowance radix number)
            | number, radix ->
                Quantity.apply allowance Divide (Quantity.log allowance number) (Quantity.log allowance radix)
        | Binary(operator, left, right) ->
            match value bindings left with
            | Unlisted when operator <> Multiply -> Unlisted
            | known -> Quantity.apply allowance operator known (value bindings right)
        | If(condition, whenTrue, whenFalse) ->
            truth bindings condition
            |> Option.fold (fun _ isTrue -> value bindings (if isTrue then whenTrue else whenFalse)) Unlisted
        | Sum(index, first, last, body) -> gather bindings Add index first last body
        | Fold(Folding.Product, index, first, last, body) -> gather bindings Multiply index first last body
        | Invoke("coefficient", [ series; index ]) ->
            known bindings [ index ] (List.head >> Quantity.integer >> coefficient bindings series)
        | Invoke("dirichlet", [ series; index ]) ->
            known
                bindings
                [ index ]
                (List.head >> Quantity.integer >> Dirichlet.coefficient (dirichlet bindings series))
        | Invoke(("minimum" | "maximum" as name), [ Invoke(_, []) as index; first; last; body ]) ->
            known bindings [ first; last ] (fun limits ->
                let values = [
                    for at in Scalar.ceiling (Quantity.scalar limits[0]) .. Scalar.floor (Quantity.scalar limits[1]) ->
                        value bindings (Reading.replace index (Number at) body)
                ]

                extreme (if name = "minimum" then Symbol.Min else Symbol.Max) values)
        | Invoke(("ogf" | "egf" | "among" as name), [ Invoke(whole, []); argument ]) ->
            known bindings [ argument ] (fun given ->
                if name = "among" then
                    Primitives.among allowance reading.Listings[whole] (Quantity.integer given.Head)
                else
                    Primitives.generating allowance (name = "egf") reading.Listings[whole] given.Head)
        | Invoke("hypergeom", [ Invoke("parameters", upper); Invoke("parameters", lower); z ]) ->
            known bindings (z :: upper @ lower) (fun given ->
                Primitives.hypergeometric
                    allowance
                    (List.splitAt upper.Length (List.map Quantity.scalar given.Tail))
                    given.Head)
        | Invoke(name, arguments) -> known bindings arguments (invoke name)
        | Call(symbol, arguments) -> known bindings arguments (builtIn symbol)
        | _ -> invalidArg (nameof term) "No reading has such a term."

    and known (bindings: Bindings) (arguments: Term list) (apply: Quantity list -> Quantity) : Quantity =
        let values = List.map (value bindings) arguments

        if List.exists (fun (given: Quantity) -> given.IsUnlisted) values then
            Unlisted
        else
            apply values

    and extreme (symbol: Symbol) (values: Quantity list) : Quantity =
        if values.IsEmpty || List.contains Unlisted values then
            Unlisted
        else
            values |> List.reduce (fun left right -> builtIn symbol [ left; right ])

    and dirichlet (bindings: Bindings) (series: Term) : Dirichlet =
        let key = series, List.map (Variable >> value bindings) (Term.variables series)

        if not (dirichletSeries.ContainsKey key) then
            let number (term: Term) : Scalar = Quantity.scalar (value bindings term)
            dirichletSeries[key] <- DirichletTerms.expand allowance number series

        dirichletSeries[key]

    and invoke (name: string) (arguments: Quantity list) : Quantity =
        match
            reading.Definitions
            |> List.tryFind (fun own -> own.Function = name && own.Parameters.Length = arguments.Length)
        with
        | Some definition -> call definition arguments
        | None when reading.Listings.ContainsKey name -> Cells.find reading name true arguments
        | None ->
            match Library.find name with
            | Some definition -> call definition arguments
            | None -> Primitives.apply allowance name arguments

    and call (definition: Definition) (arguments: Quantity list) : Quantity =
        let key = definition.Function, allowance.SeriesLength, arguments

        match calls.TryGetValue key with
        | true, (result, relied) ->
            convention <- Option.orElse relied convention
            result
        | _ when allowance.SeriesLength > 0 && depth > min deepest (2 * allowance.SeriesLength + 8) ->
            convention <- Some "a continued fraction is cut off"
            Quantity.one
        | _ when depth > deepest -> Obstacle.undefined $"{definition.Function} does not stop calling itself"
        | _ ->
            depth <- depth + 1

            try
                let found = tracked (fun () -> value (List.zip definition.Parameters arguments) definition.Body)
                calls[key] <- found
                fst found
            finally
                depth <- depth - 1

    and builtIn (symbol: Symbol) (arguments: Quantity list) : Quantity =
        let isBelow (left: Scalar) (right: Scalar) : bool = Scalar.relates allowance Less left right

        match symbol, List.map Quantity.scalar arguments with
        | Symbol.Floor, [ number ] -> Quantity.ofInteger (Scalar.floor number)
        | Symbol.Ceiling, [ number ] -> Quantity.ofInteger (Scalar.ceiling number)
        | Symbol.Abs, [ number ] -> Constant(if isBelow number Scalar.zero then Scalar.negate number else number)
        | (Symbol.Min | Symbol.Max), [ left; right ] ->
            Constant(if isBelow left right = (symbol = Symbol.Min) then left else right)
        | Symbol.Factorial, [ Exact(Value.Fraction _) as number ] ->
            invoke "Gamma" [ Constant(Scalar.apply allowance Add number Scalar.one) ]
        | Symbol.Binomial, [ (Exact(Value.Fraction _) | Near _); _ ] -> invoke "binomial" arguments
        | _, scalars ->
            if symbol = Symbol.Binomial && isBelow scalars.Head Scalar.zero then
                convention <- Some "authors differ on a binomial coefficient with a negative top"

            if not (builtIns.ContainsKey symbol) then
                builtIns[symbol] <- Engine.call Engine.core limits symbol

            try
                let result = builtIns[symbol](Array.ofList (List.map Scalar.exact scalars))
                allowance.Spend(4L + Value.bits result / 8L)
                Constant(Exact result)
            with :? ObstacleException as problem when problem.Obstacle = Obstacle.Undefined && Calls.isSequence symbol ->
                Unlisted

    and gather
        (bindings: Bindings)
        (operator: Operator)
        (index: string)
        (first: Term)
        (last: Term)
        (body: Term)
        : Quantity =
        let termAt (at: bigint) : Quantity = value ((index, Quantity.ofInteger at) :: bindings) body

        let over (indices: bigint seq) : Quantity =
            use each = indices.GetEnumerator()
            let mutable total = if operator = Add then Quantity.zero else Quantity.one

            while not total.IsUnlisted && each.MoveNext() do
                total <- Quantity.apply allowance operator total (termAt each.Current)

            total

        let size (_: string, given: Quantity) : int =
            match given with
            | Constant(Exact(Value.Integer number)) -> int (min (abs number) 1000I)
            | _ -> 0

        let sureLast =
            if last = Reading.infinity && operator = Add && allowance.SeriesLength = 0 then
                vanishing bindings index first body
            else
                None

        known
            bindings
            (if last = Reading.infinity then first :: Option.toList sureLast else [ first; last ])
            (fun limits ->
                let start = Scalar.ceiling (Quantity.scalar limits.Head)

                match limits, body with
                | [ _ ], _ ->
                    let total, isGuess =
                        Endless.gather allowance operator (bindings |> List.map size |> List.fold max 0) start termAt

                    if isGuess then
                        convention <- Some "an endless sum is taken to end where its terms stay 0"

                    total
                | [ _; multiple ], If(condition, _, _) when
                    start.IsOne && (Formula.conjuncts condition).Head = Indices.divides (Variable index) last
                    ->
                    over (Classical.divisors allowance (Quantity.integer multiple))
                | _ -> over (seq { start .. Scalar.floor (Quantity.scalar (List.last limits)) }))

    /// The index after which the terms of an endless sum are 0, where their form shows it.
    and vanishing (bindings: Bindings) (index: string) (first: Term) (body: Term) : Term option =
        try
            match Vanishing.lastIndex index first body |> Option.map (value bindings) with
            | Some(Constant(Exact(Value.Integer last))) -> Some(Number last)
            | _ -> None
        with :? ObstacleException as problem when problem.Obstacle = Obstacle.Undefined ->
            None

    /// The series is expanded again, twice as far, whenever an index passes its order.
    and coefficient (bindings: Bindings) (series: Term) (index: bigint) : Quantity =
        if not (expansions.ContainsKey series) then
            expansions[series] <- Dictionary HashIdentity.Structural, Term.variables series

        let byValues, names = expansions[series]
        let key, wanted = List.map (Variable >> value bindings) names, int (max -1_000_000I (min index 1_000_000I))

        let expand (length: int) : Quantity * int * string option =
            let outer = allowance.SeriesLength
            allowance.Spend(int64 length)
            allowance.SeriesLength <- length

            try
                let result, relied = tracked (fun () -> value bindings series)
                byValues[key] <- result, length, relied
                byValues[key]
            finally
                allowance.SeriesLength <- outer

        let longest = reading.Listings.Values |> Seq.fold (fun most listing -> max most (listing.Listed.Length + 12)) 0

        let found, _, relied =
            match byValues.TryGetValue key with
            | true, (Expansion expanded, length, _) when wanted >= expanded.Order && length < wanted + 8 ->
                expand (
                    if wanted + 8 <= longest then
                        min longest (max (2 * length) (wanted + 8))
                    else
                        2 * wanted + 8
                )
            | true, earlier -> earlier
            | _ -> expand (max 16 (wanted + 8))

        convention <- Option.orElse relied convention

        match found with
        | Expansion expanded ->
            if wanted < expanded.Order && bigint wanted = index then
                Constant(Series.coefficient expanded wanted)
            else
                Unlisted
        | Constant _ when wanted <> 0 -> Quantity.zero
        | _ -> found

    /// A lone term goes first, since one that is not listed saves the other side. It must lie inside its table.
    and sides (bindings: Bindings) (left: Term) (right: Term) : (Scalar * Scalar) option =
        let isLone (term: Term) : bool =
            match term with
            | Invoke(name, _) -> reading.Listings.ContainsKey name
            | _ -> false

        let leading (term: Term) : Quantity =
            match term with
            | Invoke(name, indices) when isLone term -> known bindings indices (Cells.find reading name false)
            | _ -> value bindings term

        if isLone right && not (isLone left) then
            sides bindings right left |> Option.map (fun (second, first) -> first, second)
        else
            match leading left with
            | Unlisted -> None
            | first ->
                match value bindings right with
                | Unlisted -> None
                | second -> Some(Quantity.scalar first, Quantity.scalar second)

    and truth (bindings: Bindings) (formula: Formula) : bool option =
        match formula with
        | Compare(relation, left, right) ->
            sides bindings left right
            |> Option.map (fun (first, second) -> Scalar.relates allowance relation first second)
        | Not inner -> truth bindings inner |> Option.map not
        | Connect(And, left, right) ->
            truth bindings left
            |> Option.bind (fun isTrue -> if isTrue then truth bindings right else Some false)
        | Connect(Or, left, right) ->
            truth bindings left
            |> Option.bind (fun isTrue -> if isTrue then Some true else truth bindings right)
        | _ -> Obstacle.undefined "the condition is not understood"

    /// None if it needs a term that is not listed.
    member _.Truth(bindings: Bindings, formula: Formula) : bool option =
        convention <- None
        truth bindings formula

    member _.Sides(bindings: Bindings, left: Term, right: Term) : (Scalar * Scalar) option = sides bindings left right

    /// A convention, on which authors differ, that the latest `Truth` relied on.
    member _.Convention: string option = convention
