/// The definitions that speak of digits, each as a small automaton. A move is a state, the digits of the tracks, and
/// the next state; state 0 also reads leading zeros.
module internal Mersenne.Spec.Proving.Rules

open Mersenne.Core.Automata

let private rule (accepting: int list) (moves: (int * string * int) list) : DigitRule =
    DigitRule(Array.ofList moves, Array.ofList accepting)

let private on (source: int) (letters: string) (target: int) : (int * string * int) list = [
    for digits in letters.Split ' ' -> source, digits, target
]

let hasTwo: DigitRule = rule [ 1 ] [ 0, "1", 0; 0, "2", 1; 1, "0", 1 ]
let sameDigits: DigitRule = rule [ 0 ] (on 0 "11 22" 0)

/// At the first difference, the first word has the smaller digit.
let smallerDigits: DigitRule =
    rule [ 1 ] (on 0 "11 22" 0 @ on 0 "01 02 12" 1 @ on 1 "00 01 02 10 11 12 20 21 22" 1)

/// The second word is made of some lowest digits of the first.
let suffix: DigitRule = rule [ 0; 1 ] (on 0 "10 20" 0 @ on 0 "11 22" 1 @ on 1 "00 11 22" 1)

/// The second word is the first without its lowest digit. The state is the digit just read.
let deletion: DigitRule =
    rule [ 0; 1; 2 ] [
        for above in 0..2 do
            for digit in 0..2 do
                if above + digit > 0 then
                    above, $"{digit}{above}", digit
    ]

/// u020…0 → u10…02 through states 1 to 3, and u120…0 → u20…00 through states 4 and 5.
let successor: DigitRule =
    rule [ 3; 5 ] [
        0, "11", 0
        0, "01", 1
        1, "22", 3
        1, "20", 2
        2, "00", 2
        2, "02", 3
        0, "12", 4
        4, "20", 5
        5, "00", 5
    ]

/// The word's nonzero digits lie within the level's ones.
let fitsLength: DigitRule = rule [ 0 ] (on 0 "01 11 21" 0)

/// The level's ones start at the word's highest nonzero digit.
let canonicalLength: DigitRule = rule [ 0; 1 ] (on 0 "11 21" 1 @ on 1 "01 11 21" 1)

/// The level's ones lie just below the binary word's lowest 1.
let trailingZeros: DigitRule = rule [ 1; 2 ] [ 0, "10", 1; 1, "10", 1; 1, "00", 0; 1, "01", 2; 2, "01", 2 ]

/// The track holds these digits, which have no leading zero.
let spells (digits: string) : DigitRule =
    rule [ digits.Length ] [ for position in 0 .. digits.Length - 1 -> position, string digits[position], position + 1 ]
