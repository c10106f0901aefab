/// Variables for the quotations of a proof, which then need no `fun`. A letter is read as the variable of its name,
/// and its value is never used.
module internal Mersenne.Spec.Letters

let a: bigint = 0I
let b: bigint = 0I
let c: bigint = 0I
let e: bigint = 0I
let h: bigint = 0I
let i: bigint = 0I
let j: bigint = 0I
let l: bigint = 0I
let m: bigint = 0I
let n: bigint = 0I
let q: bigint = 0I
let r: bigint = 0I
let s: bigint = 0I
let t: bigint = 0I
let mu: bigint = 0I
let xi: bigint = 0I
let u: Symbols.Word = Unchecked.defaultof<_>
let v: Symbols.Word = Unchecked.defaultof<_>
let x: Symbols.Word = Unchecked.defaultof<_>
