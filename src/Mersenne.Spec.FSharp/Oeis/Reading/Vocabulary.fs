/// What the names of the OEIS mean. They are not the claim language's: there sigma, tau and pi belong to the paper.
module internal Mersenne.Spec.Published.Vocabulary

open System
open System.Text.RegularExpressions

/// `Canonical` is a built-in of the claim language, a primitive, or a definition of `Library`.
/// A name that authors also use for other things is not `IsSure`, and never supports a refutation.
type Sense = { Canonical: string; Arity: int; IsSure: bool }

/// The arity of a function that takes any number of arguments.
[<Literal>]
let Several = -1

/// Each row has a function, its number of arguments, and its other names. A name after ? is not sure.
let private table: (string * int * string) list = [
    "floor", 1, "?int ?trunc"
    "ceil", 1, "ceiling"
    "round", 1, "nint"
    "frac", 1, "fract"
    "digitAt", 2, ""
    "numerator", 1, "numer"
    "denominator", 1, "denom"
    "abs", 1, ""
    "sign", 1, "sgn signum"
    "min", Several, ""
    "max", Several, ""
    "gcd", Several, ""
    "lcm", Several, ""
    "xor", Several, "bitxor"
    "bitand", Several, ""
    "bitor", Several, ""
    "modulo", 2, "mod modulo_"
    "factorial", 1, ""
    "doublefactorial", 1, ""
    "binomial", 2, "binom choose C ?bin ?comb"
    "pochhammer", 2, "risingfactorial"
    "fallingfactorial", 2, ""
    "Gamma", 1, "GAMMA ?gamma"
    "valuation", 2, ""
    "nu2", 1, "v_2 nu_2 ?v2"
    "popcount", 1, "hammingweight hamming_weight wt bitcount ?s_2"
    "zerobits", 1, ""
    "digitsum", 2, "sumdigits"
    "decimalsum", 1, "?digitsum ?sumdigits ?digsum"
    "sqrtint", 1, "isqrt"
    "sqrt", 1, ""
    "exp", 1, ""
    "log", 1, "ln"
    "sin", 1, ""
    "cos", 1, ""
    "tan", 1, ""
    "cot", 1, ""
    "sec", 1, ""
    "csc", 1, "cosec"
    "sinh", 1, ""
    "cosh", 1, ""
    "tanh", 1, ""
    "coth", 1, ""
    "sech", 1, ""
    "arcsin", 1, "asin"
    "arctan", 1, "atan"
    "arcsinh", 1, "asinh"
    "arccosh", 1, "acosh"
    "arctanh", 1, "atanh"
    "LambertW", 1, "?W"
    "BesselI", 2, ""
    "BesselJ", 2, ""
    "theta_3", 1, "theta3"
    "theta_4", 1, "theta4"
    "etaproduct", 1, "?eta"
    "hypergeom", 3, "hypergeometric hypergeometricpfq"
    "lacksconstant", 1, ""
    "reversion", 1, "series_reversion serreverse seriesreversion revert"
    "Fibonacci", 1, "fib ?F"
    "Lucas", 1, "lucasl ?L"
    "triangular", 1, ""
    "highestbit", 1, "?msb"
    "Pell", 1, ""
    "Catalan", 1, "catalannumber ?C ?Cat"
    "catalangf", 1, "?c ?C"
    "Bell", 1, "?B"
    "Bernoulli", 1, "?B"
    "harmonic", 1, "harmonicnumber ?H"
    "Stirling1", 2, "stirlings1 ?S1 ?s"
    "unsignedStirling1", 2, "Stirling1 stirlings1 ?S1 ?s"
    "Stirling2", 2, "stirlings2 ?S2 ?S"
    "ChebyshevT", 2, "?T"
    "ChebyshevU", 2, "?U"
    "ChebyshevS", 2, "?S"
    "LegendreP", 2, ""
    "LaguerreL", 2, ""
    "HermiteH", 2, ""
    "FibonacciPolynomial", 2, "Fibonacci"
    "LucasPolynomial", 2, "Lucas lucasl"
    "BernoulliPolynomial", 2, "Bernoulli bernoullib"
    "EulerPolynomial", 2, "?Euler eulere"
    "zeta", 1, ""
    "oddpart", 1, ""
    "prime", 1, "?p"
    "partitions", 1, "numbpart ?p"
    "primepi", 1, "pi"
    "isprime", 1, ""
    "issquare", 1, ""
    "issquarefree", 1, ""
    "ispower", 2, ""
    "eulerphi", 1, "phi totient"
    "moebius", 1, "mu mobius moebiusmu"
    "numdiv", 1, "?tau ?d"
    "divisorsum", 1, "sigma"
    "divisorpowers", 2, "?sigma"
    "omega", 1, ""
    "bigomega", 1, "Omega"
    "rad", 1, ""
    "gpf", 1, ""
    "lpf", 1, "spf"
    "Pi", 0, "pi PI"
    "golden", 0, "?phi ?Phi ?tau"
    "E", 0, "?e"
    "I", 0, "?i"
    "infinity", 0, "oo inf infty"
]

/// The entries of the standard functions. An author who names one says which function a letter stands for.
let standardEntries: (string * string) list = [
    "A000005", "numdiv"
    "A000010", "eulerphi"
    "A000032", "Lucas"
    "A000040", "prime"
    "A000041", "partitions"
    "A000045", "Fibonacci"
    "A000108", "Catalan"
    "A000110", "Bell"
    "A000129", "Pell"
    "A000142", "factorial"
    "A000196", "sqrtint"
    "A000203", "divisorsum"
    "A000217", "triangular"
    "A000265", "oddpart"
    "A000720", "primepi"
    "A001221", "omega"
    "A001222", "bigomega"
    "A001622", "golden"
    "A006530", "gpf"
    "A007947", "rad"
    "A007953", "decimalsum"
    "A008683", "moebius"
    "A023416", "zerobits"
    "A053644", "highestbit"
]

/// Authors differ on how a half is rounded, on the sign of B(1), on whether l is for least or largest, and on the
/// offset of a constant with leading zeros.
let private varying: string list = [ "round"; "Bernoulli"; "lpf"; "E"; "digitAt" ]

/// Capitals tell apart short names, Omega from omega, and Gamma from gamma.
let private key (name: string) : string =
    if name.Length < 3 || Regex.IsMatch(name, "^([oO]mega|[gG]amma|[pP]hi)$") then
        name
    else
        name.ToLowerInvariant()

let private senses: Linq.ILookup<string, Sense> =
    let rows = [
        for canonical, arity, others in table do
            for name in canonical :: List.ofArray (others.Split(' ', StringSplitOptions.RemoveEmptyEntries)) do
                key (name.TrimStart '?'),
                {
                    Canonical = canonical
                    Arity = arity
                    IsSure = name[0] <> '?' && not (List.contains canonical varying)
                }
    ]

    Linq.Enumerable.ToLookup(List.distinct rows, fst, snd)

/// The meanings of a name with so many arguments, likeliest first.
let sensesOf (name: string) (arity: int) : Sense list =
    senses[key name]
    |> Seq.filter (fun sense -> sense.Arity = arity || (sense.Arity = Several && arity > 1))
    |> List.ofSeq

/// The standard function that an entry lists, with so many arguments.
let functionOf (entry: string) (arity: int) : string option =
    ("A007318", "binomial") :: standardEntries
    |> List.tryFind (fun (number, name) ->
        number = entry && sensesOf name arity |> List.exists (_.Canonical >> (=) name))
    |> Option.map snd

/// Whether the name is known beyond doubt as that of a function.
let isFunction (name: string) : bool =
    name.Length > 1
    && senses[key name] |> Seq.exists (fun sense -> sense.Arity <> 0 && (sense.IsSure || name.Length > 3))

let private variableName: Regex =
    Regex "^([A-Za-z](_?[0-9]*|_[a-z])'*|alpha|beta|gamma|delta|theta|lambda|mu|nu|rho|sigma|tau|phi|psi|omega)$"

/// Whether the word can stand for a number, and so is no word of English.
let isValue (name: string) : bool = variableName.IsMatch name || not (sensesOf name 0).IsEmpty
