/// The proofs of the catalogue.
module internal Mersenne.Spec.Proofs.Proofs

open Mersenne.Spec
open Mersenne.Spec.Deducing

let private baseQ () : Script list =
    List.concat [
        BaseWords.scripts ()
        BaseSides.scripts ()
        BaseBlocks.scripts ()
        BaseProfiles.scripts ()
        BaseDigits.scripts ()
        BaseSums.scripts ()
        BaseSequences.scripts ()
        BaseTwo.scripts ()
    ]

let private ofPaper: (string * (unit -> Script list)) list = [
    "", (fun () -> Basics.scripts () @ PlainDigits.scripts ())
    "3", Section03.scripts
    "7", Section07.scripts
    "8", Section08.scripts
    "9", Section09.scripts
    "10", Section10.scripts
    "11", Section11.scripts
    "12", Section12.scripts
    "13", Section13.scripts
]

let sections: (string * (unit -> Script list)) list = ofPaper @ [ "q", baseQ; "sim", Evolution.scripts ]

let library: Library = Library(sections, Catalogue.tryFind)

/// The paper's clauses, and then the results of these sections. No other section is read.
let private usable (keys: string list) : Standing list * Source list =
    let scripted = List.collect library.Section keys
    let clauses = Catalogue.paper.Value |> List.filter _.AliasOf.IsNone |> List.collect (_.Id >> library.Clauses)

    let sources = [
        for item in List.distinct (clauses @ scripted) do
            if not item.IsStanding && not item.Written.Variables.IsEmpty then
                item.Source
    ]

    library.Standing scripted, sources

let private withinPaper: Lazy<Standing list * Source list> = lazy (usable (List.map fst ofPaper))
let private withBaseQ: Lazy<Standing list * Source list> = lazy (usable (List.map fst ofPaper @ [ "q" ]))

let private needsBaseQ (term: Term) : bool =
    match term with
    | Call((Symbol.A096346 | Symbol.A080579 | Symbol.A120503 | Symbol.A120507), _) -> true
    | Call(symbol, _) -> List.contains Parameter.Base (Signature.ofSymbol symbol).Parameters
    | _ -> false

/// All that a typed claim may use. In a claim about base 2, section q would only crowd out the paper's results.
let usableFor (goal: Statement) : Standing list * Source list =
    let terms = Statement.subterms goal @ List.collect (_.Body >> Term.subterms) goal.Definitions
    (if List.exists needsBaseQ terms then withBaseQ else withinPaper).Value
