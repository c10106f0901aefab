/// The ways in which the grammar puts readers together. Each reader skips the space after it.
module internal Mersenne.Spec.Combinators

open System
open System.Text.RegularExpressions
open FParsec

/// What words such as "odd" and "otherwise" are. A text that can be read with them as its own names is read so.
[<RequireQualifiedAccess>]
type Vocabulary =
    | OwnNames
    | Prose

[<Sealed>]
type Surroundings(text: string, vocabulary: Vocabulary) =
    member _.Text: string = text
    member _.Vocabulary: Vocabulary = vocabulary
    member val Depth: int = 0 with get, set
    /// Straight inside |…|, where a bar closes and does not mean "divides".
    member val IsBetweenBars: bool = false with get, set

type Reader<'T> = Parser<'T, Surroundings>

let private isSpace (c: char) : bool = Char.IsWhiteSpace c || c = '\u200B' || c = '\uFEFF'
let isNamePart (c: char) : bool = Char.IsAsciiLetterOrDigit c || c = '_' || c = '\''

let space: Reader<unit> = skipManySatisfy isSpace

/// Gives a reader the index at which it starts.
let located (read: int -> Reader<'T>) : Reader<'T> = fun stream -> read (int stream.Index) stream

let node (shape: Reader<Shape>) : Reader<Syntax> = located (fun start -> shape |>> Syntax.node start)

/// Reads nothing, and succeeds if the test holds at this index.
let provided (test: Surroundings -> int -> bool) : Reader<unit> =
    fun stream ->
        if test stream.UserState (int stream.Index) then
            Reply(())
        else
            Reply(ReplyStatus.Error, NoErrorMessages)

/// Reads nothing. The check may fail the whole text.
let checking (check: string -> int -> unit) : Reader<unit> =
    fun stream -> Reply(check stream.UserState.Text (int stream.Index))

/// Reads nothing, and succeeds if the pattern matches here.
let ahead (pattern: string) : Reader<unit> =
    let regex = lazy (Regex(@"\G(?:" + pattern + ")"))
    provided (fun around index -> regex.Value.IsMatch(around.Text, index))

/// Any of the spellings, which are separated by spaces. A word must not run on into a longer name.
let sign (spellings: string) : Reader<unit> =
    let choices = spellings.Split ' '

    fun stream ->
        let isNext (spelling: string) : bool =
            stream.Match spelling
            && not (Char.IsAsciiLetter spelling[spelling.Length - 1] && isNamePart (stream.Peek spelling.Length))

        match Array.tryFind isNext choices with
        | Some spelling -> (skipString spelling >>. space) stream
        | None -> Reply(ReplyStatus.Error, NoErrorMessages)

let inProse: Reader<unit> = provided (fun around _ -> around.Vocabulary.IsProse)

/// A word that a text may also use as a name of its own.
let prose (spellings: string) : Reader<unit> = inProse >>. sign spellings

/// Several words in a row, or nothing.
let phrase (words: string) : Reader<unit> = words.Split ' ' |> Array.map sign |> Array.reduce (>>.) |> attempt

/// A sign that an error message asks for.
let required (spellings: string) : Reader<unit> = sign spellings <?> "'" + (spellings.Split ' ')[0] + "'"

/// Fails the whole text here.
let refuse (message: string) : Reader<'T> = located (fun start -> ParseError.at start message)

/// Fails the whole text if `sight` is next, and otherwise reads nothing.
let forbid (sight: Reader<unit>) (message: string) : Reader<unit> =
    located (fun start -> sight |>> (fun () -> ParseError.at start message)) <|>% ()

let unless (sight: Reader<unit>) (read: Reader<'T>) : Reader<'T> = notFollowedBy sight >>. read

let nested (read: Reader<'T>) : Reader<'T> =
    fun stream ->
        let around = stream.UserState

        if around.Depth > TextLimits.Nesting then
            ParseError.at (int stream.Index) $"This is nested too deeply: the limit is {TextLimits.Nesting} levels."

        around.Depth <- around.Depth + 1
        let reply = read stream
        around.Depth <- around.Depth - 1
        reply

let betweenBars (isBetween: bool) (read: Reader<'T>) : Reader<'T> =
    fun stream ->
        let before = stream.UserState.IsBetweenBars
        stream.UserState.IsBetweenBars <- isBetween
        let reply = read stream
        stream.UserState.IsBetweenBars <- before
        reply

let atMost (limit: int) (what: string) (item: Reader<'T>) (separator: Reader<unit>) : Reader<'T list> =
    let check (start: int) (items: 'T list) : 'T list =
        if items.Length > limit then
            ParseError.at start $"Too many {what}: the limit is {limit}."
        else
            items

    located (fun start -> sepBy1 item separator |>> check start)

/// Reads on with `step` for as long as it matches.
let repeat (first: Reader<'T>) (step: Reader<'T -> 'T>) : Reader<'T> =
    fun stream ->
        let mutable reply, goesOn = first stream, true

        while goesOn && reply.Status = ReplyStatus.Ok do
            let before = stream.StateTag
            let next = step stream
            goesOn <- stream.StateTag <> before

            if goesOn && next.Status = ReplyStatus.Ok then
                reply <- Reply(next.Result reply.Result)
            elif goesOn then
                reply <- Reply(next.Status, next.Error)

        reply

/// Reads on with `step` once, if it matches.
let perhaps (first: Reader<'T>) (step: Reader<'T -> 'T>) : Reader<'T> = pipe2 first (step <|>% id) (|>)

/// The step that makes what was read so far the left side of `join`.
let rightSide (join: 'T -> 'T -> 'T) (right: Reader<'T>) : Reader<'T -> 'T> =
    right |>> fun second first -> join first second
