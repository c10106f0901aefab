namespace Mersenne.Spec

open System.Threading

type internal Audit = {
    Result: EntryResult
    Examples: WorkedCase list
    Sharpness: Sharpness list
    /// None for the audit of a single case.
    Strength: Strength option
}

module internal Audit =
    /// Each symbol of an entry, applied to variables, with its meaning.
    let meanings (entry: Entry) : (Term * string) list =
        let tests (formula: Formula) : Symbol list =
            let rec inside (formula: Formula) : Symbol list =
                match formula with
                | Test(symbol, _) -> [ symbol ]
                | Compare _ -> []
                | Not inner -> inside inner
                | Connect(_, left, right) -> inside left @ inside right

            inside formula

        let symbols (statement: Statement) : Symbol list = [
            yield! List.collect tests (Statement.formulas statement)
            for term in Statement.subterms statement do
                match term with
                | Call(symbol, _) -> symbol
                | If(condition, _, _) -> yield! tests condition
                | _ -> ()
        ]

        let familiar = [ Symbol.Floor; Symbol.Ceiling; Symbol.Abs; Symbol.Min; Symbol.Max; Symbol.Factorial ]

        [
            for symbol in entry.Parts |> List.collect (_.Statement >> symbols) |> List.distinct |> List.except familiar ->
                Call(symbol, List.map Variable (Signature.ofSymbol symbol).Names), (Signature.ofSymbol symbol).Meaning
        ]

    /// The same, as the paper writes each symbol.
    let glossary (entry: Entry) : (string * string) list = [
        for call, meaning in meanings entry -> Print.term Paper call, meaning
    ]

    /// The case that decides a failure, shown on what it failed on.
    let failingCase
        (settings: Settings)
        (result: EntryVerdict<'Warrant>)
        (interrupt: CancellationToken)
        : WorkedCase option =
        result.Counterexample
        |> Option.map (fun failure ->
            let index = result.Parts |> List.findIndex (LanguagePrimitives.PhysicalEquality result.Decisive.Value)
            let engine = Settings.engine settings result.Entry failure.Pass
            WorkedCase.explain engine result.Entry index (List.map snd failure.Values) interrupt)

    let private examples (settings: Settings) (result: EntryResult) (interrupt: CancellationToken) : WorkedCase list =
        let parts = List.indexed result.Entry.Parts

        let explain (index: int) (case: Value list) : WorkedCase =
            WorkedCase.explain settings.Core result.Entry index case interrupt

        match failingCase settings result interrupt with
        | Some failing when result.Outcome = Outcome.Erratum ->
            failing
            :: [
                for index, part in parts do
                    if part.Role.IsCorrected then
                        explain index (List.map snd failing.Values)
            ]
        | Some failing -> [ failing ]
        | None ->
            let index, part =
                parts
                |> List.tryFind (fun (_, part) -> not part.Statement.Variables.IsEmpty)
                |> Option.defaultValue parts.Head

            WorkedCase.choose settings.Core part.Statement interrupt
            |> Option.map (explain index)
            |> Option.toList

    /// After an interruption it holds only the evidence gathered so far.
    let run (settings: Settings) (entry: Entry) (interrupt: CancellationToken) : Audit =
        let bare = {
            Result = Runner.runOne settings entry interrupt
            Examples = []
            Sharpness = []
            Strength = None
        }

        try
            {
                bare with
                    Examples = examples settings bare.Result interrupt
                    Sharpness = Sharpness.measure settings entry interrupt
                    Strength = Some(Strength.measure settings entry interrupt)
            }
        with :? System.OperationCanceledException ->
            bare
