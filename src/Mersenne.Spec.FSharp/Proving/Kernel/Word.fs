namespace Mersenne.Spec.Proving

open Mersenne.Core.Automata
open Mersenne.Spec
open Mersenne.Spec.Proving.Numbers

/// A Mersenne word. Its value 2B − P fixes its digits, and its length fixes its leading zeros.
[<NoEquality; NoComparison>]
type internal Word = {
    B: Form
    P: Form
    /// Found only when it is needed, since it costs a track.
    Length: Cases<Form>
}

module internal Word =
    [<Literal>]
    let private MostDeletions = 24

    let value (word: Word) : Form = word.B +. word.B -. word.P
    let track (word: Word) : Cases<int> = Tracks.holding TrackKind.Mersenne (value word)

    /// The canonical word on a track.
    let onTrack (track: int) : Word = {
        B = Form.companion track
        P = Form.digitSum track
        Length = Tracks.derived "length" Rules.canonicalLength TrackKind.Level track |> Cases.map Form.digitSum
    }

    let ofNumber (kind: TrackKind) (number: Form) : Cases<Word> = Tracks.holding kind number |> Cases.map onTrack
    let trim (word: Word) : Cases<Word> = track word |> Cases.map onTrack

    let ofDigits (digits: string) : Word =
        if not (Definitions.Words.isAdmissible digits) then
            GiveUp.finally' "it has digits that are not a Mersenne word"

        let weigh (radix: bigint) : Form =
            digits
            |> Seq.fold (fun total digit -> radix * total + bigint (int digit - int '0')) 0I
            |> Form.integer

        { B = weigh 2I; P = weigh 1I; Length = Cases.result (Form.ofInt digits.Length) }

    let zeros (count: Form) : Word = { B = zero; P = zero; Length = Cases.result count }

    let ones (count: Form) : Cases<Word> =
        powerOfTwo count
        |> Cases.map (fun power -> { B = power -. one; P = count; Length = Cases.result count })

    let private obey (rule: DigitRule) (words: Word list) : Cases<bool> =
        Cases.traverse track words |> Cases.bind (Split.byRule rule)

    let private compareLengths (relation: Relation) (left: Word) (right: Word) : Cases<bool> =
        left.Length |> Cases.bind (fun length -> right.Length |> Cases.bind (Split.compare relation length))

    let hasTwo (word: Word) : Cases<bool> = obey Rules.hasTwo [ word ]
    let isCanonical (word: Word) : Cases<bool> = trim word |> Cases.bind (compareLengths Equal word)

    let areEquivalent (left: Word) (right: Word) : Cases<bool> =
        if value left = value right then
            Cases.result true
        else
            obey Rules.sameDigits [ left; right ]

    let areEqual (left: Word) (right: Word) : Cases<bool> =
        Cases.choose (areEquivalent left right) (compareLengths Equal left right) (Cases.result false)

    let precedes (left: Word) (right: Word) : Cases<bool> =
        Cases.choose
            (compareLengths Equal left right)
            (obey Rules.smallerDigits [ left; right ])
            (compareLengths Less left right)

    let ofLength (length: Form) (number: Form) : Cases<Word> =
        cases {
            let! canonical = ofNumber TrackKind.Mersenne number
            let padded = { canonical with Length = Cases.result length }
            do! Cases.require "a word of a given length" (compareLengths AtMost canonical padded)
            return padded
        }

    let canConcat (high: Word) (low: Word) : Cases<bool> =
        if high.P = zero || low.P = zero then
            Cases.result true
        else
            Cases.choose (hasTwo high) (Split.compare Equal low.P zero) (Cases.result true)

    let concat (high: Word) (low: Word) : Cases<Word> =
        cases {
            do! Cases.require "a concatenation" (canConcat high low)
            let! shift = if high.B = zero then Cases.result one else low.Length |> Cases.bind powerOfTwo
            let length = high.Length |> Cases.bind (fun above -> low.Length |> Cases.map ((+.) above))
            return { B = high.B *. shift +. low.B; P = high.P +. low.P; Length = length }
        }

    /// The track of δ^count(word), last in a chain of tracks of which each is δ of the one before. For a count that
    /// varies the chain starts at an arbitrary word, chosen so that counts which differ by a constant share it.
    let deletions (count: Form) (word: Word) : Cases<int list> =
        let rec chain (steps: int) (first: int) : Cases<int list> =
            if steps = 0 then
                Cases.result [ first ]
            else
                Tracks.derived "deletion" Rules.deletion TrackKind.Mersenne first
                |> Cases.bind (chain (steps - 1))
                |> Cases.map (fun rest -> first :: rest)

        let rec fromArbitrary (steps: int) (source: int) : Cases<int list> =
            cases {
                let first = count -. Form.ofInt steps
                let! canStartEarlier = Cases.throughout (Split.compare Greater first zero)

                if canStartEarlier && steps < MostDeletions then
                    return! fromArbitrary (steps + 1) source
                else
                    return! Tracks.arbitrary (Deleted(first, source)) |> Cases.bind (chain steps)
            }

        cases {
            let! source = track word
            let! fixedCount = pinned count

            match Form.small MostDeletions fixedCount with
            | Some steps when steps >= 0 -> return! chain steps source
            | _ when fixedCount.IsConstant -> return GiveUp.attempt $"it deletes more than {MostDeletions} digits"
            | _ -> return! fromArbitrary 0 source
        }

    let delete (count: Form) (word: Word) : Cases<Word> =
        let length = word.Length |> Cases.bind (fun length -> larger (length -. count) zero)
        deletions count word |> Cases.map (fun chain -> { onTrack (List.last chain) with Length = length })

    let lowest (count: Form) (word: Word) : Cases<Word> =
        cases {
            let! high = delete count word
            let! shift = powerOfTwo count

            return {
                B = word.B -. shift *. high.B
                P = word.P -. high.P
                Length = Cases.result count
            }
        }

    let extend (word: Word) : Cases<Word> =
        cases {
            let! source = track word

            let extends (longer: int) : Tracks.Condition list = [
                Tracks.Obeys(Rules.deletion, [ longer; source ])
                Tracks.Obeys(Rules.hasTwo, [ longer ])
            ]

            let! longer = Tracks.define (Derived("extension", source)) TrackKind.Mersenne [ extends ]
            return { onTrack longer with Length = word.Length |> Cases.map ((+.) one) }
        }

    let successor (word: Word) : Cases<Word> =
        track word
        |> Cases.bind (Tracks.derived "successor" Rules.successor TrackKind.Mersenne)
        |> Cases.map onTrack
