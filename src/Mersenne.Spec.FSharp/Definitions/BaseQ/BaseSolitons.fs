/// The profile of depth h in base q, case by case.
module internal Mersenne.Spec.Definitions.Bases.BaseSolitons

open System.Collections.Concurrent

let timePeriod (q: bigint) (h: int) : bigint = bigint.Pow(q, h + 1)
let spacePeriod (q: bigint) (h: int) : bigint = timePeriod q h - 1I
let seamWidth (q: bigint) (h: int) : bigint = spacePeriod q h - bigint h
let height (q: bigint) (h: int) : bigint = 2I * BaseNumeration.weight q (h + 1) + seamWidth q h - 1I
let mirror (q: bigint) (h: int) : bigint = bigint (2 * h) * timePeriod q h + seamWidth q h - 1I

/// σ as a function of ξ. It keeps the ancestors that it has found, since positions a multiple of Ω apart share them.
let profile (by: BaseNumeration) (h: int) : bigint -> bigint =
    let omega, top, last = timePeriod by.Q h, height by.Q h, mirror by.Q h
    let first, frontEnd = BaseNumeration.weight by.Q (h + 1), bigint (h + 1) * omega
    let ancestors = ConcurrentDictionary<bigint, bigint list>(1, 2)

    let rec at (xi: bigint) : bigint =
        if xi.Sign < 0 then
            0I
        elif xi < frontEnd then
            BaseCounting.itemOrZero (h - int (xi / omega)) (ancestors.GetOrAdd(first + xi % omega, by.Ancestors))
        elif xi <= last then
            top - at (last - xi)
        else
            top

    at

let private rise (by: BaseNumeration) (h: int) (first: bigint) (last: bigint) : bigint =
    let sigma = profile by h
    sigma last - sigma first

let jump (by: BaseNumeration) (h: int) (xi: bigint) : bigint = rise by h (xi - 1I) xi

let window (by: BaseNumeration) (h: int) (xi: bigint) : bigint =
    rise by h (xi - timePeriod by.Q h) (xi + spacePeriod by.Q h)

let wave (by: BaseNumeration) (h: int) (xi: bigint) : bigint =
    let modulus = by.Q + 1I
    (rise by h (xi - spacePeriod by.Q h) xi % modulus + modulus) % modulus

/// The sum of σ over ξ − Ω, ξ − 2Ω, …. Only the first 2h + 1 blocks start before the right exterior, where σ is R.
let tau (by: BaseNumeration) (h: int) (xi: bigint) : bigint =
    let omega, sigma = timePeriod by.Q h, profile by h
    let blocks = max xi 0I / omega
    let rising = min blocks (bigint (2 * h + 1))

    List.sum (List.init (int rising) (fun block -> sigma (bigint block * omega + xi % omega)))
    + (blocks - rising) * height by.Q h
