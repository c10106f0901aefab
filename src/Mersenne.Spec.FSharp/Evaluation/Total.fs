namespace Mersenne.Spec

/// A sum or product of many numbers, combined in a balanced tree so that long numbers meet only a few times.
type internal Total(start: Value, combine: Value -> Value -> Value) =
    /// One partial result for each 1 among the binary digits of the count, the oldest first.
    let partials = ResizeArray<Value>()
    let mutable count = 0L

    member _.Add(operand: Value) : unit =
        let mutable merged = operand
        count <- count + 1L

        for _ in 1 .. System.Numerics.BitOperations.TrailingZeroCount count do
            merged <- combine partials[partials.Count - 1] merged
            partials.RemoveAt(partials.Count - 1)

        partials.Add merged

    member _.Value: Value = Seq.foldBack combine partials start
