namespace Mersenne.Spec.Proving

open Mersenne.Core.Automata
open Mersenne.Spec
open Mersenne.Spec.Proving.Numbers

/// What a term is on one case.
[<NoEquality; NoComparison>]
type internal Datum =
    | Quantity of Form
    | Spelled of Word

/// The symbols that are translated directly, and the domains of all symbols.
module internal Calls =
    let quantity (datum: Datum) : Form =
        match datum with
        | Quantity form -> form
        | Spelled _ -> GiveUp.finally' "a word stands where a number is needed"

    let requireDomain (symbol: Symbol) (arguments: Datum list) : Cases<unit> =
        let signature = Signature.ofSymbol symbol

        let check (parameter: Parameter, argument: Datum) : Cases<unit> =
            match parameter, argument with
            | Parameter.Word, Spelled _
            | Parameter.Rational, Quantity _ -> Cases.result ()
            | (Parameter.Integer | Parameter.Row | Parameter.Position), Quantity form ->
                requireInteger signature.Spelling form
            | (Parameter.From least | Parameter.Level least), Quantity form ->
                requireInteger signature.Spelling form
                |> Cases.bind (fun () ->
                    Cases.require signature.Spelling (Split.compare AtLeast form (Form.ofInt least)))
            | _ -> GiveUp.finally' $"{signature.Spelling} has an argument of the wrong sort"

        if arguments.Length <> signature.Parameters.Length then
            GiveUp.finally' $"{signature.Spelling} has the wrong number of arguments"

        List.zip signature.Parameters arguments |> Cases.fold (fun () -> check) ()

    /// Σ d_k·(2^(k−ℓ) − k + ℓ − 1), the definition of a row ℓ < −1. By the obligation for G it is also row −1.
    let private rowByDigits (row: Form) (track: int) : Cases<Form> =
        powerOfTwo (one -. row)
        |> Cases.map (fun power ->
            power *. Form.companion track -. Form.ofAtom (Moment track) +. (row -. one) *. Form.digitSum track)

    /// G_ℓ(μ) is row −1 of any earlier ancestor, less the ancestors from that one up to π^ℓ(μ).
    let private tauRow (row: Form) (word: Word) : Cases<Form> =
        let ofChain (chain: int list) : Cases<Form> =
            let passed = List.truncate (chain.Length - 1) chain |> List.map Form.mersenne
            rowByDigits minusOne chain.Head |> Cases.map (fun whole -> List.fold (-.) whole passed)

        Cases.choose
            (Split.compare AtLeast row minusOne)
            (cases { return! Word.deletions (row +. one) word |> Cases.bind ofChain })
            (Word.track word |> Cases.bind (rowByDigits row))

    let private inJ (symbol: Symbol) (word: Word) (next: Cases<'T>) : Cases<'T> =
        Cases.require (Signature.ofSymbol symbol).Spelling (Word.hasTwo word) |> Cases.bind (fun () -> next)

    /// The arguments must lie in the domain that the signature gives.
    let direct (symbol: Symbol) (arguments: Datum list) : Cases<Datum> =
        let number, word = Cases.map Quantity, Cases.map Spelled
        let truth = Cases.map (fun isTrue -> Quantity(if isTrue then one else zero))

        match symbol, arguments with
        | Symbol.Floor, [ Quantity x ] -> number (floor x)
        | Symbol.Max, [ Quantity x; Quantity y ] -> number (larger x y)
        | Symbol.Nu2, [ Quantity x ] -> number (nu2 x)
        | Symbol.Log2, [ Quantity x ] -> number (log2 x)
        | Symbol.Value, [ Spelled u ] -> Cases.result (Quantity(Word.value u))
        | Symbol.BinaryCompanion, [ Spelled u ] -> Cases.result (Quantity u.B)
        | Symbol.WordDigitSum, [ Spelled u ] -> Cases.result (Quantity u.P)
        | Symbol.Length, [ Spelled u ] -> number u.Length
        | Symbol.WordOf, [ Quantity x ] -> word (Word.ofNumber TrackKind.Mersenne x)
        | Symbol.BinaryDigits, [ Quantity x ] -> word (Word.ofNumber TrackKind.Binary x)
        | Symbol.FixedWordOf, [ Quantity length; Quantity x ] -> word (Word.ofLength length x)
        | Symbol.Zeros, [ Quantity count ] -> Cases.result (Spelled(Word.zeros count))
        | Symbol.Ones, [ Quantity count ] -> word (Word.ones count)
        | Symbol.Trim, [ Spelled u ] -> word (Word.trim u)
        | Symbol.DeleteMany, [ Quantity count; Spelled u ] -> word (Word.delete count u)
        | Symbol.LowestDigits, [ Quantity count; Spelled u ] -> word (Word.lowest count u)
        | Symbol.Concat, [ Spelled u; Spelled v ] -> word (Word.concat u v)
        | Symbol.Extend, [ Spelled u ] -> word (Word.extend u)
        | Symbol.Successor, [ Spelled u ] -> inJ symbol u (word (Word.successor u))
        | Symbol.Coordinate, [ Spelled u ] -> inJ symbol u (Word.delete one u |> Cases.map (Word.value >> Quantity))
        | Symbol.IsNonbinary, [ Spelled u ] -> truth (Word.hasTwo u)
        | Symbol.IsCanonical, [ Spelled u ] -> truth (Word.isCanonical u)
        | Symbol.AreEquivalent, [ Spelled u; Spelled v ] -> truth (Word.areEquivalent u v)
        | Symbol.CanConcat, [ Spelled u; Spelled v ] -> truth (Word.canConcat u v)
        | Symbol.Precedes, [ Spelled u; Spelled v ] -> truth (Word.precedes u v)
        | Symbol.TauRow, [ Quantity row; Quantity x ] ->
            number (Word.ofNumber TrackKind.Mersenne x |> Cases.bind (tauRow row))
        | _ -> GiveUp.finally' $"the automata do not cover {(Signature.ofSymbol symbol).Spelling}"
