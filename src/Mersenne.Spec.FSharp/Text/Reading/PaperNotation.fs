/// Reads the notation that `audit` prints, such as T_ℓ(r), π^ℓ(r) and σ(ξ), from the templates that print it.
module internal Mersenne.Spec.PaperNotation

open System
open System.Text.RegularExpressions

/// One way to write a call.
type private Form = {
    /// The name, with the "_" or "^" before a script.
    Stem: string
    Spelling: string
    /// Which argument stands in each place, scripts first.
    Places: int list
    /// The first place is that of the depth, and is left out.
    IsDepthless: bool
}

let private formsOf (symbol: Symbol) : Form list =
    let signature = Signature.ofSymbol symbol
    let shape = Regex.Match(signature.Template, @"^([^][{}<>()‘⌊⌈|]+)(<0>|\[\d\])?(?:\((?:\{\d\}(?:, )?)+\))?$")

    let form = {
        Stem = Tokens.inAscii shape.Groups[1].Value
        Spelling = signature.Spelling
        Places = [ for slot in Regex.Matches(signature.Template, @"(?<=[[{<])\d") -> int slot.Value ]
        IsDepthless = false
    }

    match shape.Groups[2].Value with
    | _ when not shape.Success -> []
    | "<0>" -> [ { form with Stem = form.Stem + "_" }; { form with IsDepthless = true } ]
    | _ -> if form.Stem = form.Spelling then [] else [ form ]

let private forms: Lazy<Form list> = lazy (List.collect formsOf Signature.all.Value)

/// A script that is part of a name: the 2, m or 2m of T_2m.
let private scriptOf (start: int) (text: string) : Syntax option =
    let digits = String(text |> Seq.takeWhile Char.IsAsciiDigit |> Array.ofSeq)
    let letters = text.Substring digits.Length

    [
        if digits <> "" then
            Syntax.node start (Shape.Literal(bigint.Parse digits))
        if letters <> "" then
            Syntax.node start (Shape.Name letters)
    ]
    |> function
        | factors when factors.IsEmpty || Prose.isWord letters || not (String.forall Char.IsAsciiLetterOrDigit text) ->
            None
        | factors -> Some(List.reduce (Syntax.arithmetic Multiply) factors)

/// The name up to its last "_", and the script after that.
let split (start: int) (name: string) : (string * Syntax) option =
    let at = name.LastIndexOf '_' + 1

    if at = 0 then
        None
    else
        scriptOf start (name.Substring at) |> Option.map (fun script -> name[.. at - 1], script)

/// The call in the claim language, and whether its depth h was left out.
let private respell (start: int) (name: string) (arguments: Syntax list) : (Shape * bool) option =
    let fit (stem: string) (given: Syntax list) : (Shape * bool) option =
        forms.Value
        |> List.tryPick (fun form ->
            let all = if form.IsDepthless then Syntax.node start (Shape.Name "h") :: given else given

            if form.Stem = stem && form.Places.Length = all.Length then
                Some(
                    Shape.Apply(form.Spelling, List.zip form.Places all |> List.sortBy fst |> List.map snd),
                    form.IsDepthless
                )
            else
                None)

    fit name arguments
    |> Option.orElseWith (fun () ->
        split start name |> Option.bind (fun (stem, script) -> fit stem (script :: arguments)))

let private isOrdinary (name: string) (count: int) : bool =
    name = "if"
    || Names.symbolsNamed name
       |> List.exists (fun symbol -> (Signature.ofSymbol symbol).Parameters.Length = count)

/// Whether a text without a heading shows that it is the paper's: by its letters, or by S_n where a word is needed.
let isLikely (vocabulary: Combinators.Vocabulary) (text: string) (formulas: Syntax list) : bool =
    let names = List.collect Syntax.names formulas

    text.AsSpan().ContainsAny("ΩΛ".AsSpan())
    || text.Contains '−' && List.contains "h" names
    || vocabulary.IsProse && names |> List.exists _.StartsWith("S_")

/// The rewriting of a text's formulas. `own` are the names that the text declares. A name without arguments, such as K
/// or S_n, could be a variable, so it is the paper's only in a text that `isFromPaper` or has one of the paper's calls.
let rewriting
    (own: string list)
    (isFromPaper: bool)
    (note: Assumption -> unit)
    (formulas: Syntax list)
    : Syntax -> Syntax =
    let ofCall (part: Syntax) : (Shape * bool) option =
        match part.Shape with
        | Shape.Apply(name, arguments) when not (List.contains name own || isOrdinary name arguments.Length) ->
            respell part.Start name arguments
        | _ -> None

    let parts = List.collect Syntax.parts formulas
    let calls = List.choose ofCall parts
    let names = List.choose Syntax.nameOf parts

    let hasDepth =
        List.exists snd calls
        || List.exists (fun name -> List.contains name [ "h"; "Omega"; "Lambda" ]) names

    let rec rewrite (syntax: Syntax) : Syntax =
        let found =
            match syntax.Shape with
            | Shape.Name name when not (List.contains name own) ->
                respell syntax.Start name [] |> Option.filter (fun (_, isDepthless) -> hasDepth || not isDepthless)
            | _ -> ofCall syntax

        match found with
        | Some(Shape.Apply(name, _) as call, isDepthless) ->
            match Syntax.nameOf syntax with
            | _ when isDepthless -> note (Assumption.DepthLeftOut name)
            | Some typed -> note (Assumption.PaperSymbol(typed, name))
            | None -> ()

            Syntax.mapChildren rewrite (Syntax.node syntax.Start call)
        | _ -> Syntax.mapChildren rewrite syntax

    if isFromPaper || not calls.IsEmpty then rewrite else id
