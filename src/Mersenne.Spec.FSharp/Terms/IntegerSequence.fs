namespace Mersenne.Spec

open System
open System.Threading

/// The integer values of a term in n. An instance belongs to one thread at a time.
type internal IntegerSequence(definitions: Definition list, term: Term, cancellation: CancellationToken) =
    static let latestOffset = 100

    let interpreter = Interpreter(Engine.core, Limits.generous, definitions, cancellation)
    let exact = interpreter.Term([ "n" ], term)

    let native =
        lazy
            (let compiled = Compiler.term Engine.core definitions "n" term
             compiled.Code, compiled.NewFallback(interpreter, cancellation))

    let findOffset () : int =
        // A recursion that starts at 1 never ends at 0, and the full depth would take seconds to show it.
        let shallow = { Limits.generous with Depth = 10_000L }
        let probe = Interpreter(Engine.core, shallow, definitions, cancellation).Term([ "n" ], term)

        let mayHaveValue (index: int) : bool =
            try
                probe [| Value.ofInt index |] |> ignore
                true
            with :? ObstacleException as problem ->
                problem.Obstacle = Obstacle.TooLarge

        List.tryFind mayHaveValue [ 0..latestOffset ] |> Option.defaultValue 0

    let firstTerms: bigint option =
        definitions
        |> List.tryPick (fun definition ->
            match definition.Body with
            | Piecewise clauses when term = Invoke(definition.Function, [ Variable "n" ]) -> clauses.LeastIndex
            | _ -> None)

    let offset = lazy (firstTerms |> Option.defaultWith (findOffset >> bigint))

    /// The sequence, or a message with a caret under the fault.
    static member Parse(text: string, cancellation: CancellationToken) : Result<IntegerSequence, string> =
        match ClaimText.parseSequence text with
        | Ok(definitions, term) -> Ok(IntegerSequence(definitions, term, cancellation))
        | Error problem -> Error(ParseError.render problem)

    /// The least index of a definition by clauses, or else the first index from 0 on that has a term. For a built-in
    /// sequence this is its offset in the OEIS.
    member _.Offset: bigint = offset.Value

    /// The A-number, or else the formula.
    member _.Name: string =
        match term with
        | Call(symbol, [ Variable _ ]) when Tokens.isANumber (Signature.ofSymbol symbol).Spelling ->
            (Signature.ofSymbol symbol).Spelling
        | _ -> Print.term Plain term

    /// The formula with n + shift in place of n.
    member _.Shifted(shift: bigint) : string =
        let index = Binary((if shift.Sign < 0 then Subtract else Add), Variable "n", Number(abs shift))
        Print.term Plain (Term.substitute (Map [ "n", index ]) term)

    /// Raises `ObstacleException` at once if the terms up to `last` need a table that would outgrow memory.
    member _.Reserve(last: bigint) : unit =
        Interpreter.tableRefusal definitions [ "n", Value.Integer last ] [ term ]
        |> Option.iter Obstacle.tooLarge

    /// Raises `ObstacleException` where there is no integer term.
    member _.At(index: bigint) : bigint =
        match exact [| Value.Integer index |] with
        | Value.Integer value -> value
        | other -> Obstacle.undefined $"{Value.brief other} is not an integer"

    /// Computes terms from `first` on with compiled 64-bit code, and says how many it could. `At` decides the next one.
    member _.Fill(first: int64, values: Span<int64>) : int =
        let code, fallback = native.Value
        let mutable count = 0

        try
            while count < values.Length do
                values[count] <- code.Invoke(fallback, Checked.(+) first (int64 count))
                count <- count + 1
        with _ ->
            cancellation.ThrowIfCancellationRequested()

        count
