/// Every entry, in the paper's order.
module internal Mersenne.Spec.Catalogue

open Mersenne.Spec.Sections

/// Each is built when it is first needed, since reading its quotations takes time.
let private paperSections: (string * Lazy<Entry list>) list = [
    "2", lazy (Section02.entries ())
    "3", lazy (Section03.entries ())
    "4", lazy (Section04.entries ())
    "5", lazy (Section05.entries ())
    "6", lazy (Section06.entries ())
    "7", lazy (Section07.entries ())
    "8", lazy (Section08.entries ())
    "9", lazy (Section09.entries ())
    "10", lazy (Section10.entries ())
    "11", lazy (Section11.entries ())
    "12", lazy (Section12.entries ())
    "13", lazy (Section13.entries ())
]

let paper: Lazy<Entry list> = lazy (paperSections |> List.collect (snd >> _.Value))

/// Section q, which answers the paper's closing question and is not part of the paper.
let baseQ: Lazy<Entry list> =
    lazy (Sides.entries () @ Blocks.entries () @ Profiles.entries () @ Instances.entries ())

let simulation: Lazy<Entry list> = lazy (Simulation.entries ())
let conformance: Lazy<Entry list> = lazy (Conformance.entries ())

let private sections: (string * Lazy<Entry list>) list =
    paperSections @ [ "q", baseQ; "sim", simulation; "core", conformance ]

/// The section of an id: "9" for "9.5".
let sectionOf (id: string) : string = id.Split('.')[0]

/// The entries of the sections with these names, without building the others.
let within (isWanted: string -> bool) : Entry list =
    sections |> List.filter (fst >> isWanted) |> List.collect (snd >> _.Value)

let all () : Entry list = within (fun _ -> true)

let tryFind (id: string) : Entry option = within ((=) (sectionOf id)) |> List.tryFind (fun entry -> entry.Id = id)

let usedBy (entry: Entry) : string list =
    paper.Value @ baseQ.Value @ simulation.Value
    |> List.filter (_.Uses >> List.contains entry.Id)
    |> List.map _.Id
