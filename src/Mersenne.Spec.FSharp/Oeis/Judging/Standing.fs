namespace Mersenne.Spec.Published

open Mersenne.Spec
open Mersenne.Spec.Published

/// What the cases say of one reading.
[<RequireQualifiedAccess>]
type internal Standing =
    /// With the starts that had to be added, and the cases from there on.
    | Holds of starts: (string * bigint) list * cases: Case list
    | Fails of Case
    /// Too little could be evaluated.
    | Unchecked of reason: string
    /// It fails, but perhaps not as its author meant it.
    | Unclear of reason: string

module internal Standing =
    /// So many first indices may fail where no range is stated, and so many among them may pass by chance.
    [<Literal>]
    let private FirstIndices = 30

    [<Literal>]
    let private Chance = 3

    let place (names: string list) (at: bigint list) : string =
        List.map2 (fun name value -> $"{name} = {Numeral.ofInteger value}") names at |> String.concat ", "

    /// The reading with these starts in the place of any that it has.
    let startingAt (starts: (string * bigint) list) (reading: Reading) : Reading =
        let isSuperseded (condition: Formula) : bool =
            match condition with
            | Compare(Equal, _, _) -> false
            | _ -> starts |> List.exists (fun (name, _) -> (Sweep.startOf [ condition ] name).IsSome)

        let added = [ for name, start in starts -> Compare(AtLeast, Variable name, Number start) ]

        {
            reading with
                Conditions = added @ List.filter (isSuperseded >> not) reading.Conditions
        }

    let private hasStatedStart (reading: Reading) (name: string) : bool =
        let isLower (condition: Formula) : bool =
            match condition with
            | Compare((AtLeast | Greater | Equal), Variable own, _) when own = name -> true
            | Compare((AtMost | Less), _, Variable own) -> own = name
            | _ -> false

        List.exists isLower (List.truncate reading.Stated reading.Conditions)

    let private fails (case: Case) : bool = not case.Passes

    let private inOneVariable (name: string) (cases: Case list) : Standing =
        let first, later = List.splitAt (List.findIndexBack fails cases + 1) cases
        let passed = List.length (List.filter _.Passes first)
        let isStart = first.Length <= FirstIndices && passed <= max Chance (first.Length / 4)

        if isStart && later.Length >= max 3 (min first.Length (if passed = 0 then 6 else FirstIndices)) then
            Standing.Holds([ name, (List.last first).At.Head + 1I ], later)
        elif cases.Length <= 5 || (passed = 0 && later.Length >= 2) then
            Standing.Unclear "it has no range, and too few terms are listed to tell whether only its first indices fail"
        else
            Standing.Fails(List.find fails cases)

    /// Raises the starts of the variables that have none, by two at most, until no failure is left.
    let private inSeveral (names: string list) (isLoose: string -> bool) (cases: Case list) : Standing =
        let least = List.transpose (List.map _.At cases) |> List.map List.min

        let rec from (starts: (string * bigint) list) (left: Case list) : Standing option =
            match List.tryFind fails left with
            | None ->
                if left.Length >= 6 && 3 * left.Length >= cases.Length then
                    Some(Standing.Holds(List.distinctBy fst starts, left))
                else
                    None
            | Some failure ->
                List.indexed names
                |> List.filter (fun (index, name) -> isLoose name && failure.At[index] < least[index] + 2I)
                |> List.tryPick (fun (index, name) ->
                    from
                        ((name, failure.At[index] + 1I) :: starts)
                        (left |> List.filter (fun case -> case.At[index] > failure.At[index])))

        from [] cases |> Option.defaultValue (Standing.Fails(List.find fails cases))

    let private ofCases (reading: Reading) (cases: Case list) : Standing =
        match Reading.variables reading with
        | _ when not (List.exists fails cases) -> Standing.Holds([], cases)
        | names when List.forall (hasStatedStart reading) names -> Standing.Fails(List.find fails cases)
        | [ name ] -> inOneVariable name cases
        | names -> inSeveral names (hasStatedStart reading >> not) cases

    let ofSweep (reading: Reading) (sweep: Sweep) : Standing =
        let trouble = sweep.Stopped |> Option.orElse (sweep.Undefined |> Option.map (fun (_, why, _) -> why))
        let firm = sweep.Cases |> List.filter _.Convention.IsNone

        match ofCases reading sweep.Cases, trouble with
        | _, Some why when sweep.Cases.Length < 3 -> Standing.Unchecked why
        | _ when
            sweep.Cases.IsEmpty
            && (Reading.variables reading).IsEmpty
            && List.contains Reading.infinity (Reading.terms reading)
            ->
            Standing.Unchecked "an endless sum or product needs all the terms"
        | _ when sweep.Cases.IsEmpty && (Reading.variables reading).IsEmpty ->
            Standing.Unchecked "that term is not listed"
        | _ when sweep.Cases.Length = 1 && reading.Stated = 0 && not (Reading.variables reading).IsEmpty ->
            Standing.Unchecked "the listed terms give only one case of it"
        | _ when sweep.Cases.IsEmpty -> Standing.Unchecked "the listed terms do not reach its range"
        | Standing.Fails failure, _ when firm.Length < sweep.Cases.Length ->
            match ofCases reading firm with
            | Standing.Fails _ as sure when failure.Convention.IsNone || 2 * firm.Length > sweep.Cases.Length -> sure
            | _ -> Standing.Unclear $"it fails as read, but {List.pick _.Convention sweep.Cases}"
        | standing, _ -> standing
