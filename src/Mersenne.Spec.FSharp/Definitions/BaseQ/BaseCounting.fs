/// The paper's definitions of sections 6 to 9, with the weights of base q.
module internal Mersenne.Spec.Definitions.Bases.BaseCounting

let itemOrZero (index: int) (items: bigint list) : bigint = List.tryItem index items |> Option.defaultValue 0I

let digit (by: BaseNumeration) (position: int) (r: bigint) : bigint = itemOrZero (position - 1) (by.WordOf r)
let ancestor (by: BaseNumeration) (l: int) (r: bigint) : bigint = itemOrZero l (by.Ancestors r)

let blockStart (by: BaseNumeration) (l: int) (r: bigint) : bigint =
    r + by.Q * BaseNumeration.weight by.Q l * by.BinaryCount r

let remainder (by: BaseNumeration) (l: int) (r: bigint) : bigint = r - blockStart by l (ancestor by l r)

/// The sum of π^a(r) over a > ℓ, where π^(−a) is T_a.
let tauRow (by: BaseNumeration) (l: int) (r: bigint) : bigint =
    let count = by.BinaryCount r
    let weights = Seq.unfold (fun weight -> Some(weight, by.Q * weight + 1I)) 1I |> Seq.take (max 0 (-1 - l))
    let blockStarts = weights |> Seq.sumBy (fun weight -> r + by.Q * weight * count)

    blockStarts
    + (by.Ancestors r |> List.indexed |> List.sumBy (fun (a, value) -> if a > l then value else 0I))
