/// Every function of the core against its definition, and against the local rule that defines it.
module internal Mersenne.Spec.Conformance

open Mersenne.Spec.Entry
open Mersenne.Spec.Symbols
open Mersenne.Spec.Operators

/// That the core agrees with the definition on the symbol's whole domain.
let agreement (symbol: Symbol) : Statement =
    let signature = Signature.ofSymbol symbol
    let names = signature.Names
    let variables = List.zip names signature.Parameters
    let arguments = List.map Variable names
    let expected = ByDefinition(Call(symbol, arguments))

    let hypotheses = [
        for name, parameter in variables do
            for least in Option.toList parameter.Least -> Compare(AtLeast, Variable name, Number(bigint least))
        for restriction in Option.toList (BuiltIn.ofSymbol symbol).Restriction -> restriction.Stated arguments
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
            Hints =
                if signature.Parameters = [ Parameter.Word; Parameter.Word ] then
                    [ names[1], arguments[0] ]
                else
                    []
    }

/// The symbol whose `agreement` a statement is.
let subject (statement: Statement) : Symbol option =
    Statement.subterms statement
    |> List.tryPick (fun term ->
        match term with
        | ByDefinition(Call(symbol, _)) -> Some symbol
        | _ -> None)

let private localRules (symbol: Symbol) (entry: Entry) : Entry =
    match symbol with
    | Symbol.BinaryCount ->
        entry
        |> forAll <@ fun n -> n >= 3I @>
        |> states "increment" <@ fun n -> Z(n + 1I) - Z n = chiJbar n @>
        |> states "Conolly's recurrence" <@ fun n -> Z n = Z(n - Z(n - 1I)) + Z(n - 1I - Z(n - 2I)) @>
    | Symbol.Conolly ->
        entry
        |> forAll <@ fun n -> n >= 3I @>
        |> states "recurrence" <@ fun n -> z n = z (n - z (n - 1I)) + z (n - 1I - z (n - 2I)) @>
    | Symbol.Tau ->
        entry
        |> forAll <@ fun h xi -> h >= 0I && inZ xi @>
        |> states "recurrence" <@ fun h xi -> tau h (xi + Omega h) - tau h xi = sigma h xi @>
    | _ -> entry

/// The symbols that the core implements, by their name in the claim language.
let functions () : (string * Symbol list) list =
    Signature.all.Value
    |> List.filter (fun symbol -> (BuiltIn.binding symbol).IsSome)
    |> List.groupBy (fun symbol -> (Signature.ofSymbol symbol).Spelling)

/// Every function that is bound to the core has an entry here.
let entries () : Entry list = [
    for spelling, symbols in functions () do
        let method = (BuiltIn.binding symbols.Head).Value.Force()
        let empty = create EntryKind.Conformance $"core.{spelling}" $"core:{spelling}" method.Name

        symbols
        |> List.fold (fun entry symbol -> entry |> withPart (agreement symbol) |> localRules symbol) empty
]
