/// A text may define popcount, and still reach the built-in as A000120. Printed, the two need different names.
module internal Mersenne.Spec.Shadows

let private spellingsIn (term: Term) : string list =
    match term with
    | Call(Symbol.Factorial, _) -> []
    | Call(symbol, _) -> [ (Signature.ofSymbol symbol).Spelling ]
    | _ -> []

let private rename (before: string) (after: string) (statement: Statement) : Statement =
    let renamed (name: string) : string = if name = before then after else name

    let rec inTerm (term: Term) : Term =
        match Term.mapChildren inTerm term with
        | Invoke(name, arguments) -> Invoke(renamed name, arguments)
        | Piecewise clauses -> Piecewise { clauses with Owner = renamed clauses.Owner }
        | other -> other

    let inDefinition (definition: Definition) : Definition = {
        definition with
            Function = renamed definition.Function
            Body = inTerm definition.Body
    }

    {
        Statement.mapTerms inTerm statement with
            Definitions = List.map inDefinition statement.Definitions
    }

/// The statement with a prime after each of its own functions that has the name of a built-in that it calls.
let lift (note: Assumption -> unit) (statement: Statement) : Statement =
    let own = statement.Definitions |> List.map _.Function

    match List.filter Names.isBuiltIn own with
    | [] -> statement
    | shadowing ->
        let terms = Statement.subterms statement @ (statement.Definitions |> List.collect (_.Body >> Term.subterms))
        let called = List.collect spellingsIn terms
        // The printer writes floor around a log2 inside a ceiling.
        let printed =
            if List.contains "log2" called && List.contains "ceil" called then
                "floor" :: called
            else
                called

        let taken = own @ List.collect Term.variables terms

        let apart (sofar: Statement) (name: string) : Statement =
            let primed = Names.fresh taken name
            note (Assumption.Renamed(name, primed))
            rename name primed sofar

        shadowing |> List.filter (fun name -> List.contains name printed) |> List.fold apart statement
