namespace Mersenne.Spec

open System
open FSharp.Quotations

[<Sealed>]
type Claim(statement: Statement) =
    member _.Statement: Statement = statement

    override _.ToString() : string =
        if statement.Clauses.IsEmpty then Print.domain Plain statement else Print.claim statement

[<RequireQualifiedAccess>]
module Claim =
    let forAll (hypotheses: Expr) : Claim = Claim(Quoted.forAll hypotheses)
    let states (name: string) (clause: Expr) (claim: Claim) : Claim = Claim(Quoted.states name clause claim.Statement)

    let region (name: string) (condition: Expr) (claim: Claim) : Claim =
        Claim(Quoted.region name condition claim.Statement)

    let parse (text: string) : Claim =
        match ClaimText.parseClaim text with
        | Ok parsed -> Claim parsed.Statement
        | Error problem -> raise (FormatException(ParseError.render problem))

    let toEntry (claim: Claim) : Entry =
        if claim.Statement.Clauses.IsEmpty then
            invalidArg (nameof claim) "The claim states nothing. Add a clause with Claim.states."

        Runner.claim "claim" (claim.ToString()) claim.Statement
