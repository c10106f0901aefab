namespace Mersenne.Spec

open System.Numerics
open Mersenne.Core
open Mersenne.Spec.Declare
open Mersenne.Spec.Definitions
open Mersenne.Spec.Definitions.Bases.BaseNumeration

/// The paper's OEIS sequences, and those of bases 3 and 4. The compiler checks each binding for every integer type 'T.
type internal SequenceFunctions<'T when 'T :> IBinaryInteger<'T>>() =
    let r, positive = integer<'T> "r" (Parameter.From 0), integer<'T> "r" (Parameter.From 1)

    /// A sequence is listed by its own rule, and reached through the paper's theorems where no list is long enough.
    let listed (own: bigint -> bigint) (derived: Numeration -> bigint -> bigint) (by: Numeration) : bigint -> bigint =
        if by.IsLiteral then own else derived by

    member _.A005187: BuiltIn =
        number ("A005187", "A005187({0})", "the sums of distinct numbers 2^k − 1, in order")
        |> unary r (listed Sequences.a005187 _.BinaryValue)
        |> onCore Cost.Light (lazy <@ Oeis.A005187 @>)

    member _.A055938: BuiltIn =
        number ("A055938", "A055938({0})", "the numbers missing from A005187, in order")
        |> unary positive (listed Sequences.a055938 _.NonbinaryValue)
        |> onCore Cost.Light (lazy <@ Oeis.A055938 @>)

    member _.A080578: BuiltIn =
        number ("A080578", "A080578({0})", "from 1, add 1 if r is an earlier term and 3 if not")
        |> unary positive (listed Sequences.a080578 (fun by n -> if n.IsOne then n else by.NonbinaryValue(n - 1I) + 2I))
        |> onCore Cost.Light (lazy <@ Oeis.A080578 @>)

    member _.A046699: BuiltIn =
        number ("A046699", "A046699({0})", "Conolly's sequence")
        |> unary positive _.Conolly
        |> onCore Cost.Light (lazy <@ Oeis.A046699 @>)

    member _.A079559: BuiltIn =
        number ("A079559", "A079559({0})", "the number of partitions into distinct parts 2^k − 1")
        |> unary r (listed Sequences.productCoefficient (fun by n -> if by.IsBinary n then 1I else 0I))
        |> onCore Cost.Light (lazy <@ Oeis.A079559 @>)

    member _.A001511: BuiltIn =
        number ("A001511", "A001511({0})", "the ruler function: the exponent of 2 in 2r")
        |> unary positive (plainly (Sequences.ruler 2I))
        |> onCore Cost.Light (lazy <@ Oeis.A001511 @>)

    member _.A011371: BuiltIn =
        number ("A011371", "A011371({0})", "the exponent of 2 in r!")
        |> unary r (listed Sequences.a011371 (plainly (Sequences.legendre 2I)))
        |> onCore Cost.Light (lazy <@ Oeis.A011371 @>)

    member _.A004128: BuiltIn =
        number ("A004128", "A004128({0})", "the sum of ⌊3r/3^k⌋ over k ≥ 1")
        |> unary r (plainly Sequences.a004128)
        |> onCore Cost.Light (lazy <@ Oeis.A004128 @>)

    member _.A096346: BuiltIn =
        number ("A096346", "A096346({0})", "the numbers missing from A004128, in order")
        |> unary r (listed Sequences.a096346 (fun by n -> inBase _.NonbinaryValue by 3I (n + 1I)))
        |> onCore Cost.Light (lazy <@ Oeis.A096346 @>)

    member _.A080579: BuiltIn =
        number ("A080579", "A080579({0})", "from 1, add 1 if r is an earlier term and 4 if not")
        |> unary
            positive
            (listed Sequences.a080579 (fun by n -> if n.IsOne then n else inBase _.NonbinaryValue by 3I (n - 1I) + 2I))
        |> onCore Cost.Light (lazy <@ Oeis.A080579 @>)

    member _.A120503: BuiltIn =
        number ("A120503", "A120503({0})", "Conolly's recurrence with three terms, from 1, 2, 3")
        |> unary positive (listed Sequences.a120503 (fun by -> inBase _.BinaryCount by 3I))
        |> onCore Cost.Light (lazy <@ Oeis.A120503 @>)

    member _.A120507: BuiltIn =
        number ("A120507", "A120507({0})", "Conolly's recurrence with four terms, from 1, 2, 3, 4")
        |> unary positive (listed Sequences.a120507 (fun by -> inBase _.BinaryCount by 4I))
        |> onCore Cost.Light (lazy <@ Oeis.A120507 @>)

    member _.A054861: BuiltIn =
        number ("A054861", "A054861({0})", "the exponent of 3 in r!")
        |> unary r (listed Sequences.a054861 (plainly (Sequences.legendre 3I)))
        |> onCore Cost.Light (lazy <@ Oeis.A054861 @>)

    member _.A051064: BuiltIn =
        number ("A051064", "A051064({0})", "the exponent of 3 in 3r")
        |> unary positive (plainly (Sequences.ruler 3I))
        |> onCore Cost.Light (lazy <@ Oeis.A051064 @>)
