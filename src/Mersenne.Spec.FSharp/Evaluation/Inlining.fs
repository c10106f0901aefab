namespace Mersenne.Spec

open System.Collections.Generic

/// How compiled code calls each definition.
type internal Inlining(recurrences: Recurrences) =
    /// Copies of a longer definition could fill the memory.
    let mostParts = 200

    let sizes = Dictionary<string, int option>()
    let named (name: string) : Definition = recurrences.At(recurrences.Position name)

    let rec sizeOf (name: string) : int option =
        let ofPart (part: Term) : int =
            match part with
            | Invoke(callee, _) -> 1 + defaultArg (sizeOf callee) 0
            | _ -> 1

        if not (sizes.ContainsKey name) then
            sizes[name] <-
                if recurrences.IsRecursive(recurrences.Position name) then
                    None
                else
                    Some(List.sumBy ofPart (Term.subterms (named name).Body)) |> Option.filter ((>=) mostParts)

        sizes[name]

    let rec returnsWord (isWord: string -> bool) (visited: HashSet<string>) (term: Term) : bool =
        let inner = returnsWord isWord visited

        match term with
        | Digits _ -> true
        | Variable name -> isWord name
        | Call(symbol, _) -> (Signature.ofSymbol symbol).Returns = Returns.Word
        | ByDefinition operand -> inner operand
        | If(_, whenTrue, whenFalse) -> inner whenTrue || inner whenFalse
        | Invoke(name, _) -> visited.Add name && returnsWord (fun _ -> false) visited (named name).Body
        | _ -> false

    /// A short definition that does not recurse is compiled in place. Inside a loop, one that loops itself is not, since
    /// the interpreter remembers its values.
    member _.InPlace(name: string, isInLoop: bool) : Definition option =
        let loops = Term.subterms (named name).Body |> List.exists (fun part -> part.IsSum || part.IsFold)
        if (sizeOf name).IsSome && not (isInLoop && loops) then Some(named name) else None

    /// The position of the definition, if it is read from a table.
    member _.Tabled(name: string) : int option =
        Some(recurrences.Position name)
        |> Option.filter (fun callee ->
            (recurrences.CourseOf callee).IsSome
            && not (returnsWord (fun _ -> false) (HashSet()) (named name).Body))

    member _.ReturnsWord(isWord: string -> bool, term: Term) : bool = returnsWord isWord (HashSet()) term
