/// From text to the `Syntax` of a condition. The rules go from the tightest binding to the loosest.
module internal Mersenne.Spec.Grammar

open FParsec
open Mersenne.Spec.Combinators
open Mersenne.Spec.Tokens

/// What is said of the term before it.
type private Predicate = Reader<Syntax -> Syntax>

let private about (shape: Syntax -> Shape) (subject: Syntax) : Syntax = Syntax.node subject.Start (shape subject)

let private qualified (qualities: Quality list) : Syntax -> Syntax =
    about (fun inner -> Shape.Qualified(qualities, inner))

let private test (name: string) : Syntax -> Syntax = about (fun subject -> Shape.Apply(name, [ subject ]))

let private divides (divisor: Syntax) (multiple: Syntax) : Syntax =
    Syntax.node divisor.Start (Shape.Divides(divisor, multiple))

let private denied (predicate: Predicate) : Predicate = predicate |>> fun said -> said >> Syntax.negation

let private interval (first: Syntax) (last: Syntax) : Syntax -> Syntax =
    about (fun subject -> Shape.Interval(subject, first, last))

let private congruence (relation: Relation) (left: Syntax) (right: Syntax) (by: Syntax) : Syntax =
    Syntax.comparison relation (Syntax.arithmetic Modulo left by) (Syntax.arithmetic Modulo right by)

/// The right side of a ≡ b + 1 mod m without its modulus, and the modulus.
let rec private withoutModulus (right: Syntax) : Syntax * Syntax =
    match right.Shape with
    | Shape.Arithmetic(Modulo, inner, modulus) -> inner, modulus
    | Shape.Arithmetic(Add | Subtract as operator, first, second) ->
        let inner, modulus = withoutModulus second
        Syntax.arithmetic operator first inner, modulus
    | _ -> ParseError.at right.Start "A congruence needs '(mod m)' after this."

let private inLanguage (subject: Syntax) : Syntax =
    match subject.Shape with
    | Shape.Arithmetic(Multiply, left, right) -> Syntax.node subject.Start (Shape.Apply("canConcat", [ left; right ]))
    | _ -> qualified [ Quality.Word ] subject

/// What may follow "in".
let private set (term: Reader<Syntax>) : Predicate =
    let last = infinity <|> term

    let named (spellings: string) : Reader<unit> =
        attempt (sign spellings .>> notFollowedBy (dots <|> sign "( + - * / ^"))

    let listed (text: string) (members: Syntax list) : Syntax -> Syntax =
        members |> List.iter (fun each -> Thousands.forbid text each.Start)
        about (fun subject -> Shape.Among(subject, members))

    let members = atMost TextLimits.Items "members" (node (dots >>% Shape.Endless) <|> term) (sign ",")

    choice [
        named "ℤ Z" >>% qualified [ Quality.Integer ]
        named "J" >>% test "inJ"
        sign "ℒ" >>% inLanguage
        forbid (named "ℕ N") "The natural numbers start at 0 for some and at 1 for others. Write n >= 0 or n >= 1."
        >>. pzero
        phrase "the sequence" >>% about Shape.Earlier
        sign "{"
        >>. (attempt (pipe2 (term .>> dots) last interval) <|> pipe2 (getUserState |>> _.Text) members listed)
        .>> required "}"
        sign "[" >>. pipe2 (term .>> (dots <|> required ",")) last interval .>> required "]"
        pipe2 (term .>> (dots <?> "'..'")) last interval
    ]

/// What may follow "is".
let private property (term: Reader<Syntax>) : Predicate =
    choice [
        optional (sign "a an")
        >>. (many1 quality |>> qualified <|> (phrase "multiple of" >>. term |>> divides))
        sign "canonical" >>% test "isCanonical"
        phrase "divisible by" >>. term |>> divides
        optional (sign "already yet") >>. sign "in" >>. set term
    ]
    <|> refuse "After 'is' only odd, even, positive, negative, divisible by and in are read. Say it with a formula."

let private link (chain: Syntax) (relation: Relation) (right: Syntax) : Syntax =
    match chain.Shape with
    | Shape.Comparison(_, _, middle)
    | Shape.Logic(_, _, { Shape = Shape.Comparison(_, _, middle) }) ->
        Syntax.logic And chain (Syntax.comparison relation middle right)
    | _ -> Syntax.comparison relation chain right

/// A term, a chain of comparisons, or something else that is said of a term.
let private comparison (term: Reader<Syntax>) : Reader<Syntax> =
    let modulus = modulusOpens >>. nested term .>> required ")"
    let bar = provided (fun around _ -> not around.IsBetweenBars) >>. unless (sign "||") (sign "| ∣")
    let belongs, has = set (nested term), property term
    let qualities: Predicate = inProse >>. optional article >>. many1 quality |>> qualified

    let congruent (relation: Relation) : Predicate =
        pipe2 term (opt modulus) (fun right by left ->
            match by with
            | Some given -> congruence relation left right given
            | None -> withoutModulus right ||> congruence relation left)

    let related (name: string) : Predicate =
        term |>> fun right -> about (fun left -> Shape.Apply(name, [ left; right ]))

    let predicate: Predicate =
        choice [
            sign "≡" >>. congruent Equal
            sign "≢" >>. congruent NotEqual
            (bar <|> prose "divides") >>. rightSide divides term
            (sign "∤" <|> phrase "does not divide") >>. denied (rightSide divides term)
            sign "in ∈" >>. belongs
            (sign "∉" <|> phrase "not in") >>. denied belongs
            prose "is" >>. ((sign "not" >>. denied has) <|> has)
            prose "from" >>. pipe2 (term .>> required "to") (infinity <|> term) interval
            sign "∼" >>. related "equivalent"
            sign "≺" >>. related "precedes"
        ]

    let links: Predicate = pipe2 relation term (fun relation right chain -> link chain relation right)
    let upTo = (dots <|> prose "to") >>. (infinity <|> term)

    let ending (chain: Syntax) : Reader<Syntax> =
        match chain.Shape with
        | Shape.Comparison(Equal, left, right) ->
            (modulus |>> congruence Equal left right) <|> (upTo |>> fun last -> interval right last left)
            <|>% chain
        | Shape.Comparison(NotEqual, left, right) -> (modulus |>> congruence NotEqual left right) <|>% chain
        | _ -> preturn chain

    let plain = term >>= fun first -> (predicate |>> (|>) first) <|> (repeat (preturn first) links >>= ending)

    // Before a name or a number, such a word cannot itself be a name.
    let before =
        attempt (
            (sign "integers integer" >>% Quality.Integer)
            <|> (quality
                 .>> followedBy (
                     skipSatisfy System.Char.IsAsciiDigit <|> sign "integers integer" <|> unless endsTerm (name >>% ())
                 ))
        )
        <?> ""

    node (pipe2 (many1 before) plain (fun given inner -> Shape.Qualified(given, inner)))
    <|> perhaps plain qualities

let private quantified (whole: Reader<Syntax>) : Reader<Syntax> =
    let opens (word: Reader<unit>) (symbol: string) : Reader<unit> =
        sign symbol <|> attempt (word .>> followedBy name) <?> ""

    let exists = opens (sign "exists" <|> phrase "there exists" <|> phrase "there is") "∃" >>% Gathering.Exists

    let over =
        atMost TextLimits.Variables "conditions" whole (sign ",")
        .>> (colon <|> phrase "such that" <|> sign "with" <?> "':'")

    node (
        pipe3 (exists <|> (opens (sign "forall") "∀" >>% Gathering.Forall)) over whole (fun gathering given body ->
            Shape.Gathered(gathering, given, body))
    )

let expression: Reader<Syntax> =
    let whole, setWhole = createParserForwardedToRef<Syntax, Surroundings>()
    let negation, setNegation = createParserForwardedToRef<Syntax, Surroundings>()
    let implication, setImplication = createParserForwardedToRef<Syntax, Surroundings>()

    let joined (connective: Connective) (mark: Reader<unit>) (right: Reader<Syntax>) : Reader<Syntax -> Syntax> =
        mark >>. rightSide (Syntax.logic connective) right

    let iff = sign "<=> <-> ⇔ ⟺ ↔ iff" <|> phrase "if and only if" <?> ""
    let opensPhrase = sign "for For where with when all" <|> ifWord <|> prose "otherwise thereafter"
    let andSign = sign "&& ∧" <|> attempt (sign "and" >>. notFollowedBy opensPhrase)
    let conjunction = repeat negation (joined And andSign negation)

    let lastSide =
        implication
        .>> forbid iff "A chain of <=> has two readings. Use brackets, or join the steps with 'and'."

    setNegation.Value <-
        choice [
            node (sign "not ¬" >>. nested negation |>> Shape.Negation)
            quantified whole
            comparison (TermGrammar.term whole)
        ]

    setImplication.Value <-
        perhaps
            (repeat conjunction (joined Or (sign "or || ∨") conjunction))
            (joined Implies (sign "=> ==> ⇒ ⟹ → implies") (nested implication))

    setWhole.Value <- nested (perhaps implication (joined Iff iff lastSide))
    whole
