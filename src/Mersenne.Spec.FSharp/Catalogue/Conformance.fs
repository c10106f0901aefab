/// Every function of the core against its definition, and against the local rule that defines it.
module internal Mersenne.Spec.Conformance

open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

let parameterNames (symbol: Symbol) : string list =
    let signature = Signature.ofSymbol symbol

    match signature.Parameters with
    | _ when symbol.IsEvolve -> [ "t"; "row" ]
    | [ Parameter.Level _ ] when signature.Template.Contains "<0>" -> [ "h" ]
    | [ Parameter.Level _; Parameter.Position ] -> [ "h"; "xi" ]
    | [ Parameter.Word; Parameter.Word ] -> [ "u"; "v" ]
    | [ Parameter.Integer; Parameter.Integer ] -> [ "a"; "b" ]
    | parameters ->
        parameters
        |> List.map (fun kind ->
            if kind.IsWord then "x"
            elif kind.IsLevel || kind.IsRow then "l"
            else "r")

/// That the core agrees with the definition on the symbol's whole domain.
let agreement (symbol: Symbol) : Statement =
    let signature = Signature.ofSymbol symbol
    let names = parameterNames symbol
    let variables = List.zip names signature.Parameters
    let arguments = List.map Variable names
    let expected = ByDefinition(Call(symbol, arguments))

    let hypotheses = [
        for name, parameter in variables do
            match parameter with
            | Parameter.From least
            | Parameter.Level least -> Compare(AtLeast, Variable name, Number(bigint least))
            | _ -> ()
        match symbol with
        | Symbol.FixedWordOf -> yield! (Quoted.forAll <@ fun l r -> r <= pow2 (l + 1I) - 2I @>).Hypotheses
        | Symbol.Concat -> Test(Symbol.CanConcat, arguments)
        | Symbol.Successor
        | Symbol.Coordinate -> Test(Symbol.IsNonbinary, arguments)
        | _ -> ()
    ]

    let clause = {
        Name = "agrees with the definition"
        Formula =
            if signature.Returns = Returns.Truth then
                Connect(Iff, Test(symbol, arguments), Compare(Equal, expected, Number 1I))
            else
                Compare(Equal, Call(symbol, arguments), expected)
    }

    {
        Statement.empty with
            Variables =
                variables |> List.map (fun (name, kind) -> name, (if kind.IsWord then Sort.Word else Sort.Integer))
            Hypotheses = hypotheses
            Clauses = [ clause ]
            Regions = Regions.ofClause clause
            Hints = if names = [ "u"; "v" ] then [ "v", Variable "u" ] else []
    }

let private localRules (spelling: string) (entry: Entry) : Entry =
    match spelling with
    | "Z" ->
        entry
        |> forAll <@ fun n -> n >= 3I @>
        |> states "increment" <@ fun n -> Z(n + 1I) - Z n = chiJbar n @>
        |> states "Conolly's recurrence" <@ fun n -> Z n = Z(n - Z(n - 1I)) + Z(n - 1I - Z(n - 2I)) @>
    | "z" ->
        entry
        |> forAll <@ fun n -> n >= 3I @>
        |> states "recurrence" <@ fun n -> z n = z (n - z (n - 1I)) + z (n - 1I - z (n - 2I)) @>
    | "tau" ->
        entry
        |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
        |> states "recurrence" <@ fun h xi -> tau h (xi + Omega h) - tau h xi = sigma h xi @>
    | _ -> entry

/// The symbols that the core implements, by their name in the claim language.
let functions () : (string * Symbol list) list =
    Signature.all.Value
    |> List.filter (fun symbol -> (Engine.core.Native symbol).IsSome)
    |> List.groupBy (fun symbol -> (Signature.ofSymbol symbol).Spelling)

let entries () : Entry list = [
    for spelling, symbols in functions () do
        let method = (Engine.core.Native symbols.Head).Value.Method
        let owner = (nonNull method.DeclaringType).Name.Split('`')[0]

        let entry =
            create
                EntryKind.Conformance
                $"core.{spelling}"
                $"core:{spelling}"
                (owner + "." + method.Name.Replace("get_", ""))

        symbols
        |> List.fold (fun entry symbol -> withPart (agreement symbol) entry) entry
        |> localRules spelling
]
