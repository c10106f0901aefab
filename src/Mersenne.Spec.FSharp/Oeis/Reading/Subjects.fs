namespace Mersenne.Spec.Published

open System.Collections.Generic
open Mersenne.Spec
open Mersenne.Spec.Published

/// The sequences, tables and standard functions that one reading calls.
type internal Subjects(choices: Choices, source: Source, assertion: Assertion) =
    let listings = Dictionary<string, Listing>()
    let mutable layout: TableLayout option = None

    let isAbsent (name: string) : bool =
        Token.isANumber name && name <> source.Own.Sequence && (source.Find name).IsNone

    /// The standard function that stands in for an entry that was not given.
    let standIn (name: string) (arity: int) : string option =
        Vocabulary.functionOf name arity |> Option.filter (fun _ -> isAbsent name)

    let missing (name: string) : Listing =
        let isMissing (other: string, inner: Token list) : bool =
            isAbsent other && (standIn other (Token.split (Sign ",") inner).Length).IsNone

        let all = name :: (Token.calls assertion.Relation |> List.filter isMissing |> List.map fst) |> List.distinct

        Token.unread
            $"""it needs {String.concat ", " all}, which {if all.Length = 1 then "was" else "were"} not given"""

    let listed (name: string) : string =
        let isOwn = name = "a" || name = "T" || name = source.Own.Sequence
        let listing = if isOwn then Some source.Own else source.Find name
        listings[name] <- listing |> Option.defaultWith (fun () -> missing name)
        name

    let sequence (name: string) (index: Term) : Term =
        match source.BuiltIn, Names.symbolsNamed name with
        | Some symbol, _ when name = "a" || name = source.Own.Sequence -> Call(symbol, [ index ])
        | _, symbol :: _ when name <> "a" && name <> source.Own.Sequence -> Call(symbol, [ index ])
        | _ -> Invoke(listed (if name = source.Own.Sequence then "a" else name), [ index ])

    /// A single cell is in some layout by chance, so it gets only those that the entry's name suggests.
    let layouts (arguments: Term list) : TableLayout list =
        let named, others =
            TableLayout.likely source.Own.FirstIndex
            |> List.partition (fun one -> (one.Direction = Direction.Rows) <> source.IsArray)

        if List.isEmpty (List.collect Term.variables arguments) then
            named |> List.filter (fun one -> one.FirstColumn = named.Head.FirstColumn)
        else
            named @ others

    let table (name: string) (arguments: Term list) : Term =
        choices.Doubt "the layout of a table is a guess"

        if Token.isANumber name && name <> source.Own.Sequence then
            Invoke(listed name, arguments)
        else
            if Option.isNone layout then
                layout <- Some(choices.Among(layouts arguments))

            Invoke(listed "T", arguments)

    member _.Call(name: string, arguments: Term list) : Term =
        let name = defaultArg (standIn name arguments.Length) name

        match arguments with
        | [ index ] when Token.isSequence name -> sequence name index
        | [ _; _ ] when Token.isANumber name || (source.IsTable && Chains.isTableName name) -> table name arguments
        | _ ->
            Calls.standard choices name arguments
            |> Option.defaultWith (fun () -> Token.unread $"the function {name} is not known")

    /// The entry's own generating function.
    member _.Generating(argument: Term) : Term =
        let kind = if assertion.Series = Some Generating.Exponential then "egf" else "ogf"
        let whole = Invoke(kind, [ Invoke(listed "a", []); argument ])

        if source.Own.FirstIndex.IsZero then
            whole
        else
            choices.Doubt "the series may have terms before the offset"
            let shifted = Binary(Divide, whole, Binary(Power, argument, Number source.Own.FirstIndex))
            choices.Always("gf", [ whole; Binary(Add, Number 1I, whole); shifted ])

    /// A sequence as a whole, for a function that takes one.
    member _.Whole(name: string) : Term = Invoke(listed name, [])

    member _.Listings: Map<string, Listing> = Map [ for pair in listings -> pair.Key, pair.Value ]
    member _.Layout: TableLayout option = layout
