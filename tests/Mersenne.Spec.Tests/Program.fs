module Mersenne.Spec.Tests.Program

[<EntryPoint>]
let main arguments = Expecto.Tests.runTestsInAssemblyWithCLIArgs [] arguments
