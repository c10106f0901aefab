namespace Mersenne.Spec

open System
open FSharp.Quotations
open Mersenne.Spec.Api

[<Sealed>]
type Claim(statement: Statement, notes: string list) =
    member _.Statement: Statement = statement
    member _.Notes: string list = notes

    override _.ToString() : string =
        if statement.Clauses.IsEmpty then Print.domain Plain statement else Print.claim statement

[<RequireQualifiedAccess>]
module Claim =
    let forAll (hypotheses: Expr) : Claim = Claim(Quoted.forAll hypotheses, [])

    let states (name: string) (clause: Expr) (claim: Claim) : Claim =
        Claim(Quoted.states name clause claim.Statement, claim.Notes)

    let region (name: string) (condition: Expr) (claim: Claim) : Claim =
        Claim(Quoted.region name condition claim.Statement, claim.Notes)

    let parse (text: string) : Claim =
        match ClaimText.parseClaim text with
        | Ok parsed -> Claim(parsed.Statement, parsed.Notes)
        | Error problem -> raise (FormatException(ParseError.render problem))

    let toQuestion (claim: Claim) : Question =
        if claim.Statement.Clauses.IsEmpty then
            invalidArg (nameof claim) "The claim states nothing. Add a clause with Claim.states."

        let reading = claim.ToString()

        {
            Entry = Runner.claim "claim" reading claim.Statement
            Reading = Some reading
            Notes = claim.Notes
        }
