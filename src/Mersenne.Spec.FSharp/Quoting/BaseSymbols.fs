/// The functions of base q under their names in the claim language, for the catalogue's quotations.
module internal Mersenne.Spec.BaseSymbols

let private number (symbol: Symbol) (arguments: bigint list) : bigint =
    Symbols.number symbol (List.map Number arguments)

[<CompiledName("BaseWeight")>]
let weightq (q: bigint) (l: bigint) : bigint = number Symbol.BaseWeight [ q; l ]

[<CompiledName("BaseCount")>]
let Zq (q: bigint) (r: bigint) : bigint = number Symbol.BaseCount [ q; r ]

[<CompiledName("BaseWordDigitSum")>]
let Pq (q: bigint) (r: bigint) : bigint = number Symbol.BaseWordDigitSum [ q; r ]

[<CompiledName("BaseNonbinaryIndicator")>]
let chiJq (q: bigint) (r: bigint) : bigint = number Symbol.BaseNonbinaryIndicator [ q; r ]

[<CompiledName("BaseNonbinaryWords")>]
let wordsJq (q: bigint) (l: bigint) (r: bigint) : bigint = number Symbol.BaseNonbinaryWords [ q; l; r ]

[<CompiledName("BaseDigit")>]
let digitq (q: bigint) (i: bigint) (r: bigint) : bigint = number Symbol.BaseDigit [ q; i; r ]

[<CompiledName("BaseBinaryValue")>]
let bq (q: bigint) (m: bigint) : bigint = number Symbol.BaseBinaryValue [ q; m ]

[<CompiledName("BaseNonbinaryValue")>]
let yq (q: bigint) (n: bigint) : bigint = number Symbol.BaseNonbinaryValue [ q; n ]

[<CompiledName("BaseAncestor")>]
let piq (q: bigint) (l: bigint) (r: bigint) : bigint = number Symbol.BaseAncestor [ q; l; r ]

[<CompiledName("BaseBlockStart")>]
let Tq (q: bigint) (l: bigint) (r: bigint) : bigint = number Symbol.BaseBlockStart [ q; l; r ]

[<CompiledName("BaseRemainder")>]
let rhoq (q: bigint) (l: bigint) (r: bigint) : bigint = number Symbol.BaseRemainder [ q; l; r ]

[<CompiledName("BaseTauRow")>]
let Gq (q: bigint) (l: bigint) (r: bigint) : bigint = number Symbol.BaseTauRow [ q; l; r ]

[<CompiledName("BaseSpacePeriod")>]
let Kq (q: bigint) (h: bigint) : bigint = number Symbol.BaseSpacePeriod [ q; h ]

[<CompiledName("BaseTimePeriod")>]
let Omegaq (q: bigint) (h: bigint) : bigint = number Symbol.BaseTimePeriod [ q; h ]

[<CompiledName("BaseSeamWidth")>]
let Lambdaq (q: bigint) (h: bigint) : bigint = number Symbol.BaseSeamWidth [ q; h ]

[<CompiledName("BaseHeight")>]
let Rq (q: bigint) (h: bigint) : bigint = number Symbol.BaseHeight [ q; h ]

[<CompiledName("BaseMirror")>]
let dq (q: bigint) (h: bigint) : bigint = number Symbol.BaseMirror [ q; h ]

[<CompiledName("BaseProfile")>]
let sigmaq (q: bigint) (h: bigint) (xi: bigint) : bigint = number Symbol.BaseProfile [ q; h; xi ]

[<CompiledName("BaseJump")>]
let Dq (q: bigint) (h: bigint) (xi: bigint) : bigint = number Symbol.BaseJump [ q; h; xi ]

[<CompiledName("BaseWindow")>]
let Wq (q: bigint) (h: bigint) (xi: bigint) : bigint = number Symbol.BaseWindow [ q; h; xi ]

[<CompiledName("BaseWave")>]
let Uq (q: bigint) (h: bigint) (xi: bigint) : bigint = number Symbol.BaseWave [ q; h; xi ]

[<CompiledName("BaseTau")>]
let tauq (q: bigint) (h: bigint) (xi: bigint) : bigint = number Symbol.BaseTau [ q; h; xi ]

[<CompiledName("Valuation")>]
let valuation (n: bigint) (p: bigint) : bigint = number Symbol.Valuation [ n; p ]

[<CompiledName("BaseDigitSum")>]
let digitsum (n: bigint) (q: bigint) : bigint = number Symbol.BaseDigitSum [ n; q ]

[<CompiledName("A096346")>]
let A096346 (n: bigint) : bigint = number Symbol.A096346 [ n ]

[<CompiledName("A080579")>]
let A080579 (n: bigint) : bigint = number Symbol.A080579 [ n ]

[<CompiledName("A120503")>]
let A120503 (n: bigint) : bigint = number Symbol.A120503 [ n ]

[<CompiledName("A120507")>]
let A120507 (n: bigint) : bigint = number Symbol.A120507 [ n ]

[<CompiledName("A054861")>]
let A054861 (n: bigint) : bigint = number Symbol.A054861 [ n ]

[<CompiledName("A051064")>]
let A051064 (n: bigint) : bigint = number Symbol.A051064 [ n ]
