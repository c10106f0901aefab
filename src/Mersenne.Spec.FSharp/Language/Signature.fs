namespace Mersenne.Spec

/// What a function accepts in one position. A call outside it is undefined.
[<RequireQualifiedAccess>]
type internal Parameter =
    | Rational
    | Integer
    | From of least: int
    /// A count of digits, such as ℓ or h: the size of the result or of the work grows with it.
    | Level of least: int
    /// A tau row: a level of either sign.
    | Row
    /// The coordinate ξ of the soliton whose depth is the first argument.
    | Position
    | Word

[<RequireQualifiedAccess>]
type internal Returns =
    | Number
    | Word
    | Truth

type internal Signature = {
    /// The name in the claim language. Symbols that share one differ in their parameters.
    Spelling: string
    Parameters: Parameter list
    Returns: Returns
    /// The paper's notation: {0} is an argument, [0] a script, and <0> the depth, left out when it is h.
    Template: string
    Meaning: string
}

module internal Signature =
    let private returning
        (result: Returns)
        (spelling: string)
        (parameters: Parameter list)
        (template: string)
        (meaning: string)
        : Signature = {
        Spelling = spelling
        Parameters = parameters
        Returns = result
        Template = template
        Meaning = meaning
    }

    let ofSymbol (symbol: Symbol) : Signature =
        let number, word, truth = returning Returns.Number, returning Returns.Word, returning Returns.Truth
        let q, z, w = Parameter.Rational, Parameter.Integer, Parameter.Word
        let n, positive, level = Parameter.From 0, Parameter.From 1, Parameter.Level 0

        let plain (name: string) (parameter: Parameter) : string -> Signature =
            number name [ parameter ] (name + "({0})")

        let atDepth (name: string) (sign: string) : string -> Signature = number name [ level ] (sign + "<0>")

        let along (name: string) (sign: string) : string -> Signature =
            number name [ level; Parameter.Position ] (sign + "<0>({1})")

        match symbol with
        | Symbol.Floor -> number "floor" [ q ] "⌊{0}⌋" "the greatest integer that is not larger"
        | Symbol.Ceiling -> number "ceil" [ q ] "⌈{0}⌉" "the least integer that is not smaller"
        | Symbol.Abs -> number "abs" [ q ] "|{0}|" "the absolute value"
        | Symbol.Min -> number "min" [ q; q ] "min({0}, {1})" "the smaller of the two"
        | Symbol.Max -> number "max" [ q; q ] "max({0}, {1})" "the larger of the two"
        | Symbol.Factorial -> number "factorial" [ level ] "[0]!" "the factorial"
        | Symbol.Binomial -> number "binomial" [ z; z ] "binomial({0}, {1})" "the binomial coefficient"
        | Symbol.Nu2 -> number "nu2" [ z ] "ν₂({0})" "the exponent of 2 in a nonzero integer"
        | Symbol.PopCount -> plain "popcount" n "the number of ones in base 2"
        | Symbol.Log2 -> number "log2" [ q ] "⌊log₂({0})⌋" "the floored logarithm to base 2"
        | Symbol.Value -> plain "C" w "a word's value: digit k weighs 2^k − 1"
        | Symbol.BinaryCompanion -> plain "B" w "a word's binary companion: digit k weighs 2^(k−1)"
        | Symbol.WordDigitSum -> plain "P" w "the sum of a word's digits"
        | Symbol.Length -> number "length" [ w ] "|{0}|" "the number of digits, leading zeros included"
        | Symbol.WordDigit ->
            number "digit" [ Parameter.Level 1; w ] "d_[0]({1})" "a digit of a word; the lowest is d_1"
        | Symbol.WordOf -> word "word" [ n ] "C⁻¹({0})" "the word of a value, without leading zeros"
        | Symbol.FixedWordOf -> word "word" [ level; n ] "C⁻¹_[0]({1})" "the word of a value, at a fixed length"
        | Symbol.BinaryDigits -> word "bits" [ n ] "bits({0})" "the base-2 digits of a number, as a word"
        | Symbol.Zeros -> word "zeros" [ level ] "‘0’^[0]" "a run of zeros"
        | Symbol.Ones -> word "ones" [ level ] "‘1’^[0]" "a run of ones"
        | Symbol.Trim -> word "canonical" [ w ] "canonical({0})" "the word without its leading zeros"
        | Symbol.Delete -> word "delta" [ w ] "δ({0})" "the word without its lowest digit"
        | Symbol.DeleteMany -> word "delta" [ level; w ] "δ^[0]({1})" "the word without that many lowest digits"
        | Symbol.LowestDigits -> word "low" [ level; w ] "low_[0]({1})" "that many lowest digits, padded with zeros"
        | Symbol.Concat -> word "concat" [ w; w ] "{0}·{1}" "one word followed by the other"
        | Symbol.Extend -> word "extend" [ w ] "δ_J⁻¹({0})" "the one-digit extension that contains a 2"
        | Symbol.Successor -> word "successor" [ w ] "𝒯({0})" "the local move u020…0 → u10…02, u120…0 → u20…00"
        | Symbol.Coordinate -> number "Phi" [ w ] "Φ({0})" "C(δ(x)), for a word x that contains a 2"
        | Symbol.Orbit -> word "orbit" [ n ] "S_[0]" "the word 2 after that many moves 𝒯"
        | Symbol.IsNonbinary -> truth "inJ" [ w ] "{0} ∈ J" "the word contains the digit 2"
        | Symbol.IsCanonical -> truth "isCanonical" [ w ] "{0} is canonical" "the word has no leading zero"
        | Symbol.AreEquivalent -> truth "equivalent" [ w; w ] "{0} ∼ {1}" "the words differ only in leading zeros"
        | Symbol.CanConcat -> truth "canConcat" [ w; w ] "{0}·{1} ∈ ℒ" "joined, they have only zeros below a 2"
        | Symbol.Precedes -> truth "precedes" [ w; w ] "{0} ≺ {1}" "the order of words: by length, then by digits"
        | Symbol.BinaryCount -> plain "Z" n "how many smaller values have a word without a 2"
        | Symbol.DigitSum -> plain "P" n "the digit sum of a value's word"
        | Symbol.BinaryIndicator -> number "chiJbar" [ n ] "χ_J̄({0})" "1 for the value of a word without a 2, else 0"
        | Symbol.NonbinaryIndicator -> number "chiJ" [ n ] "χ_J({0})" "1 for the value of a word with a 2, else 0"
        | Symbol.Parent -> number "pi" [ n ] "π({0})" "the parent r − Z(r)"
        | Symbol.Ancestor -> number "pi" [ level; n ] "π^[0]({1})" "the parent map r − Z(r), applied that many times"
        | Symbol.Digit ->
            number "digit" [ Parameter.Level 1; n ] "d_[0]({1})" "a digit of a value's word; the lowest is d_1"
        | Symbol.BinaryValue -> plain "b" n "the values of words without a 2, in order, from b(0) = 0"
        | Symbol.NonbinaryValue -> plain "y" positive "the values of words with a 2, in order, from y(1) = 2"
        | Symbol.Conolly -> plain "z" positive "Conolly's sequence: 1, 1, then z(n − z(n−1)) + z(n − 1 − z(n−2))"
        | Symbol.PlateauLength -> plain "H" positive "the plateau length b(m) − b(m − 1)"
        | Symbol.BlockStart -> number "T" [ level; n ] "T_[0]({1})" "the block start r + 2(2^ℓ − 1)Z(r)"
        | Symbol.Remainder -> number "rho" [ level; n ] "ρ_[0]({1})" "the truncation remainder r − T_ℓ(π^ℓ(r))"
        | Symbol.TauRow -> number "G" [ Parameter.Row; n ] "G_[0]({1})" "the tau row: the sum of π^a(r) over a > ℓ"
        | Symbol.ProductCoefficient ->
            number "coefficient" [ n ] "[X^[0]] Π(1 + X^(2^m − 1))" "a coefficient of the product over m ≥ 1"
        | Symbol.A005187 -> plain "A005187" n "the sums of distinct numbers 2^k − 1, in order"
        | Symbol.A055938 -> plain "A055938" positive "the numbers missing from A005187, in order"
        | Symbol.A080578 -> plain "A080578" positive "from 1, add 1 if n is an earlier term and 3 if not"
        | Symbol.A046699 -> plain "A046699" positive "Conolly's sequence"
        | Symbol.A079559 -> plain "A079559" n "the number of partitions into distinct parts 2^k − 1"
        | Symbol.A001511 -> plain "A001511" positive "the ruler function: the exponent of 2 in 2n"
        | Symbol.A011371 -> plain "A011371" n "the exponent of 2 in n!"
        | Symbol.A004128 -> plain "A004128" n "the sum of ⌊3n/3^k⌋ over k ≥ 1"
        | Symbol.SpacePeriod -> atDepth "K" "K" "2^(h+1) − 1"
        | Symbol.TimePeriod -> atDepth "Omega" "Ω" "K + 1"
        | Symbol.SeamWidth -> atDepth "Lambda" "Λ" "K − h"
        | Symbol.Height -> atDepth "R" "R" "3K − (h + 1), the height of the profile"
        | Symbol.Mirror -> atDepth "d" "d" "(2h + 1)K + h − 1; σ is reflected by ξ → d − ξ"
        | Symbol.JumpMirror -> atDepth "N" "N" "d + 1; D and W are reflected by ξ → N − ξ"
        | Symbol.Profile -> along "sigma" "σ" "the integer profile: 0, the front π^ℓ(K + j), its reflection, then R"
        | Symbol.Jump -> along "D" "D" "the jump σ(ξ) − σ(ξ − 1)"
        | Symbol.Window -> along "W" "W" "the window σ(ξ + K) − σ(ξ − Ω)"
        | Symbol.FieldProfile -> along "S" "Ŝ" "σ(ξ) mod 3"
        | Symbol.Wave -> along "U" "Û" "the soliton Ŝ(ξ) − Ŝ(ξ − K) mod 3"
        | Symbol.Tau -> along "tau" "τ" "the wave's tau function, G in the paper: 0 on 0..K, and τ(ξ + Ω) = τ(ξ) + σ(ξ)"
        | Symbol.FieldMax -> number "M" [ z; z ] "M({0}, {1})" "2(a² + ab + b² + a + b) mod 3"
        | Symbol.NextCell ->
            number "nextCell" [ z; z ] "next({0}, {1})" "a cell one step later, from the cell and the carrier"
        | Symbol.Evolve ->
            number
                "evolve"
                [ level; n ]
                "evolve^[0]({1})"
                "a row that many steps later; cell n is the digit of weight 3^n"

    /// Every symbol. Reading the fields starts faster than FSharpType, which compiles a getter for each case.
    let all: Lazy<Symbol list> =
        lazy
            (let flags = System.Reflection.BindingFlags.NonPublic ||| System.Reflection.BindingFlags.Static

             [
                 for field in typeof<Symbol>.GetFields flags do
                     match field.GetValue null with
                     | :? Symbol as symbol -> symbol
                     | _ -> ()
             ])
