/// From text to `Syntax`. The rules go from the tightest binding to the loosest.
module internal Mersenne.Spec.Grammar

open FParsec
open Mersenne.Spec.Tokens

let private node (shape: Reader<Shape>) : Reader<Syntax> = located (fun start -> shape |>> Syntax.node start)

let private atMost (limit: int) (what: string) (item: Reader<'T>) (separator: Reader<unit>) : Reader<'T list> =
    let check (start: int) (items: 'T list) : 'T list =
        if items.Length > limit then
            ParseError.at start $"Too many {what}: the limit is {limit}."
        else
            items

    located (fun start -> sepBy1 item separator |>> check start)

/// Reads on with `step` for as long as it matches.
let private repeat (first: Reader<'T>) (step: 'T -> Reader<'T>) : Reader<'T> =
    fun stream ->
        let mutable reply, goesOn = first stream, true

        while goesOn && reply.Status = ReplyStatus.Ok do
            let before = stream.StateTag
            let next = step reply.Result stream
            goesOn <- stream.StateTag <> before

            if goesOn then
                reply <- next

        reply

let private dots: Reader<unit> = sign "... .. …"
let private modulusOpens: Reader<unit> = attempt (sign "(" >>. sign "mod")

/// Whether a factor written straight after this one can only mean a product, as in 2n or (n+1)(n+2).
let rec private takesFactor (left: Syntax) : bool =
    match left.Shape with
    | Shape.Literal _
    | Shape.Bracketed _
    | Shape.Apply _
    | Shape.Signs _ -> true
    | Shape.Minus inner
    | Shape.Arithmetic(Multiply, _, inner) -> takesFactor inner
    | _ -> false

let private juxtaposed (left: Syntax) (right: Syntax) : Syntax =
    match left.Shape with
    | _ when takesFactor left -> Syntax.arithmetic Multiply left right
    | Shape.Arithmetic((Divide | Modulo | Power), _, _) ->
        ParseError.at right.Start "It is unclear what this factor multiplies. Use brackets, or put * before it."
    | _ -> ParseError.at right.Start "An operator is missing here. For a product, write *."

let private summation (expression: Reader<Syntax>) (product: Reader<Syntax>) : Reader<Shape> =
    let build (index: string) (first: Syntax) (last: Syntax) (summand: Syntax) : Shape =
        Shape.Summation(index, first, last, summand)

    let unclear = "It is unclear where the sum ends. Write sum(k=a..b, term), or put brackets around the whole Sum."

    let withoutModulus (summand: Syntax) : Syntax =
        match summand.Shape with
        | Shape.Arithmetic(Modulo, _, modulus) -> ParseError.at modulus.Start unclear
        | _ -> summand

    let endless = "A sum needs both of its ends, as in Sum_{k=0..n}. Take an end beyond which every term is 0."
    let index = name .>> forbid (sign ">= > ≥") endless .>> required "="
    let upTo = (dots <|> sign "," <?> "'..'") >>. expression
    let openEnded = nested product |>> withoutModulus .>> forbid (sign "+" <|> minus) unclear

    (attempt (sign "sum Sum" >>. sign "(")
     >>. pipe4 index expression upTo (required "," >>. expression) build
     .>> required ")")
    <|> (sign "Sum_{ sum_{ Σ_{ ∑_{" >>. pipe4 index expression (upTo .>> required "}") openEnded build)

let private atom (expression: Reader<Syntax>) (product: Reader<Syntax>) : Reader<Syntax> =
    let inside (opening: string) (closing: string) : Reader<Syntax> = sign opening >>. expression .>> required closing
    let arguments = atMost TextLimits.Variables "arguments" expression (required ",") .>> required ")"

    let named (text: string) : Reader<Shape> =
        (unless modulusOpens (sign "(") >>. arguments |>> fun given -> Shape.Apply(text, given))
        <|>% Shape.Name text

    number
    <|> node (
        choice [
            inside "(" ")" |>> Shape.Bracketed
            summation expression product
            name >>= named
            word |>> Shape.Quoted
            inside "⌊" "⌋" |>> fun inner -> Shape.Signs(Symbol.Floor, inner)
            inside "⌈" "⌉" |>> fun inner -> Shape.Signs(Symbol.Ceiling, inner)
        ]
    )

let private arithmetic (expression: Reader<Syntax>) : Reader<Syntax> =
    let signed, setSigned = createParserForwardedToRef<Syntax, int>()
    let product, setProduct = createParserForwardedToRef<Syntax, int>()
    let bang = unless (sign "!=") (sign "!")

    let factorial (operand: Syntax) : Reader<Syntax> =
        (bang
         >>. forbid bang "This could be a double factorial. For the factorial of a factorial, write (n!)!."
         |>> fun () -> Syntax.node operand.Start (Shape.Signs(Symbol.Factorial, operand)))
        <|>% operand

    let exponent = (sign "{" >>. expression .>> required "}") <|> nested signed

    let power (radix: Syntax) : Reader<Syntax> = (sign "^ **" >>. exponent |>> Syntax.arithmetic Power radix) <|>% radix

    setSigned.Value <-
        node (minus >>. nested signed |>> Shape.Minus)
        <|> (sign "+" >>. nested signed)
        <|> (atom expression product >>= factorial >>= power)
        <?> "a number, a name or '('"

    let factorStarts = unless modulusOpens (followedBy (sign "( ⌊ ⌈ Σ_{ ∑_{" <|> (name |>> ignore)))

    setProduct.Value <-
        repeat signed (fun left ->
            choice [
                sign "* × · ⋅ ∗" >>. signed |>> Syntax.arithmetic Multiply left
                sign "/ ÷" >>. signed |>> Syntax.arithmetic Divide left
                sign "mod %" >>. signed |>> Syntax.arithmetic Modulo left
                factorStarts >>. signed |>> juxtaposed left
            ])

    repeat product (fun left ->
        (sign "+" >>. product |>> Syntax.arithmetic Add left)
        <|> (minus >>. product |>> Syntax.arithmetic Subtract left))

/// A term, a chain of comparisons, or a congruence a ≡ b (mod m).
let private comparison (term: Reader<Syntax>) : Reader<Syntax> =
    let modulus = modulusOpens >>. nested term .>> required ")"

    let congruence (relation: Relation) (left: Syntax) (right: Syntax) (by: Syntax) : Syntax =
        Syntax.comparison relation (Syntax.arithmetic Modulo left by) (Syntax.arithmetic Modulo right by)

    let rec lastTerm (chain: Syntax) : Syntax =
        match chain.Shape with
        | Shape.Logic(_, _, link) -> lastTerm link
        | Shape.Comparison(_, _, right) -> right
        | _ -> chain

    let link (chain: Syntax) (relation: Relation) (right: Syntax) : Syntax =
        let compared = Syntax.comparison relation (lastTerm chain) right

        if chain.Shape.IsLogic || chain.Shape.IsComparison then
            Syntax.logic And chain compared
        else
            compared

    let withModulus (chain: Syntax) : Reader<Syntax> =
        match chain.Shape with
        | Shape.Comparison(Equal | NotEqual as relation, left, right) ->
            (modulus |>> congruence relation left right) <|>% chain
        | _ -> preturn chain

    term
    >>= fun first ->
        (sign "≡" >>. pipe2 term (modulus <?> "'(mod m)'") (congruence Equal first))
        <|> (repeat (preturn first) (fun chain -> pipe2 relation term (link chain)) >>= withModulus)

let private expression: Reader<Syntax> =
    let whole, setWhole = createParserForwardedToRef<Syntax, int>()
    let negation, setNegation = createParserForwardedToRef<Syntax, int>()
    let implication, setImplication = createParserForwardedToRef<Syntax, int>()

    let joined (connective: Connective) (spellings: string) (operand: Reader<Syntax>) : Reader<Syntax> =
        repeat operand (fun left -> sign spellings >>. operand |>> Syntax.logic connective left)

    let perhaps (connective: Connective) (mark: Reader<unit>) (right: Reader<Syntax>) (left: Syntax) : Reader<Syntax> =
        (mark >>. right |>> Syntax.logic connective left) <|>% left

    let iff = sign "<=> <-> ⇔ ⟺ ↔ iff"

    let lastSide =
        implication
        .>> forbid iff "A chain of <=> has two readings. Use brackets, or join the steps with 'and'."

    setNegation.Value <- node (sign "not ¬" >>. nested negation |>> Shape.Negation) <|> comparison (arithmetic whole)

    setImplication.Value <-
        joined Or "or || ∨" (joined And "and && ∧" negation)
        >>= perhaps Implies (sign "=> ==> ⇒ ⟹ → implies") (nested implication)

    setWhole.Value <- nested (implication >>= perhaps Iff iff lastSide)
    whole

let private rangeItem: Reader<RangeItem> =
    let between (variable: Syntax) (first: Syntax) (last: Syntax) : Syntax =
        Syntax.logic And (Syntax.comparison AtMost first variable) (Syntax.comparison AtMost variable last)

    let interval (item: Syntax) : Reader<Syntax> =
        match item.Shape with
        | Shape.Comparison(Equal, variable, first) -> (dots >>. expression |>> between variable first) <|>% item
        | Shape.Name _ -> (sign "in ∈" >>. pipe2 (expression .>> (dots <?> "'..'")) expression (between item)) <|>% item
        | _ -> preturn item

    optional (sign "all every each any")
    >>. ((sign "integers integer" >>. expression |>> RangeItem.AllIntegers)
         <|> (expression >>= interval |>> RangeItem.Plain))

/// Definitions, then a formula, then perhaps a range.
let text: Reader<TextSyntax> =
    // After a bare comma only a start such as n >= 1 is surely a range, and not a second formula.
    let start = name >>. sign ">= > ≥" >>. number
    let opensRange = attempt (optional (sign ",") >>. sign "for For") <|> attempt (sign "," >>. followedBy start)
    let range = (opensRange >>. atMost TextLimits.Items "conditions" rangeItem (sign ",")) <|>% []
    let ending = optional (attempt (sign ". ;" >>. eof)) >>. eof <?> ""

    let rec from (heads: (Syntax * Syntax) list) (first: Syntax) : Reader<TextSyntax> =
        if heads.Length > TextLimits.Items then
            ParseError.at first.Start $"Too many definitions: the limit is {TextLimits.Items}."

        let body = expression .>> (sign ";" <?> "';' and then a formula that uses the definition")

        (sign ":= ≔" >>. body >>= fun body -> expression >>= from ((first, body) :: heads))
        <|> (range .>> ending |>> fun items -> { Heads = List.rev heads; Main = first; Range = items })

    space >>. expression >>= from []
