namespace Mersenne.Spec.Api

open System
open Mersenne.Spec

type internal Profile =
    | Quick = 0
    | Standard = 1
    | Deep = 2

type internal PassName =
    | Definitions = 0
    | Exhaustive = 1
    | Random = 2
    | Proof = 3

/// Part `Index` of `Count`, from 1.
type internal ShardRequest = { Index: int; Count: int }

/// All that decides a run's results. What is null takes the profile's value.
type internal RunRequest = {
    Profile: Profile
    Passes: PassName[] | null
    UpTo: Nullable<bigint>
    Time: Nullable<TimeSpan>
    Cases: Nullable<int>
    Bits: Nullable<int>
    Seed: Nullable<uint64>
    Jobs: Nullable<int>
    Shard: ShardRequest | null
}

module internal RunRequest =
    let ofProfile (profile: Profile) : RunRequest = {
        Profile = profile
        Passes = null
        UpTo = Nullable()
        Time = Nullable()
        Cases = Nullable()
        Bits = Nullable()
        Seed = Nullable()
        Jobs = Nullable()
        Shard = null
    }

    let private pass (name: PassName) : Pass =
        match name with
        | PassName.Definitions -> Pass.Definitions
        | PassName.Exhaustive -> Pass.Exhaustive
        | PassName.Random -> Pass.Random
        | PassName.Proof -> Pass.Proof
        | _ -> raise (ArgumentOutOfRangeException(nameof name))

    let private basis (profile: Profile) : Settings =
        match profile with
        | Profile.Quick -> Settings.quick
        | Profile.Standard -> Settings.standard
        | Profile.Deep -> Settings.deep
        | _ -> raise (ArgumentOutOfRangeException(nameof profile))

    let settings (request: RunRequest) : Settings =
        let usual = basis request.Profile

        {
            usual with
                Passes =
                    match request.Passes with
                    | null -> usual.Passes
                    | names -> [ for name in Array.sort (Array.distinct names) -> pass name ]
                UpTo = Option.ofNullable request.UpTo
                Time = Option.ofNullable request.Time
                RandomCases = request.Cases.GetValueOrDefault usual.RandomCases
                Bits = request.Bits.GetValueOrDefault usual.Bits
                Seed = request.Seed.GetValueOrDefault usual.Seed
                Jobs = request.Jobs.GetValueOrDefault usual.Jobs
                Shard =
                    match request.Shard with
                    | null -> usual.Shard
                    | shard -> { Index = shard.Index; Count = shard.Count }
        }

    /// How long a claim is searched when nothing else bounds it.
    let usualTime: TimeSpan = TimeSpan.FromSeconds 5.0

    /// The same, with the time that a claim gets. Shards cannot be timed.
    let forClaims (request: RunRequest) : RunRequest =
        let isTimed = request.Time.HasValue || not request.UpTo.HasValue

        if isTimed && (Option.ofObj request.Shard).IsSome then
            Refusal.raise "--shard needs --up-to and no --time, so that the shards agree on the work."
        elif isTimed then
            { request with Time = Nullable(request.Time.GetValueOrDefault usualTime) }
        else
            request
