/// Walks over the atoms of polynomials and props.
module internal Mersenne.Spec.Deducing.Atoms

open System.Collections.Generic

/// Each atom once, those inside it included, outermost first.
let ofProp (prop: Prop) : Atom list =
    let seen, found = HashSet<Atom>(HashIdentity.Structural), ResizeArray<Atom>()

    let rec inPoly (poly: Poly) : unit =
        for product, _ in Poly.terms poly do
            for atom in product do
                if seen.Add atom then
                    found.Add atom

                    match atom with
                    | Unknown _ -> ()
                    | Apply(_, arguments) -> List.iter inPoly arguments
                    | Choice(condition, whenTrue, whenFalse) ->
                        inProp condition
                        List.iter inPoly [ whenTrue; whenFalse ]

    and inProp (prop: Prop) : unit =
        match prop with
        | Nonnegative poly -> inPoly poly
        | All parts
        | Any parts -> List.iter inProp parts

    inProp prop
    List.ofSeq found

let ofPoly (poly: Poly) : Atom list = ofProp (Nonnegative poly)

/// Replaces the unknowns that have a value.
let rec substitute (values: Map<string, Poly>) (poly: Poly) : Poly =
    let inAtom (atom: Atom) : Poly =
        match atom with
        | Unknown name -> values.TryFind name |> Option.defaultValue (Poly.ofAtom atom)
        | Apply(head, arguments) -> Poly.apply head (List.map (substitute values) arguments)
        | Choice(condition, whenTrue, whenFalse) ->
            Poly.ofAtom (Choice(inProp values condition, substitute values whenTrue, substitute values whenFalse))

    Poly.terms poly
    |> List.fold
        (fun sum (product, factor) ->
            Poly.add sum (product |> List.map inAtom |> List.fold Poly.multiply (Poly.constant factor)))
        Poly.zero

and private inProp (values: Map<string, Poly>) (prop: Prop) : Prop =
    match prop with
    | Nonnegative poly -> Prop.nonnegative (substitute values poly)
    | All parts -> Prop.all (List.map (inProp values) parts)
    | Any parts -> Prop.any (List.map (inProp values) parts)
