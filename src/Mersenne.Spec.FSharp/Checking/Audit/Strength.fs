namespace Mersenne.Spec

open System.Threading

type internal Survivor = { Clause: string; Formula: Formula; IsProved: bool }

/// How the near-misses of an entry fared.
type internal Strength = {
    Tried: int
    Refuted: int
    /// Rejected because a term has no value inside the range.
    Undefined: int
    Survivors: Survivor list
}

module internal Strength =
    let measure (settings: Settings) (entry: Entry) (interrupt: CancellationToken) : Strength =
        let trials =
            [
                for part in entry.Parts do
                    if not part.Role.IsMisprinted then
                        for miss in NearMiss.ofStatement part.Statement -> part, miss
            ]
            |> Trial.map settings (fun (part, miss) -> miss, Trial.screen settings part miss.Statement interrupt)

        let failures = trials |> List.choose (snd >> _.Counterexample)
        let refuted = failures |> List.filter Counterexample.refutes |> List.length

        {
            Tried = trials.Length
            Refuted = refuted
            Undefined = failures.Length - refuted
            Survivors = [
                for miss, result in trials do
                    if result.Counterexample.IsNone then
                        {
                            Clause = miss.Clause
                            Formula = miss.Statement.Clauses.Head.Formula
                            IsProved = result.Outcome = Some Outcome.Proved
                        }
            ]
        }
