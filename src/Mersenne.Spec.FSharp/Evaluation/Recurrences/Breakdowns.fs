/// Says why a call of a definition has no value.
module internal Mersenne.Spec.Breakdowns

let describe (site: CallSite) : string = site.Called + "(" + String.concat ", " (List.map Value.brief site.Given) + ")"

let private message (breakdown: Breakdown) : string =
    let call = describe breakdown.Needs

    let subject =
        match breakdown.At with
        | Some caller -> $"{describe caller} needs {call}, which"
        | None -> call

    match breakdown.Cause, breakdown.At with
    | Cause.BelowStart least, _ ->
        $"{subject} is undefined: {breakdown.Needs.Called} starts at {Value.brief (Value.Integer least)}"
    | Cause.NotAnInteger, _ -> $"{subject} is undefined: {breakdown.Needs.Called} takes integers"
    | Cause.Gap, _ -> $"{subject} is undefined: no clause of {breakdown.Needs.Called} covers it"
    | Cause.Disagreement(one, other), _ ->
        $"{subject} has two values: one clause gives {Value.brief one}, and another {Value.brief other}"
    | Cause.Cycle, Some caller when caller <> breakdown.Needs ->
        $"the recursion never ends: {subject} leads back to {describe caller}"
    | Cause.Cycle, _ -> $"the recursion never ends: {call} needs its own value"
    | Cause.NoReturn next, _ -> $"the recursion never ends: {subject} needs {describe next}, and so on"
    | Cause.Unfinished, Some caller ->
        $"the recursion may never end: {describe caller} did not finish, and passed the depth limit at {call}"
    | Cause.Unfinished, None -> $"the recursion may never end: it passed the depth limit at {call}"
    | Cause.TableTooLarge most, _ ->
        $"{subject} needs a table of the terms before it, and that would pass the limit of {most:N0} terms "
        + "(the tables may take a third of the memory)"

let toException (breakdown: Breakdown) : ObstacleException =
    let obstacle =
        match breakdown.Cause with
        | Cause.NoReturn _
        | Cause.Unfinished -> Obstacle.Endless
        | Cause.TableTooLarge _ -> Obstacle.TooLarge
        | Cause.BelowStart _
        | Cause.NotAnInteger
        | Cause.Gap
        | Cause.Disagreement _
        | Cause.Cycle -> Obstacle.Undefined

    ObstacleException(obstacle, message breakdown, Some breakdown)

/// The caller is added further out, by `Recursion`.
let fail (cause: Cause) (name: string) (arguments: Value seq) : 'T =
    raise (
        toException {
            At = None
            Needs = { Called = name; Given = List.ofSeq arguments }
            Cause = cause
        }
    )

let tooDeep (limits: Limits) (site: CallSite) : 'T =
    Obstacle.tooLarge $"{describe site} would pass the limit of {limits.Depth:N0} nested calls"
