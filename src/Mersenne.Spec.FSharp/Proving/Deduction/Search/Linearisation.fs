namespace Mersenne.Spec.Deducing

open System.Collections.Generic

/// A polynomial with each product of atoms as a column.
type internal Linear = { Offset: float; Parts: (int * float)[] }

/// A function applied, and the column of its value.
type internal Application = { Atom: Atom; Arguments: Poly list; Linear: Linear[]; Column: int }

/// Gives each product of atoms a column of the tableau, and remembers what the columns are made of.
type internal Linearisation(tableau: Tableau) =
    let columns = Dictionary<Atom list, int>(HashIdentity.Structural)
    let forms = Dictionary<(int * int64) list, LinearForm>(HashIdentity.Structural)
    let products, atoms = ResizeArray<Atom list>(), ResizeArray<Atom>()
    let heads, calls = ResizeArray<Head>(), Dictionary<Head, ResizeArray<Application>>(HashIdentity.Structural)
    let splits = ResizeArray<int * int * int>()

    let rec column (product: Atom list) : int =
        match columns.TryGetValue product with
        | true, known -> known
        | _ ->
            let place = products.Count
            forms[[ place, 1L ]] <- tableau.AddColumn()
            columns[product] <- place
            products.Add product

            match product with
            | [ atom ] -> enter atom place
            | _ ->
                for factor in List.distinct product do
                    let rest = List.removeAt (List.findIndex ((=) factor) product) product
                    splits.Add(column [ factor ], column rest, place)

            place

    and linear (poly: Poly) : Linear =
        let fixedPart, varying = Poly.terms poly |> List.partition (fst >> List.isEmpty)

        {
            Offset = float (List.sumBy snd fixedPart)
            Parts = [| for product, factor in varying -> column product, float factor |]
        }

    and enter (atom: Atom) (place: int) : unit =
        atoms.Add atom

        match atom with
        | Apply(head, arguments) ->
            let call = {
                Atom = atom
                Arguments = arguments
                Linear = Array.ofList (List.map linear arguments)
                Column = place
            }

            if calls.TryAdd(head, ResizeArray()) then
                heads.Add head

            calls[head].Add call

            match head with
            | Head.Returns inner -> column [ Apply(inner, arguments) ] |> ignore
            | _ -> ()
        | Unknown _
        | Choice _ -> ()

    /// In order of first appearance, as are the heads.
    member _.Atoms: IReadOnlyList<Atom> = atoms
    member _.Heads: IReadOnlyList<Head> = heads
    /// Each way to write a column as an atom times another column: (atom, other, product).
    member _.Splits: IReadOnlyList<int * int * int> = splits
    member _.Has(atom: Atom) : bool = columns.ContainsKey [ atom ]
    member _.Degree(place: int) : int = products[place].Length
    member _.Linear(poly: Poly) : Linear = linear poly

    member _.Calls(head: Head) : IReadOnlyList<Application> =
        match calls.TryGetValue head with
        | true, found -> found
        | _ -> [||]

    member _.Value(linear: Linear) : float =
        let mutable sum = linear.Offset

        for place, factor in linear.Parts do
            sum <- sum + factor * tableau.Value place

        sum

    member _.Poly(offset: int64, parts: (int * int64) seq) : Poly =
        parts
        |> Seq.fold
            (fun sum (place, factor) -> Poly.add sum (Poly.scale (bigint factor) (Poly [ products[place], 1I ])))
            (Poly.constant (bigint offset))

    /// Writes a polynomial that is no constant as sign·form + offset.
    member _.Form(poly: Poly) : int64 * LinearForm * int64 =
        let offset, varying =
            match Poly.terms poly with
            | ([], offset) :: rest -> int64 offset, rest
            | terms -> 0L, terms

        let sign = int64 (snd varying.Head).Sign
        let key = [ for product, factor in varying -> column product, sign * int64 factor ]

        match forms.TryGetValue key with
        | true, form -> sign, form, offset
        | _ ->
            forms[key] <- tableau.AddForm([| for place, _ in key -> place |], [| for _, factor in key -> factor |])
            sign, forms[key], offset
