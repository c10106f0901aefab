/// Writes a deduction as a problem for an outside solver. Products are true products there, and functions are
/// uninterpreted.
module internal Mersenne.Spec.Deducing.SmtLib

open System
open Mersenne.Spec

let private list (items: string list) : string = "(" + String.concat " " items + ")"

let private joined (operator: string) (empty: string) (items: string list) : string =
    match items with
    | [] -> empty
    | [ single ] -> single
    | _ -> list (operator :: items)

/// Every name has a dot or a dollar sign, which no word of SMT-LIB has.
let private symbol (name: string) : string =
    name
    |> String.collect (fun letter -> if Char.IsAsciiLetterOrDigit letter then string letter else $"_{int letter:x}_")

let private comment (text: string) : string =
    "; " + String.map (fun letter -> if Char.IsControl letter then ' ' else letter) text

type private Printer(series: Head list) =
    let rec name (head: Head) : string =
        match head with
        | Head.BuiltIn builtIn ->
            let signature = Signature.ofSymbol builtIn

            symbol signature.Spelling
            + "."
            + String.concat "" [ for each in signature.Parameters -> if each.IsWord then "w" else "n" ]
        | Head.Power -> "power.nn"
        | Head.Quotient -> "quotient.nn"
        | Head.Digits digits -> "digits." + digits
        | Head.Own own -> "own." + symbol own
        | Head.Series _ -> $"series.{List.findIndex ((=) head) series + 1}"
        | Head.Returns inner -> "returns." + name inner

    let rec atom (value: Atom) : string =
        match value with
        | Unknown variable -> "$" + symbol variable
        | Apply(head, []) -> name head
        | Apply(head, arguments) -> list (name head :: List.map poly arguments)
        | Choice(condition, whenTrue, whenFalse) -> list [ "ite"; prop condition; poly whenTrue; poly whenFalse ]

    /// The terms of one sign, without it.
    and side (sign: int) (value: Poly) : string =
        joined "+" "0" [
            for product, factor in Poly.terms value do
                if factor.Sign = sign then
                    joined
                        "*"
                        "1"
                        ((if (abs factor).IsOne then [] else [ string (abs factor) ]) @ List.map atom product)
        ]

    and poly (value: Poly) : string =
        if Poly.terms value |> List.forall (fun (_, factor) -> factor.Sign > 0) then
            side 1 value
        else
            list [ "-"; side 1 value; side -1 value ]

    /// Two opposite bounds in a row are an equation, or in a disjunction its denial.
    and parts (isAll: bool) (props: Prop list) : string list =
        match props with
        | Nonnegative left :: Nonnegative right :: rest when
            Poly.add left right = Poly.constant (if isAll then 0I else -2I)
            ->
            let difference = if isAll then right else Poly.add right Poly.one

            list [ (if isAll then "=" else "distinct"); side 1 difference; side -1 difference ]
            :: parts isAll rest
        | first :: rest -> prop first :: parts isAll rest
        | [] -> []

    and prop (value: Prop) : string =
        match value with
        | Nonnegative bound -> list [ ">="; side 1 bound; side -1 bound ]
        | All all -> joined "and" "true" (parts true all)
        | Any any -> joined "or" "false" (parts false any)

    member _.Name(head: Head) : string = name head
    member _.Atom(value: Atom) : string = atom value
    member _.Poly(value: Poly) : string = poly value
    member _.Prop(value: Prop) : string = prop value

let private meaning (head: Head) : string =
    match head with
    | Head.BuiltIn builtIn -> (Signature.ofSymbol builtIn).Meaning
    | Head.Power -> "the first argument to the power of the second"
    | Head.Quotient -> "the floor of the first argument over the second"
    | Head.Digits _ -> "the word with these digits"
    | Head.Own _ -> "a function that the claim defines"
    | Head.Series(operator, body) ->
        let kind = if operator.IsAdd then "sum" else "product"
        $"the {kind} of {Print.term Plain body}, with #0 from the first argument to the second; #1, … are the others"
    | Head.Returns _ -> "1 where that function has a value, and otherwise 0"

let private origin
    (printer: Printer)
    (goal: Statement)
    (measure: Term option)
    (premise: Premise<Source>)
    : string list =
    let at (statement: Statement) (values: Poly list) : string =
        List.map2 (fun (name, _) value -> $"{name} = {printer.Poly value}") statement.Variables values
        |> String.concat ", "

    match premise with
    | Premise.Instance(source, values) -> [
        $"{Subject.name source.Subject}: {Print.claim source.Statement}"
        if not values.IsEmpty then
            "at " + at source.Statement values
      ]
    | Premise.Induction values -> [ $"The goal, by induction on {Print.term Plain measure.Value}, at {at goal values}" ]
    | Premise.Definition atom -> [ $"The definition of {printer.Atom atom}" ]
    | Premise.Value _ -> [ "A value, by the definition" ]
    | Premise.Congruence _ -> [ "Equal arguments give equal values" ]
    | Premise.Product _ -> [ "A product of natural numbers is natural" ]
    | Premise.Multiple _ -> [ "A multiple of 0 is 0" ]

/// The atoms of the assertions and of their comments.
let private atomsOf (goal: Statement) (measure: Term option) (premises: Premise<Source> list) : Atom list =
    Atoms.ofProp (
        All [
            Premise.instance Entire goal (Premise.unknowns goal)
            for premise in premises do
                Premise.prop Source.read goal measure premise

                match premise with
                | Premise.Instance(_, values)
                | Premise.Induction values -> yield! List.map Nonnegative values
                | Premise.Definition atom -> Nonnegative(Poly.ofAtom atom)
                | _ -> ()
        ]
    )

/// The sums and products, in the order in which the file numbers them.
let series (goal: Statement) (measure: Term option) (premises: Premise<Source> list) : Head list =
    atomsOf goal measure premises
    |> List.choose (function
        | Apply(((Head.Series _ as head) | Head.Returns(Head.Series _ as head)), _) -> Some head
        | _ -> None)
    |> List.distinct

let write (subject: Subject) (goal: Statement) (measure: Term option) (premises: Premise<Source> list) : string =
    let atoms, printer = atomsOf goal measure premises, Printer(series goal measure premises)

    let heads =
        atoms
        |> List.choose (function
            | Apply(head, arguments) -> Some(head, arguments.Length)
            | _ -> None)
        |> List.distinct

    [
        comment $"{Subject.name subject}: {Print.claim goal}"
        comment "Every assertion but the last is true, and the last denies the goal. The answer is unsat."
        comment "A word stands for its number in a listing of all words by the integers."
        "(set-logic QF_UFNIA)"
        for atom in atoms do
            if atom.IsUnknown then
                $"(declare-const {printer.Atom atom} Int)"
        for head, arity in heads do
            $"""(declare-fun {printer.Name head} {list (List.replicate arity "Int")} Int) {comment (meaning head)}"""
        for premise in premises do
            ""
            yield! origin printer goal measure premise |> List.map comment
            $"(assert {printer.Prop(Premise.prop Source.read goal measure premise)})"
        ""
        comment "The goal is false or undefined"
        $"(assert (not {printer.Prop(Premise.instance Entire goal (Premise.unknowns goal))}))"
        "(check-sat)"
        ""
    ]
    |> String.concat "\n"
