namespace Mersenne.Spec

open System.Threading

/// The nearest claim to a refuted one that the same search does not refute.
type internal Suggestion = {
    /// Such as "from n ≥ 1" or "with A046699(n + 1)".
    Change: string
    Result: EntryResult
}

/// One way in which a candidate differs from the claim.
[<RequireQualifiedAccess>]
type private Amendment =
    | Reworded of description: string
    | StartsLater of variable: string * bound: Formula

module internal Suggestion =
    [<Literal>]
    let private MostCandidates = 300

    [<Literal>]
    let private MostFullSearches = 3

    let private withFormula (statement: Statement) (formula: Formula) : Statement = {
        statement with
            Clauses = [ { statement.Clauses.Head with Formula = formula } ]
    }

    let private callee (term: Term) : (bool * string) option =
        match term with
        | Call(symbol, _) when (List.last (Signature.ofSymbol symbol).Parameters).IsFrom ->
            Some(false, (Signature.ofSymbol symbol).Spelling)
        | Invoke(name, _ :: _) -> Some(true, name)
        | _ -> None

    /// Every call of one function with its index moved, as when a formula was written for another offset.
    let private shiftedOffsets (formula: Formula) : (string * Formula) list =
        let calls (formula: Formula) (wanted: bool * string) : Term list =
            Formula.terms formula
            |> List.collect Term.subterms
            |> List.filter (callee >> (=) (Some wanted))
            |> List.distinct

        let rec shift (wanted: bool * string) (amount: int) (term: Term) : Term =
            let moveLast (arguments: Term list) : Term list =
                List.updateAt (arguments.Length - 1) (Offset.add amount (List.last arguments)) arguments

            match Term.mapChildren (shift wanted amount) term with
            | Call(symbol, arguments) when callee term = Some wanted -> Call(symbol, moveLast arguments)
            | Invoke(name, arguments) when callee term = Some wanted -> Invoke(name, moveLast arguments)
            | other -> other

        [
            for amount in [ 1; -1; 2; -2 ] do
                for wanted in
                    Formula.terms formula
                    |> List.collect Term.subterms
                    |> List.choose callee
                    |> List.distinct
                    |> List.sortBy fst do
                    let changed = Formula.mapTerms (shift wanted amount) formula
                    "with " + String.concat " and " (calls changed wanted |> List.map (Print.term Plain)), changed
        ]

    /// "a = b + 1 mod 2" is read as an equation with a remainder, and was most likely meant as a congruence.
    let private asCongruence (formula: Formula) : (string * Formula) list =
        let rec trailing (term: Term) : (Term * Term) option =
            match term with
            | Binary(Modulo, dividend, modulus) -> Some(dividend, modulus)
            | Binary((Add | Subtract) as operator, first, last) ->
                trailing last |> Option.map (fun (rest, modulus) -> Binary(operator, first, rest), modulus)
            | Negate operand -> trailing operand |> Option.map (fun (rest, modulus) -> Negate rest, modulus)
            | _ -> None

        match formula with
        | Compare((Equal | NotEqual) as relation, left, right) -> [
            for whole, modulus in Option.toList (trailing right) do
                let reduced (side: Term) : Term =
                    match side with
                    | Binary(Modulo, _, own) when own = modulus -> side
                    | _ -> Binary(Modulo, side, modulus)

                $"as a congruence modulo {Print.term Plain modulus}", Compare(relation, reduced left, reduced whole)
          ]
        | _ -> []

    let private saysSomething (formula: Formula) : bool =
        Formula.conjuncts formula
        |> List.forall (fun link ->
            match link with
            | Compare(_, left, right) -> left <> right
            | _ -> not link.IsNot)

    /// An inequality with another coefficient is a different claim, and often true for no good reason.
    let private keepsScale (original: Formula) (changed: Formula) : bool =
        let coefficients (formula: Formula) : bigint list = [
            for term in Formula.terms formula |> List.collect Term.subterms do
                match term with
                | Binary((Multiply | Power), Number factor, _)
                | Binary((Multiply | Divide), _, Number factor) -> factor
                | _ -> ()
        ]

        let isEquation (link: Formula) : bool =
            match link with
            | Compare(relation, _, _) -> relation = Equal
            | _ -> false

        List.forall isEquation (Formula.conjuncts original) || coefficients original = coefficients changed

    /// The statement with one constant lower bound raised just past a counterexample that is near it.
    let private startsLater
        (statement: Statement)
        (failure: Counterexample)
        (furthest: bigint)
        : (Amendment * Statement) list = [
        for at, hypothesis in List.indexed statement.Hypotheses do
            match Domain.asBound statement hypothesis with
            | Some(name, (AtLeast | Greater), (Number _ | Negate(Number _))) ->
                let value = Value.integer (Map failure.Values).[name]
                let raised = Compare(AtLeast, Variable name, Offset.add 1 (Number value))

                if value <= furthest then
                    Amendment.StartsLater(name, raised),
                    { statement with Hypotheses = List.updateAt at raised statement.Hypotheses }
            | _ -> ()
    ]

    /// A later start replaces an earlier one of the same variable.
    let private amend (earlier: Amendment list) (amendment: Amendment) : Amendment list =
        let isReplaced (old: Amendment) : bool =
            match old, amendment with
            | Amendment.StartsLater(one, _), Amendment.StartsLater(other, _) -> one = other
            | _ -> false

        List.filter (isReplaced >> not) earlier @ [ amendment ]

    let private describe (amendment: Amendment) : string =
        match amendment with
        | Amendment.Reworded description -> description
        | Amendment.StartsLater(_, bound) -> $"from {Print.formula Paper bound}"

    let private isEndless (failure: Counterexample) : bool =
        match failure.Fault with
        | Fault.Blocked(Obstacle.Endless, _) -> true
        | _ -> false

    /// Candidates are screened for a little longer than the claim may be searched.
    let private search
        (settings: Settings)
        (refuted: EntryVerdict<'Warrant>)
        (interrupt: CancellationToken)
        : Suggestion option =
        let part = refuted.Entry.Parts.Head
        let original = { part.Statement with Regions = [] }
        let formula = original.Clauses.Head.Formula
        use screening = CancellationTokenSource.CreateLinkedTokenSource interrupt

        screening.CancelAfter(
            defaultArg settings.Time (System.TimeSpan.FromMinutes 1.0) + System.TimeSpan.FromSeconds 5.0
        )

        let rec survivors (change: Amendment list) (raises: int) (statement: Statement) : (string * Statement) seq =
            seq {
                let result = Trial.screen settings part statement screening.Token

                match result.Counterexample with
                | None when result.Outcome <> Some Outcome.Inconclusive ->
                    String.concat " " (List.map describe change), statement
                | Some failure when raises > 0 && failure.IsLeast ->
                    for start, later in startsLater statement failure 1000I do
                        yield!
                            survivors
                                (amend change start)
                                (if statement.Variables.Length = 1 then raises - 1 else raises / 4)
                                later
                | _ -> ()
            }

        let rewordings =
            asCongruence formula
            @ shiftedOffsets formula
            @ [ for changed in NearMiss.variants formula -> $"as {Print.formula Plain changed}", changed ]
            |> List.filter (fun (_, changed) -> saysSomething changed && keepsScale formula changed)
            |> List.distinctBy snd
            |> List.truncate MostCandidates

        let candidates =
            seq {
                yield! survivors [] 20 original

                for raises in (if refuted.Outcome = Outcome.Refuted then [ 0; 2 ] else []) do
                    for change, changed in rewordings do
                        yield! survivors [ Amendment.Reworded change ] raises (withFormula original changed)
            }

        let confirm (change: string, statement: Statement) : Suggestion option =
            let result =
                Runner.runOne settings (Runner.claim refuted.Entry.Id (Print.claim statement) statement) interrupt

            if result.Outcome <= Outcome.Holds then
                Some { Change = change; Result = result }
            else
                None

        try
            candidates
            |> Seq.filter (snd >> (<>) original)
            |> Seq.distinctBy snd
            |> Seq.truncate MostFullSearches
            |> Seq.tryPick confirm
        with :? System.OperationCanceledException ->
            None

    /// A claim with an undefined term can only be started later. A shard leaves the suggestion to the merge.
    let find (settings: Settings) (result: EntryVerdict<'Warrant>) (interrupt: CancellationToken) : Suggestion option =
        if
            result.Counterexample |> Option.exists (fun failure -> not (isEndless failure))
            && settings.Shard.Count = 1
        then
            search settings result interrupt
        else
            None
