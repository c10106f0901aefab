/// The MathML elements that formulas are set in, and the reading of `Signature` templates into them.
module internal Mersenne.Spec.MathElements

open System
open System.Text.RegularExpressions
open System.Xml.Linq

/// Elements side by side.
type Row = XElement list

let element (name: string) (children: Row) : XElement = XElement(XName.Get name, children)
let private leaf (name: string) (text: string) : XElement = XElement(XName.Get name, text)

let private having (name: string) (value: string) (node: XElement) : XElement =
    node.SetAttributeValue(XName.Get name, value)
    node

let group (row: Row) : XElement = if row.Length = 1 then row.Head else element "mrow" row
let number (digits: string) : XElement = leaf "mn" digits
let name (letters: string) : XElement = leaf "mi" letters
let sign (symbol: string) : XElement = leaf "mo" symbol
let prefix (symbol: string) : XElement = sign symbol |> having "form" "prefix"
let phrase (text: string) : XElement = leaf "mtext" (text.Replace(' ', '\u00A0'))
let word (digits: string) : XElement = leaf "mtext" digits |> having "class" "word"

/// An operator between two operands, after which a line may break.
let infix (symbol: string) : XElement = sign symbol |> having "form" "infix"

/// A word such as "and" or "mod" between two operands.
let spaced (text: string) : XElement = infix text |> having "lspace" "0.4em" |> having "rspace" "0.4em"

let private isTall (row: Row) : bool =
    row
    |> Seq.collect _.DescendantsAndSelf()
    |> Seq.exists (fun node -> List.contains node.Name.LocalName [ "mfrac"; "mtable"; "munderover" ])

/// Brackets grow only round something tall, since grown ones are set wider.
let private bracket (inner: Row) (symbol: string) : XElement =
    sign symbol
    |> having "stretchy" (if isTall inner then "true" else "false")
    |> having "lspace" "0"
    |> having "rspace" "0"

let fenced (opening: string) (closing: string) (inner: Row) : XElement =
    element "mrow" [ bracket inner opening; yield! inner; bracket inner closing ]

/// A line may break between round brackets that need not grow.
let parenthesised (inner: Row) : Row =
    if isTall inner then
        [ fenced "(" ")" inner ]
    else
        [ bracket [] "("; yield! inner; bracket [] ")" ]

/// Browsers space the operators of a script as widely as any others.
let script (row: Row) : XElement =
    for operator in row |> Seq.collect _.DescendantsAndSelf(XName.Get "mo") do
        if not (Seq.exists Char.IsLetter operator.Value) then
            operator |> having "lspace" "0" |> having "rspace" "0" |> ignore

    group row

let scripted (stem: XElement) (below: Row) (above: Row) : XElement =
    match below, above with
    | [], [] -> stem
    | _, [] -> element "msub" [ stem; script below ]
    | [], _ -> element "msup" [ stem; script above ]
    | _ -> element "msubsup" [ stem; script below; script above ]

let cases (rows: (Row * Row) list) : XElement =
    let table =
        element "mtable" [
            for value, condition in rows -> element "mtr" [ element "mtd" value; element "mtd" condition ]
        ]

    element "mrow" [ bracket [ table ] "{"; table ]

let private token: Regex =
    let stem = @"[{\[]\d[}\]]|‘\d+’| is \w+|[a-zA-Z][a-zA-Z0-9]*|[0-9]+|\uD835.|\S"
    let script = @"\[\d\]|\([^()]*\)|\w\p{M}?"
    Regex $@"(?<stem>{stem})(?:(?<depth><\d>)|(?<two>₂)|(?<inverse>⁻¹)|_(?<below>{script})|\^(?<above>{script}))*"

/// Sets a template. `slot` gets the opening mark of each slot and the index of its argument.
let rec ofTemplate (slot: char -> int -> Row) (template: string) : Row =
    let filled (text: string) : Row = slot text[0] (int text[1] - int '0')

    let inScript (text: string) : Row =
        match text[0] with
        | '(' -> ofTemplate slot text[1 .. text.Length - 2]
        | '[' -> filled text
        | _ when text.Length = 2 -> [
            element "mover" [ name text[..0]; sign "‾" |> having "stretchy" "true" ] |> having "accent" "true"
          ]
        | _ -> [ name text ]

    let stem (text: string) : XElement =
        match text[0] with
        | '{' -> group (filled text)
        | '[' when text.Length > 1 -> group (filled text)
        | '‘' -> word (text.Trim('‘', '’'))
        | ' ' -> phrase text
        | first when "()[]⌊⌋⌈⌉|".Contains first -> bracket (if template.Contains "{0}" then filled "{0}" else []) text
        | first when Char.IsAsciiDigit first -> number text
        | first when Char.IsLetter first || Char.IsSurrogate first -> name text
        | _ -> sign text

    [
        for found in token.Matches template do
            let part (label: string) (read: string -> Row) : Row =
                if found.Groups[label].Success then read found.Groups[label].Value else []

            let below = part "depth" filled @ part "two" (fun _ -> [ number "2" ]) @ part "below" inScript
            let above = part "inverse" (fun _ -> [ prefix "−"; number "1" ]) @ part "above" inScript
            scripted (stem found.Groups["stem"].Value) below above
    ]

/// Browsers never break a line inside <math>, so each stretch up to an outermost operator is an element of its own.
let toHtml (row: Row) : string =
    let add (node: XElement) (stretches: Row list) : Row list =
        match node.Attribute(XName.Get "form"), stretches with
        | NonNull form, _ when form.Value = "infix" -> [ node ] :: stretches
        | _, stretch :: later -> (node :: stretch) :: later
        | _, [] -> [ [ node ] ]

    List.foldBack add row []
    |> List.map (fun stretch -> (element "math" stretch).ToString SaveOptions.DisableFormatting)
    |> String.concat "<wbr>"
