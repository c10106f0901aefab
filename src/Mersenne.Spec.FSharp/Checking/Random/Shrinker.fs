/// Smaller cases inside a statement's bounds, boldest first.
module internal Mersenne.Spec.Shrinker

let private halvings (count: int) : int seq =
    Seq.unfold (fun step -> if step > 0 then Some(step, step / 2) else None) count

let private smallerDistances (distance: bigint) : bigint seq =
    let length = int (distance.GetBitLength())

    seq {
        // Dropping low or high bits keeps the shape of a run. Clearing the low ones finds a threshold.
        for count in halvings length do
            distance >>> count
            distance &&& Definitions.Words.mersenne (length - count)

        for count in halvings (length - 1) do
            distance >>> count <<< count

        for place in min (length - 1) 128 .. -1 .. 0 do
            distance - (1I <<< place)
    }
    |> Seq.filter (fun smaller -> smaller < distance)

let private smaller (range: Interval) (value: Value) : Value seq =
    match value with
    | Value.Word digits ->
        seq {
            for count in halvings digits.Length do
                for start in 0..count .. min (digits.Length - count) (16 * count) do
                    Value.Word(digits.Remove(start, count))
        }
    | _ ->
        let offset = Value.integer value - range.Anchor

        smallerDistances (abs offset)
        |> Seq.map (fun distance -> Value.Integer(range.Anchor + bigint offset.Sign * distance))

/// After a variable shrinks, pulls the later ones back into their ranges.
let private refit (bounds: Bounds) (case: Value[]) (changed: int) : Value[] =
    for at in changed + 1 .. case.Length - 1 do
        match case[at] with
        | Value.Integer number ->
            let range = bounds.After case[.. at - 1]
            case[at] <- Value.Integer(Option.fold min (Option.fold max number range.Low) range.High)
        | _ -> ()

    case

let candidates (bounds: Bounds) (case: Value[]) : Value[] seq =
    seq {
        for at in 0 .. case.Length - 1 do
            for value in smaller (bounds.After case[.. at - 1]) case[at] do
                refit bounds (Array.updateAt at value case) at
    }
