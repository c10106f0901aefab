/// The audit of one case that a user gives.
module internal Mersenne.Spec.SingleCase

open System.Threading

let private read (name: string) (sort: Sort) (text: string) : Result<Value, string> =
    let digits = text.Trim().Trim([| '"'; '\''; '‘'; '’' |]).Replace("ε", "")

    let evaluated () : Result<Value, string> =
        match ClaimText.parseExpression text with
        | Error problem -> Error $"In the value of {name}: {ParseError.render problem}"
        | Ok(definitions, term) ->
            try
                Ok(Interpreter(Engine.core, Limits.generous, definitions, CancellationToken.None).Term ([], term) [||])
            with :? ObstacleException as error ->
                Error $"The value of {name} cannot be computed: {error.Message}."

    let isPlainWord = sort = Sort.Word && String.forall System.Char.IsAsciiDigit digits

    (if isPlainWord then Ok(Value.Word digits) else evaluated ())
    |> Result.bind (fun value ->
        match sort, value with
        | Sort.Integer, Value.Integer _ -> Ok value
        | Sort.Integer, Value.Word word -> Ok(Value.Integer(Mersenne.Core.MersenneWord.Parse<bigint>(word).Value))
        | Sort.Integer, _ -> Error $"{name} must be an integer, not {Value.brief value}."
        | Sort.Word, Value.Word word when Definitions.Words.isAdmissible word -> Ok value
        | Sort.Word, _ -> Error $"{name} must be a Mersenne word: the digits 0, 1 and 2, with only zeros after a 2.")

let private spelling (name: string) : string =
    [ "mu"; "xi"; "l" ]
    |> List.tryFind (fun plain -> Print.term Paper (Variable plain) = name)
    |> Option.defaultValue name

/// The parts whose variables are all given, which together must use every given one.
let private partsFor (entry: Entry) (given: string list) : Result<Part list, string> =
    let names (part: Part) : string list = List.map fst part.Statement.Variables
    let known = entry.Parts |> List.collect names |> List.distinct

    let chosen =
        entry.Parts
        |> List.filter (fun part -> not (names part).IsEmpty && (List.except given (names part)).IsEmpty)

    let listed: string list -> string = String.concat ", "

    match
        List.except known given,
        List.except (List.collect names chosen) given,
        List.countBy id given |> List.tryFind (snd >> (<) 1)
    with
    | _, _, Some(repeated, _) -> Error $"The variable {repeated} is given twice."
    | unknown :: _, _, _ when known.IsEmpty -> Error $"{entry.Id} has no variable {unknown}, or any other."
    | unknown :: _, _, _ -> Error $"{entry.Id} has no variable {unknown}. Its variables are {listed known}."
    | _, unused :: _, _ ->
        let missing =
            entry.Parts
            |> List.map names
            |> List.filter (List.contains unused)
            |> List.map (List.except given)
            |> List.minBy List.length

        Error $"A value is missing for {listed missing}. Add --at {missing.Head}=VALUE."
    | _ -> Ok chosen

let private evidence
    (settings: Settings)
    (entry: Entry)
    (part: Part)
    (case: Value[])
    (interrupt: CancellationToken)
    : Evidence =
    let domain = Domain.ofStatement part.Statement

    let search (pass: Pass) : Search =
        let judge = Judge(Settings.engine settings entry pass, Limits.generous, domain.Statement, interrupt)

        let native () : RowRunner =
            RowRunner(domain, judge, Some(Compiler.sweep settings.Core domain.Statement), interrupt)

        let judgement =
            match judge.Decide case with
            | Judgement.Passed _ when pass = Pass.Exhaustive && native().WidthsDisagree case ->
                Judgement.Failed Fault.WidthsDisagree
            | other -> other

        // The smaller cases were not evaluated.
        Search.create pass [ { Judgement.tally case [] judgement with Gap = Some [] } ] Ending.Bounded

    // The literal definitions are quadratic in a word's length.
    let isSmall = case |> Array.forall (fun value -> Value.bits value <= 4096L)

    {
        Searches = List.map search (if isSmall then [ Pass.Definitions; Pass.Exhaustive ] else [ Pass.Exhaustive ])
        Proof = None
    }

let audit
    (settings: Settings)
    (entry: Entry)
    (assignments: (string * string) seq)
    (interrupt: CancellationToken)
    : Result<Audit, string> =
    let given = [ for name, text in assignments -> spelling name, text ]

    let withValues (parts: Part list) : Result<Audit, string> =
        let values =
            parts
            |> List.collect _.Statement.Variables
            |> List.distinct
            |> List.map (fun (name, sort) -> name, read name sort (Map given).[name])

        match
            values
            |> List.tryPick (function
                | _, Error message -> Some message
                | _ -> None)
        with
        | Some message -> Error message
        | None ->
            let caseOf (part: Part) : Value list = [
                for name, _ in part.Statement.Variables -> (Map values)[name] |> Result.defaultWith failwith
            ]

            let work (parts: Part list) : Entry * WorkedCase list =
                let narrowed = {
                    entry with
                        Parts = [ for part in parts -> { part with Statement = { part.Statement with Regions = [] } } ]
                }

                narrowed,
                parts
                |> List.mapi (fun index part -> WorkedCase.explain settings.Core narrowed index (caseOf part) interrupt)

            // A case need only meet the hypotheses of one part.
            let inside =
                List.zip parts (snd (work parts))
                |> List.filter (fun (_, worked) -> not worked.Judgement.IsOutside)
                |> List.map fst

            let narrowed, examples = work (if inside.IsEmpty then parts else inside)

            let found = [
                for part in narrowed.Parts ->
                    evidence settings narrowed part (Array.ofList (caseOf part)) interrupt, None
            ]

            let result = EntryResult.assemble settings narrowed found

            let reason =
                match examples.Head.Judgement with
                | Judgement.Outside at when result.Outcome.IsInconclusive ->
                    Some(Reason.Outside narrowed.Parts.Head.Statement.Hypotheses[at])
                | _ -> result.Reservation

            match
                examples
                |> List.map _.Judgement
                |> List.choose (function
                    | Judgement.Skipped why -> Some why
                    | _ -> None)
            with
            | why :: _ when examples |> List.forall _.Judgement.IsSkipped -> Error $"This case is too large: {why}."
            | _ ->
                Ok {
                    Result = { result with Reservation = reason }
                    Examples = examples
                    Sharpness = []
                    Strength = None
                }

    partsFor entry (List.map fst given) |> Result.bind withValues
