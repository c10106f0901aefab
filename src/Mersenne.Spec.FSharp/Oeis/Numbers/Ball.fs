namespace Mersenne.Spec.Published

open System.Numerics
open Mersenne.Spec
open Mersenne.Spec.Published

/// A complex number that lies within `Radius` of Re + i·Im. All three count units of 2^-Places.
type internal Ball = { Re: bigint; Im: bigint; Radius: bigint; Places: int }

/// Arithmetic on irrational numbers. Every operation widens the radius by its own rounding, so the true value is
/// never lost, and two balls that do not meet are surely different numbers.
module internal Ball =
    let undecided () : 'T = Obstacle.undefined "an irrational number is too close to call"

    /// The greatest integer whose power does not pass the number.
    let root (degree: int) (number: bigint) : bigint =
        let rec descend (guess: bigint) : bigint =
            let next = (bigint (degree - 1) * guess + number / BigInteger.Pow(guess, degree - 1)) / bigint degree
            if next < guess then descend next else guess

        if number.IsZero then
            number
        else
            descend (1I <<< int (number.GetBitLength() / int64 degree + 1L))

    let ofRatio (places: int) (numerator: bigint) (denominator: bigint) : Ball = {
        Re = (numerator <<< places) / denominator
        Im = 0I
        Radius = (if denominator.IsOne then 0I else 1I)
        Places = places
    }

    let private whole (like: Ball) (number: int) : Ball = ofRatio like.Places (bigint number) 1I
    let private size (z: Ball) : bigint = abs z.Re + abs z.Im
    let private least (z: Ball) : bigint = max (abs z.Re) (abs z.Im) - z.Radius
    let imaginaryUnit (places: int) : Ball = { Re = 0I; Im = 1I <<< places; Radius = 0I; Places = places }
    let negate (z: Ball) : Ball = { z with Re = -z.Re; Im = -z.Im }
    let mayBeZero (z: Ball) : bool = (least z).Sign <= 0

    /// Whether the ball is so small that lying in it counts as agreeing with it.
    let isTight (z: Ball) : bool = z.Radius.GetBitLength() < int64 z.Places - 64L

    let add (a: Ball) (b: Ball) : Ball = { a with Re = a.Re + b.Re; Im = a.Im + b.Im; Radius = a.Radius + b.Radius }

    let multiply (a: Ball) (b: Ball) : Ball = {
        a with
            Re = (a.Re * b.Re - a.Im * b.Im) >>> a.Places
            Im = (a.Re * b.Im + a.Im * b.Re) >>> a.Places
            Radius = ((size a * b.Radius + size b * a.Radius + a.Radius * b.Radius) >>> a.Places) + 3I
    }

    let private over (divisor: bigint) (z: Ball) : Ball = {
        z with
            Re = z.Re / divisor
            Im = z.Im / divisor
            Radius = z.Radius / divisor + 3I
    }

    let invert (z: Ball) : Ball =
        if mayBeZero z then
            undecided ()

        let scaled (part: bigint) : bigint = (part <<< 2 * z.Places) / (z.Re * z.Re + z.Im * z.Im)
        let radius = (z.Radius <<< 2 * z.Places) / (least z * least z) + 3I
        { z with Re = scaled z.Re; Im = scaled -z.Im; Radius = radius }

    /// The ends of the ball on the real line.
    let ends (z: Ball) : bigint * bigint =
        if abs z.Im > z.Radius then
            Obstacle.undefined "a real number is needed"

        z.Re - z.Radius, z.Re + z.Radius

    /// Adds terms that at least halve at each step, so the last one bounds the rest.
    let private sumFrom (first: Ball) (next: int -> Ball -> Ball) : Ball =
        let mutable total, term, index = first, first, 1

        while size term > 8I + term.Radius do
            term <- next index term
            total <- add total term
            index <- index + 1

        { total with Radius = total.Radius + size term + term.Radius }

    /// artanh z if the sign is 1, and arctan z if it is -1, for |z| ≤ 1/2.
    let private oddSeries (sign: int) (z: Ball) : Ball =
        let square = multiply (whole z sign) (multiply z z)

        sumFrom z (fun index term ->
            multiply (multiply term square) (whole z (2 * index - 1)) |> over (bigint (2 * index + 1)))

    let pi (places: int) : Ball =
        let part (weight: int) (denominator: bigint) : Ball =
            let angle = oddSeries -1 (ofRatio places 1I denominator)
            multiply (whole angle weight) angle

        add (part 16 5I) (part -4 239I)

    let exp (z: Ball) : Ball =
        let halvings = max 0 (int ((size z + z.Radius).GetBitLength()) - z.Places) + 8

        if halvings > 24 then
            Obstacle.tooLarge "an exponential is too large"

        let small = over (1I <<< halvings) z
        let start = sumFrom (whole z 1) (fun index term -> multiply term small |> over (bigint index))
        List.fold (fun power _ -> multiply power power) start [ 1..halvings ]

    let log (z: Ball) : Ball =
        let low, high = ends z

        if low.Sign <= 0 || high > low + (low >>> 8) then
            Obstacle.undefined "a logarithm needs a positive number"

        let twos = int (z.Re.GetBitLength()) - 1 - z.Places

        let mantissa =
            if twos >= 0 then
                over (1I <<< twos) z
            else
                multiply z (ofRatio z.Places (1I <<< -twos) 1I)

        let ratio = multiply (add mantissa (whole z -1)) (invert (add mantissa (whole z 1)))
        let halfLogTwo = oddSeries 1 (ofRatio z.Places 1I 3I)
        multiply (whole z 2) (add (oddSeries 1 ratio) (multiply (whole z twos) halfLogTwo))

    let rec sqrt (z: Ball) : Ball =
        match ends z with
        | _, high when high.Sign < 0 -> multiply (imaginaryUnit z.Places) (sqrt (negate z))
        | low, _ when low.Sign <= 0 -> undecided ()
        | low, high ->
            let below = root 2 (low <<< z.Places)
            { z with Re = below; Im = 0I; Radius = root 2 (high <<< z.Places) - below + 1I }

    let floor (z: Ball) : bigint =
        let low, high = ends z
        if low >>> z.Places = (high >>> z.Places) then low >>> z.Places else undecided ()

    /// Six decimal places, for a message.
    let text (z: Ball) : string =
        let decimals (part: bigint) : string =
            let digits = Numeral.ofInteger((abs part * 1_000_000I + (1I <<< z.Places - 1)) >>> z.Places).PadLeft(7, '0')
            (if part.Sign < 0 then "-" else "") + digits.Insert(digits.Length - 6, ".") + "…"

        if abs z.Im > z.Radius then $"{decimals z.Re} + {decimals z.Im}*I" else decimals z.Re
