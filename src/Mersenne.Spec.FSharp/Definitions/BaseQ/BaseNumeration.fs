namespace Mersenne.Spec.Definitions.Bases

open System.Collections.Concurrent
open Mersenne.Spec.Definitions

/// What the definitions in one base q rest on. A word lists its digits from the lowest.
type internal BaseNumeration = {
    Q: bigint
    WordOf: bigint -> bigint list
    BinaryCount: bigint -> bigint
    /// r, π(r), π²(r), …, as long as they are not 0.
    Ancestors: bigint -> bigint list
    BinaryValue: bigint -> bigint
    NonbinaryValue: bigint -> bigint
}

module internal BaseNumeration =
    /// [k] = (q^k − 1)/(q − 1).
    let weight (q: bigint) (k: int) : bigint = (bigint.Pow(q, k) - 1I) / (q - 1I)

    /// The weights that do not exceed a value, from the greatest.
    let private weightsUpTo (q: bigint) (value: bigint) : bigint list =
        List.rev (1I |> List.unfold (fun next -> if next > value then None else Some(next, q * next + 1I)))

    /// Every word below some value, by its value.
    type private Table = {
        Words: bigint list[]
        BinaryBelow: int[]
        BinaryValues: int[]
        NonbinaryValues: int[]
    }

    let private build (q: int, size: int) : Table =
        let words = Array.create size []

        let rec choose (weights: int list) (higher: bigint list) (value: int) (belowQ: bool) : unit =
            match weights with
            | [] -> words[value] <- higher
            | weight :: lower ->
                for digit in 0 .. (if belowQ then 0 else min q ((size - 1 - value) / weight)) do
                    choose lower (bigint digit :: higher) (value + digit * weight) (belowQ || digit = q)

        choose (weightsUpTo (bigint q) (bigint size) |> List.map int) [] 0 false
        let isNonbinary = words |> Array.map (List.contains (bigint q))
        let nonbinary, binary = Array.init size id |> Array.partition (Array.get isNonbinary)

        {
            Words = words
            BinaryBelow = Array.scan (fun count hasQ -> if hasQ then count else count + 1) 0 isNonbinary
            BinaryValues = binary
            NonbinaryValues = nonbinary
        }

    let private tables = ConcurrentDictionary<int * int, Lazy<Table>>()

    /// A larger base has shorter tables, so that all of them together stay small.
    let private room: bigint = 1I <<< 21

    /// An item of the first table that has it.
    let private read (q: bigint) (column: Table -> 'T[]) (index: bigint) : 'T =
        let inTable (size: int) : 'T option =
            if index >= bigint size || q * bigint size > room then
                None
            else
                let key = int q, size
                Array.tryItem (int index) (column (tables.GetOrAdd(key, lazy (build key)).Value))

        List.tryPick inTable [ for bits in 6..3..18 -> 1 <<< bits ]
        |> Option.defaultWith Language.beyondTables

    /// Listing, counting and iterating, with no theorem assumed. Small inputs only.
    let private literal (q: bigint) : BaseNumeration =
        let count (r: bigint) : bigint = bigint (read q _.BinaryBelow r)

        {
            Q = q
            WordOf = read q _.Words
            BinaryCount = count
            Ancestors = List.unfold (fun r -> if r.IsZero then None else Some(r, r - count r))
            BinaryValue = fun m -> bigint (read q _.BinaryValues m)
            NonbinaryValue = fun n -> bigint (read q _.NonbinaryValues (n - 1I))
        }

    /// Slow routes through greedy digits, for any size. They assume section q's statements, and share nothing with the core.
    let private greedy (q: bigint) : BaseNumeration =
        let wordOf (r: bigint) : bigint list =
            let take (word: bigint list, rest: bigint) (weight: bigint) : bigint list * bigint =
                let struct (digit, left) = bigint.DivRem(rest, weight)
                digit :: word, left

            weightsUpTo q r |> List.fold take ([], r) |> fst

        // A digit more turns each weight w into q·w + 1.
        let deletions (word: bigint list) : bigint list =
            let append (digit: bigint) (value: bigint, sum: bigint) : bigint * bigint =
                q * value + sum + digit, sum + digit

            List.scanBack append word (0I, 0I) |> List.map fst

        let valueOf: bigint list -> bigint = deletions >> List.head

        let extend (word: bigint list) : bigint list = (if List.contains q word then 0I else q) :: word

        {
            Q = q
            WordOf = wordOf
            BinaryCount = fun r -> List.foldBack (fun digit higher -> q * higher + digit) (wordOf r) 0I
            Ancestors = wordOf >> deletions >> List.filter (_.IsZero >> not)
            BinaryValue = List.unfold (fun m -> if m.IsZero then None else Some(m % q, m / q)) >> valueOf
            NonbinaryValue = fun n -> valueOf (extend (wordOf (n - 1I)))
        }

    /// A definition on the same kind of numeration in base q.
    let inBase (definition: BaseNumeration -> 'T) (by: Numeration) (q: bigint) : 'T =
        definition (if by.IsLiteral then literal q else greedy q)
