/// The proofs of the catalogue.
module internal Mersenne.Spec.Proofs.Proofs

open Mersenne.Spec
open Mersenne.Spec.Deducing

let sections: (string * (unit -> Script list)) list = [
    "", Basics.scripts
    "3", Section03.scripts
    "7", Section07.scripts
    "8", Section08.scripts
    "9", Section09.scripts
    "10", Section10.scripts
    "11", Section11.scripts
    "12", Section12.scripts
    "13", Section13.scripts
    "q", fun () -> BaseWords.scripts () @ BaseSides.scripts () @ BaseBlocks.scripts () @ BaseProfiles.scripts ()
]

let library: Library = Library(sections, Catalogue.tryFind)

/// All that a typed claim may use: the paper's clauses, and then the helper lemmas.
let sources: Lazy<Source list> =
    lazy
        (Catalogue.paper.Value
         |> List.filter _.AliasOf.IsNone
         |> List.collect (_.Id >> library.Clauses)
         |> fun clauses -> clauses @ library.Scripted
         |> List.distinct
         |> List.filter (fun item -> not item.IsStanding && not item.Written.Variables.IsEmpty)
         |> List.map _.Source)
