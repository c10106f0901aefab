/// From text to the `Syntax` of a number or a word. The rules go from the tightest binding to the loosest.
module internal Mersenne.Spec.TermGrammar

open System
open System.Text.RegularExpressions
open FParsec
open Mersenne.Spec.Combinators
open Mersenne.Spec.Tokens

/// Whether a factor written straight after this one can only mean a product, as in 2n or (n+1)(n+2).
let rec private takesFactor (left: Syntax) : bool =
    match left.Shape with
    | Shape.Literal _
    | Shape.Bracketed _
    | Shape.Squared _
    | Shape.Apply _
    | Shape.Signs _ -> true
    | Shape.Minus inner
    | Shape.Arithmetic(Multiply, _, inner) -> takesFactor inner
    | _ -> false

let private juxtaposed (left: Syntax) (right: Syntax) : Syntax =
    let english (side: Syntax) : (int * string) option =
        match side.Shape with
        | Shape.Name name when Prose.isWord name -> Some(side.Start, name)
        | _ -> None

    if takesFactor left then
        Syntax.arithmetic Multiply left right
    else
        match left.Shape, List.tryPick english [ List.last (Syntax.parts left); right ] with
        | _, Some(start, word) -> ParseError.at start (Prose.notKnown word)
        | Shape.Name name, _ when right.Shape.IsSquared ->
            ParseError.at right.Start $"Write a call with round brackets, as {name}(n), or a product with *."
        | Shape.Arithmetic((Divide | Modulo | Power), _, _), _ ->
            ParseError.at right.Start "It is unclear what this factor multiplies. Use brackets, or put * before it."
        | _ -> ParseError.at right.Start "An operator is missing here. For a product, write *."

/// k = a and then b, as PARI/GP and TeX give the ends of a sum, become k = a..b.
let private withLast (over: Syntax list) : Syntax list =
    match over with
    | [ { Shape = Shape.Comparison(Equal, index, first) }; last ] when not (Syntax.isCondition last) -> [
        Syntax.node index.Start (Shape.Interval(index, first, last))
      ]
    | _ -> over

let private gatheringNamed (name: string) : Gathering option =
    match name with
    | "sum"
    | "Sum" -> Some Gathering.Sum
    | "product"
    | "Product"
    | "prod"
    | "Prod" -> Some Gathering.Product
    | _ -> None

/// A call. That of a sum or a product has the conditions on its index first, or last as in Maple.
let private call (name: string) (arguments: Syntax list) : Shape =
    match gatheringNamed name, arguments with
    | Some gathering, first :: _ :: _ when Syntax.isCondition first ->
        Shape.Gathered(gathering, withLast (List.take (arguments.Length - 1) arguments), List.last arguments)
    | Some gathering, [ body; { Shape = Shape.Interval _ } as over ] -> Shape.Gathered(gathering, [ over ], body)
    | _ -> Shape.Apply(name, arguments)

let private bigSign: Reader<Gathering> =
    (sign "Sum_{ sum_{ Σ_{ ∑_{" >>% Gathering.Sum)
    <|> (sign "Product_{ product_{ Prod_{ prod_{ Π_{ ∏_{" >>% Gathering.Product)

/// A number or a name that is not called, or anything in brackets: an exponent that something else follows.
let private script (enclosed: Reader<Syntax>) : Reader<Syntax> =
    choice [
        sign "{" >>. enclosed .>> required "}"
        sign "(" >>. enclosed .>> required ")"
        infinity
        perhaps number (unless (ahead @"(?<=\s)") (rightSide juxtaposed (node (name |>> Shape.Name))))
        node (name |>> Shape.Name)
    ]

/// Sum_{k=1..n} e, where e is one product.
let private openEnded
    (enclosed: Reader<Syntax>)
    (items: Reader<Syntax list>)
    (product: Reader<Syntax>)
    : Reader<Shape> =
    let unclear (gathering: Gathering) : string =
        let word = if gathering.IsSum then "sum" else "product"
        $"It is unclear where the {word} ends. Write {word}(k=a..b, term), or put brackets around the whole of it."

    let over =
        pipe2 (items .>> required "}") (opt (sign "^" >>. script enclosed)) (fun given last ->
            given @ Option.toList last)

    bigSign
    >>= fun gathering ->
        pipe2 over (nested product) (fun given body ->
            match body.Shape with
            | Shape.Arithmetic(Modulo, _, modulus) -> ParseError.at modulus.Start (unclear gathering)
            | _ -> Shape.Gathered(gathering, withLast given, body))
        .>> forbid (sign "+" <|> minus) (unclear gathering)

let private choose (condition: Syntax) (whenTrue: Syntax) (whenFalse: Syntax) : Syntax =
    Syntax.node whenTrue.Start (Shape.Apply("if", [ condition; whenTrue; whenFalse ]))

/// Inside brackets: a if c, b if d, else e. The first case that applies gives the value.
let private cases (enclosed: Reader<Syntax>) : Reader<Syntax> =
    let whole, setWhole = createParserForwardedToRef<Syntax, Surroundings>()
    let otherwise = prose "else otherwise"
    let later, setLater = createParserForwardedToRef<Syntax, Surroundings>()
    let guarded = ifWord >>. pipe2 enclosed (nested later) (fun condition other value -> choose condition value other)
    setWhole.Value <- perhaps enclosed guarded

    setLater.Value <-
        optional (sign ", ;")
        >>. ((otherwise >>. whole)
             <|> pipe2 enclosed ((otherwise >>% id) <|> guarded <?> "'if' or 'otherwise'") (|>))

    whole

/// After a call of the text's own f_, brackets are a factor.
let private isDefined (name: string) (around: Surroundings) (_: int) : bool =
    Regex.IsMatch(around.Text, $@"\b{name}\s*\([^()]*\)\s*(?::=|≔)")

let private atom (expression: Reader<Syntax>) (term: Reader<Syntax>) (product: Reader<Syntax>) : Reader<Syntax> =
    let enclosed = betweenBars false expression
    let inside (opening: string) (closing: string) : Reader<Syntax> = sign opening >>. enclosed .>> required closing

    let listOf (item: Reader<Syntax>) : Reader<Syntax list> =
        atMost TextLimits.Variables "arguments" item (required ",")

    let arguments = sign "(" >>. listOf enclosed .>> required ")"
    let items = listOf (attempt (infinity .>> followedBy (sign ", }")) <|> enclosed)
    let bracketed = node (sign "(" >>. cases enclosed .>> required ")" |>> Shape.Bracketed)
    let ownArguments = unless (modulusOpens <|> rangeOpens) arguments
    let braced = sign "{" >>. items .>> required "}"

    let iterated =
        inProse
        >>. sign "^"
        >>. pipe2 (script enclosed) (arguments <?> "'('") (fun level rest -> level :: rest)

    // The paper writes an argument as a script: T_(l-1)(r) is a call of "T_", and π^l(r) one of "pi^".
    let named (text: string) : Reader<Shape> =
        match text with
        | "if" -> arguments |>> call text
        | _ when (gatheringNamed text).IsSome -> (sign "(" >>. items .>> required ")") <|> braced |>> call text
        | "pi"
        | "delta"
        | "evolve" -> (iterated |>> call (text + "^")) <|> (ownArguments |>> call text)
        | _ when text.EndsWith '_' ->
            pipe2 (ownArguments <|> braced) (unless (provided (isDefined text)) ownArguments <|>% []) (@)
            |>> call text
        | _ -> ownArguments |>> call text
        <|>% Shape.Name text

    let otherwise = sign "else otherwise" <?> "'else'"
    let root = bracketed <|> number <|> node (name |>> Shape.Name)

    choice [
        number
        bracketed
        ifWord >>. pipe3 (enclosed .>> required "then") (nested term .>> otherwise) (nested term) choose
        node (
            choice [
                openEnded enclosed items product
                name >>= named
                word |>> Shape.Quoted
                inside "⌊" "⌋" |>> fun inner -> Shape.Signs(Symbol.Floor, inner)
                inside "⌈" "⌉" |>> fun inner -> Shape.Signs(Symbol.Ceiling, inner)
                inside "[" "]" |>> Shape.Squared
                sign "|" >>. betweenBars true (nested term) .>> required "|" |>> Shape.Bars
                sign "√" >>. root |>> fun inner -> Shape.Apply("sqrt", [ inner ])
            ]
        )
    ]

let private startsLine (around: Surroundings) (index: int) : bool =
    let before = around.Text.AsSpan(0, index).TrimEnd().Length
    around.Text.IndexOf('\n', before, index - before) >= 0

let term (expression: Reader<Syntax>) : Reader<Syntax> =
    let signed, setSigned = createParserForwardedToRef<Syntax, Surroundings>()
    let product, setProduct = createParserForwardedToRef<Syntax, Surroundings>()
    let bang = unless (sign "!=") (sign "!")

    let operation (mark: Reader<unit>) (operator: Operator) (right: Reader<Syntax>) : Reader<Syntax -> Syntax> =
        mark >>. rightSide (Syntax.arithmetic operator) right

    let sum = repeat product (operation (sign "+") Add product <|> operation minus Subtract product)

    let factorial: Reader<Syntax -> Syntax> =
        bang
        >>. forbid bang "This could be a double factorial. For the factorial of a factorial, write (n!)!."
        >>% fun operand -> Syntax.node operand.Start (Shape.Signs(Symbol.Factorial, operand))

    let raised = node ((sign "²" >>% Shape.Literal 2I) <|> (sign "³" >>% Shape.Literal 3I))

    let exponent = (sign "{" >>. betweenBars false expression .>> required "}") <|> nested signed

    setSigned.Value <-
        node (minus >>. nested signed |>> Shape.Minus)
        <|> (sign "+" >>. nested signed)
        <|> perhaps
                (perhaps (atom expression sum product) factorial)
                (operation (sign "^ **") Power exponent <|> operation (preturn ()) Power raised)
        <?> "a number, a name or '('"

    let factorStarts =
        followedBy (sign "( [ ⌊ ⌈ √" <|> (bigSign >>% ()) <|> (name >>% ()))
        >>. notFollowedBy (modulusOpens <|> rangeOpens <|> endsTerm)
        >>. forbid
                (provided startsLine)
                "A line break parts nothing. Put ';' after a definition, 'and' between claims, or * before a factor."

    setProduct.Value <-
        repeat
            signed
            (choice [
                operation (sign "* × · ⋅ ∗") Multiply signed
                operation (sign "/ ÷") Divide signed
                operation (sign "mod %") Modulo signed
                factorStarts >>. rightSide juxtaposed signed
            ])

    sum
