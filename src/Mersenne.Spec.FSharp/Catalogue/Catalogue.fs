/// Every entry, in the paper's order.
module internal Mersenne.Spec.Catalogue

open Mersenne.Spec.Sections

let paper: Lazy<Entry list> =
    lazy
        [
            yield! Section02.entries ()
            yield! Section03.entries ()
            yield! Section04.entries ()
            yield! Section05.entries ()
            yield! Section06.entries ()
            yield! Section07.entries ()
            yield! Section08.entries ()
            yield! Section09.entries ()
            yield! Section10.entries ()
            yield! Section11.entries ()
            yield! Section12.entries ()
            yield! Section13.entries ()
        ]

/// Section q, which answers the paper's closing question and is not part of the paper.
let baseQ: Lazy<Entry list> =
    lazy (Sides.entries () @ Blocks.entries () @ Profiles.entries () @ Instances.entries ())

let simulation: Lazy<Entry list> = lazy (Simulation.entries ())
let conformance: Lazy<Entry list> = lazy (Conformance.entries ())
let all () : Entry list = paper.Value @ baseQ.Value @ simulation.Value @ conformance.Value

let usedBy (entry: Entry) : string list =
    paper.Value @ baseQ.Value @ simulation.Value
    |> List.filter (_.Uses >> List.contains entry.Id)
    |> List.map _.Id
