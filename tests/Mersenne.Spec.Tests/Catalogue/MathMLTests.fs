module Mersenne.Spec.Tests.Catalogue.MathMLTests

open System.Text.RegularExpressions
open System.Xml.Linq
open Expecto
open Mersenne.Spec
open Mersenne.Spec.Tests.Checking.Harness

let private read (html: string) = XElement.Parse("<p>" + html.Replace("<wbr>", "") + "</p>")

/// Scripts and fractions in braces, and | where a line may break.
let rec private sketch (node: XElement) =
    let inner = node.Elements() |> Seq.map sketch |> List.ofSeq

    match node.Name.LocalName, inner with
    | _, [] -> node.Value.Replace("\u2062", "").Replace('\u00A0', ' ')
    | "p", _ -> String.concat "|" inner
    | "msup", [ stem; above ] -> stem + "^{" + above + "}"
    | "msub", [ stem; below ] -> stem + "_{" + below + "}"
    | ("msubsup" | "munderover"), [ stem; below; above ] -> stem + "_{" + below + "}^{" + above + "}"
    | "mfrac", [ top; bottom ] -> "{" + top + "}/{" + bottom + "}"
    | "mtable", _ -> String.concat ";" inner
    | _ -> String.concat "" inner

let private examples = [
    "a - (b - c) = (a + b)*c", "a−|(b−|c)=|(a+|b)⋅c"
    "2*n*3 = 2*3^n", "2n⋅3=|2⋅3^{n}"
    "(-1)^(n+1) = -(n^2)", "(−1)^{n+1}=|−n^{2}"
    "a + (-b) = floor((a+1)/(2*b))", "a+|(−b)=|⌊{a+1}/{2b}⌋"
    "pi(l+1, mu) < rho(l, mu) <= nu2(mu)", "π^{ℓ+1}(μ)<|ρ_{ℓ}(μ)≤|ν_{2}(μ)"
    "sigma(h, xi) = sigma(2, xi)", "σ(ξ)=|σ_{2}(ξ)"
    "a mod 3 = (b + 1) mod 3", "a≡|b+|1|(mod 3)"
    "sum(k=1..n, k + 1) + 1 > n!", "(∑_{k=1}^{n}(k+1))+|1>|n!"
    "if(n = 0, 1, if(n = 1, 2, 3)) > 0", "{1if n=0;2if n=1;3otherwise>|0"
    "(a = 1 or b = 1) and c = 1 => not (a = b)", "(a=|1or|b=|1)and|c=|1⇒|¬(a=|b)"
]

[<Tests>]
let tests =
    testList "MathML" [
        for text, expected in examples do
            testCase text
            <| fun () ->
                Expect.equal (sketch (read (MathML.formula (parse text).Clauses.Head.Formula))) expected "set as"

        testCase "every formula of the catalogue keeps the letters, digits and relations of its text"
        <| fun () ->
            let marks (text: string) =
                Regex.Replace(text, @"not|else|otherwise|[^\p{L}\d=≠<≤>≥≡∈∉+]|Σ", "")
                |> Seq.sort
                |> System.String.Concat

            for entry in Catalogue.all () do
                for formula in entry.Parts |> List.collect (_.Statement >> Statement.expand >> Statement.formulas) do
                    let printed = (Print.formula Paper formula).Replace("⁻¹", "1").Replace("₂", "2")
                    Expect.equal (marks (read (MathML.formula formula)).Value) (marks printed) printed
    ]
