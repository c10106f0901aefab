namespace Mersenne.Spec

open System.Collections.Generic

/// Rewrites `f(n) mod m`, for a recurrence that only adds and multiplies its own terms, as a recurrence on residues.
/// Those stay small however large the terms grow. Where the rewritten term has a value, the original has the same one.
type internal Residues(recurrences: Recurrences, constant: Term -> bigint option) =
    let derived = Dictionary<string, Definition option>()

    let callsRecurrence (term: Term) : bool =
        Term.subterms term
        |> List.exists (fun part ->
            match part with
            | Invoke(name, _) -> not (derived.ContainsKey name) && recurrences.IsRecursive(recurrences.Position name)
            | _ -> false)

    /// Congruent to the term. Each operand passes through `mod`, which has no value on a fraction.
    let rec congruent (modulus: bigint) (term: Term) : Term =
        let inner = congruent modulus
        let reduced (operand: Term) : Term = Binary(Modulo, operand, Number modulus)

        match term with
        | Negate operand -> Negate(inner operand)
        | Binary((Add | Subtract) as operator, left, right) -> Binary(operator, inner left, inner right)
        | Binary(Multiply, left, right) -> reduced (Binary(Multiply, inner left, inner right))
        | Binary(Power, radix, Number exponent) when exponent.Sign >= 0 ->
            reduced (Binary(Power, inner radix, Number exponent))
        | If(condition, whenTrue, whenFalse) -> If(condition, inner whenTrue, inner whenFalse)
        | Sum(index, first, last, summand) -> Sum(index, first, last, inner summand)
        | Invoke(name, arguments) when recurrences.IsRecursive(recurrences.Position name) ->
            Invoke(derive modulus (recurrences.At(recurrences.Position name)), arguments)
        | _ -> reduced term

    and derive (modulus: bigint) (definition: Definition) : string =
        let name = $"({definition.Function} mod {modulus})"
        let residue (term: Term) : Term = Binary(Modulo, congruent modulus term, Number modulus)

        if derived.TryAdd(name, None) then
            let body =
                match definition.Body with
                // Clauses that disagree could have the same residue.
                | Piecewise clauses when Clauses.areDisjoint clauses ->
                    Piecewise {
                        clauses with
                            Pieces = [ for condition, value in clauses.Pieces -> condition, residue value ]
                    }
                | other -> residue other

            derived[name] <- Some { definition with Function = name; Body = body }

        name

    let rec rewrite (term: Term) : Term =
        match term with
        | Binary(Modulo, operand, right) when callsRecurrence operand ->
            match constant right with
            | Some modulus when modulus.Sign > 0 && modulus.GetBitLength() < 64L ->
                Binary(Modulo, congruent modulus operand, Number modulus)
            | _ -> Term.mapChildren rewrite term
        | _ -> Term.mapChildren rewrite term

    member _.Rewrite(term: Term) : Term = rewrite term

    /// The definitions that the rewritten terms need. None if nothing is gained, since the full terms are needed anyway.
    member _.Definitions: Definition list option =
        let added = derived.Values |> Seq.choose id |> List.ofSeq

        if added.IsEmpty || List.exists (_.Body >> callsRecurrence) added then
            None
        else
            Some(recurrences.Definitions @ added)
