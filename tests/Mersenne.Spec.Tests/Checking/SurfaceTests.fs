/// The compiled public surface of the library, against the list of what has been released.
module Mersenne.Spec.Tests.Checking.SurfaceTests

open System
open System.IO
open System.Reflection
open Expecto
open Mersenne.Spec

let private surface () =
    let flags = BindingFlags.Public ||| BindingFlags.Static ||| BindingFlags.Instance ||| BindingFlags.DeclaredOnly

    Set [
        for owner in typeof<Verdict>.Assembly.GetExportedTypes() do
            for method in owner.GetMethods flags do
                let parameters =
                    method.GetParameters()
                    |> Seq.map (fun parameter -> $"{parameter.ParameterType.Name} {parameter.Name}")

                let sourceName = method.GetCustomAttribute<CompilationSourceNameAttribute>() |> Option.ofObj
                let suffix = sourceName |> Option.fold (fun _ name -> $" as {name.SourceName}") ""
                $"""{owner.FullName}.{method.Name}({String.concat ", " parameters}) -> {method.ReturnType.Name}{suffix}"""
    ]

[<Tests>]
let tests =
    testCase "the public surface is the released one"
    <| fun () ->
        let shipped = Set(File.ReadLines(Path.Join(AppContext.BaseDirectory, "PublicAPI.Shipped.txt")))
        let lines members = members |> Seq.map (fun line -> "\n" + line) |> String.concat ""
        Expect.isEmpty (shipped - surface ()) $"Released members are gone:{lines (shipped - surface ())}\n"

        Expect.isEmpty
            (surface () - shipped)
            $"Make these internal, or add them to PublicAPI.Shipped.txt:{lines (surface () - shipped)}\n"
