/// The standard functions that the claim language lacks, written as the OEIS would write them.
module internal Mersenne.Spec.Published.Library

open Mersenne.Spec
open Mersenne.Spec.Published

/// Each name, its parameters and its value. Outside its domain a function is 1/0.
let private formulas: (string * string * string) list = [
    "sqrt", "z", "z^(1/2)"
    "round", "z", "floor(z + 1/2)"
    "frac", "z", "z - floor(z)"
    "golden", "", "(1 + sqrt(5))/2"
    "E", "", "exp(1)"
    "sin", "z", "if(lacksconstant(z) = 1, Sum_{k>=0} (-1)^k*z^(2*k+1)/(2*k+1)!, sinh(I*z)/I)"
    "cos", "z", "if(lacksconstant(z) = 1, Sum_{k>=0} (-1)^k*z^(2*k)/(2*k)!, cosh(I*z))"
    "tan", "z", "sin(z)/cos(z)"
    "cot", "z", "cos(z)/sin(z)"
    "sec", "z", "1/cos(z)"
    "csc", "z", "1/sin(z)"
    "sinh", "z", "(exp(z) - exp(-z))/2"
    "cosh", "z", "(exp(z) + exp(-z))/2"
    "tanh", "z", "sinh(z)/cosh(z)"
    "coth", "z", "cosh(z)/sinh(z)"
    "sech", "z", "1/cosh(z)"
    "arcsin", "z", "Sum_{k>=0} binomial(2*k, k)*z^(2*k+1)/(4^k*(2*k+1))"
    "arctan", "z", "Sum_{k>=0} (-1)^k*z^(2*k+1)/(2*k+1)"
    "arcsinh", "z", "log(z + sqrt(z^2 + 1))"
    "arccosh", "z", "log(z + sqrt(z^2 - 1))"
    "arctanh", "z", "log((1 + z)/(1 - z))/2"
    "LambertW", "z", "Sum_{k>=1} (-k)^(k-1)*z^k/k!"
    "BesselI", "m z", "Sum_{k>=0} (z/2)^(2*k+m)/(k!*(k+m)!)"
    "BesselJ", "m z", "Sum_{k>=0} (-1)^k*(z/2)^(2*k+m)/(k!*(k+m)!)"
    "theta_3", "z", "1 + 2*Sum_{k>=1} z^(k^2)"
    "theta_4", "z", "theta_3(-z)"
    "etaproduct", "z", "Product_{k>=1} (1 - z^k)"
    "catalangf", "z", "(1 - sqrt(1 - 4*z))/(2*z)"
    "doublefactorial", "n", "if(n >= -1 and n = floor(n), Product_{k=0..(n-1)/2} (n - 2*k), 1/0)"
    "pochhammer", "z n", "if(n >= 0 and n = floor(n), Product_{k=0..n-1} (z + k), 1/0)"
    "fallingfactorial", "z n", "pochhammer(z - n + 1, n)"
    "binomial", "z k", "if(k < 0, 0, fallingfactorial(z, k)/k!)"
    "symmetricbinomial", "n k", "if(n < 0 and k <= n, binomial(n, n - k), binomial(n, k))"
    "countingbinomial", "n k", "if(n < 0, 0, binomial(n, k))"
    "unsignedStirling1", "n k", "abs(Stirling1(n, k))"
    "Gamma", "z", "if(z = floor(z), (z-1)!, if(z < 0, Gamma(z+1)/z, sqrt(Pi)*pochhammer(1/2, z - 1/2)))"
    "zerobits", "n", "floor(log_2(n)) + 1 - popcount(n)"
    "digitAt", "z k", "floor(abs(z)*10^k) mod 10"
    "decimalsum", "n", "digitsum(n, 10)"
    "Lucas", "n", "Fibonacci(n-1) + Fibonacci(n+1)"
    "triangular", "n", "n*(n+1)/2"
    "highestbit", "n", "2^floor(log_2(n))"
    "Pell", "n", "if(n >= 0, Sum_{k=0..n/2} binomial(n, 2*k+1)*2^k, 1/0)"
    "Catalan", "n", "(2*n)!/(n!*(n+1)!)"
    "Bell", "n", "if(n >= 0, Sum_{k=0..n} Stirling2(n, k), 1/0)"
    "Bernoulli", "n", "if(n >= 0, Sum_{k=0..n} (-1)^k*k!*Stirling2(n, k)/(k+1), 1/0)"
    "harmonic", "n", "if(n >= 0 and n = floor(n), Sum_{k=1..n} 1/k, 1/0)"
    "Stirling1", "n k", "if(n = k, 1, if(k <= 0 or k > n, 0, Stirling1(n-1, k-1) - (n-1)*Stirling1(n-1, k)))"
    "Stirling2", "n k", "if(n = k, 1, if(k <= 0 or k > n, 0, Stirling2(n-1, k-1) + k*Stirling2(n-1, k)))"
    "ChebyshevS",
    "n z",
    "if(n > 0, z*ChebyshevS(n-1, z) - ChebyshevS(n-2, z), if(n >= -2 and n = floor(n), n + 1, 1/0))"
    "ChebyshevU", "n z", "ChebyshevS(n, 2*z)"
    "ChebyshevT", "n z", "(ChebyshevU(n, z) - ChebyshevU(n-2, z))/2"
    "LegendreP", "n z", "if(n >= 0, Sum_{k=0..n} binomial(n, k)*binomial(n+k, k)*((z-1)/2)^k, 1/0)"
    "LaguerreL", "n z", "if(n >= 0, Sum_{k=0..n} binomial(n, k)*(-z)^k/k!, 1/0)"
    "HermiteH", "n z", "n!*Sum_{k=0..n/2} (-1)^k*(2*z)^(n-2*k)/(k!*(n-2*k)!)"
    "FibonacciPolynomial",
    "n z",
    "if(n > 1, z*FibonacciPolynomial(n-1, z) + FibonacciPolynomial(n-2, z), if(n >= -1 and n = floor(n), abs(n), 1/0))"
    "LucasPolynomial", "n z", "FibonacciPolynomial(n-1, z) + FibonacciPolynomial(n+1, z)"
    "BernoulliPolynomial", "n z", "if(n >= 0, Sum_{k=0..n} binomial(n, k)*Bernoulli(k)*z^(n-k), 1/0)"
    "EulerPolynomial", "n z", "if(n >= 0, z^n - (Sum_{k=0..n-1} binomial(n, k)*EulerPolynomial(k, z))/2, 1/0)"
    "oddpart", "n", "n/2^nu2(n)"
    "partitions", "n", "if(n > 0, Sum_{k=1..n} sigma(k)*partitions(n-k)/n, 0^(-n))"
    "issquare", "n", "[n >= 0 and sqrtint(n)^2 = n]"
    "issquarefree", "n", "moebius(n)^2"
    "ispower", "n b", "[n >= 1 and b^valuation(n, b) = n]"
    "divisorpowers", "n k", "Sum_{d|n} d^k"
    "divisorsum", "n", "divisorpowers(n, 1)"
    "numdiv", "n", "divisorpowers(n, 0)"
]

let private read (name: string, parameters: string, formula: string) : Definition =
    let tokens, choices = Token.read formula, Choices []
    let nothing = { Sequence = ""; FirstIndex = 0I; Listed = [||] }

    let source = {
        Own = nothing
        BuiltIn = None
        IsTable = false
        IsArray = false
        Find = fun _ -> None
    }

    let assertion = {
        Relation = tokens
        Variant = None
        Given = []
        Perhaps = []
        Clauses = []
        Series = None
        Doubts = []
    }

    {
        Function = name
        Parameters = parameters.Split ' ' |> Array.filter ((<>) "") |> List.ofArray
        Body = Meaning(choices, Subjects(choices, source, assertion), assertion, Set.empty).Number tokens
    }

let private definitions: Map<string, Lazy<Definition>> =
    Map [ for name, _, _ as row in formulas -> name, lazy (read row) ]

let find (name: string) : Definition option = definitions.TryFind name |> Option.map _.Value
