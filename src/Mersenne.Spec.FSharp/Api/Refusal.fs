namespace Mersenne.Spec.Api

open System

/// A request that cannot be carried out as it was made. The message names the cause, for the user.
type internal RefusalException(message: string) =
    inherit Exception(message)

[<RequireQualifiedAccess>]
module internal Refusal =
    let raise (message: string) : 'T = raise (RefusalException message)
    let orRaise (result: Result<'T, string>) : 'T = Result.defaultWith raise result
