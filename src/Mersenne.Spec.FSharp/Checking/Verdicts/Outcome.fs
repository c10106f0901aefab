namespace Mersenne.Spec

/// The name of a verdict. From best to worst, so that an entry's verdict is the greatest of its parts'.
[<RequireQualifiedAccess>]
type internal Outcome =
    | Proved
    | Holds
    | Erratum
    | Inconclusive
    | Refuted

module internal Outcome =
    let all: Outcome list = [ Outcome.Proved; Outcome.Holds; Outcome.Erratum; Outcome.Inconclusive; Outcome.Refuted ]

    let name (outcome: Outcome) : string =
        match outcome with
        | Outcome.Proved -> "proved"
        | Outcome.Holds -> "holds"
        | Outcome.Erratum -> "erratum"
        | Outcome.Inconclusive -> "inconclusive"
        | Outcome.Refuted -> "refuted"
