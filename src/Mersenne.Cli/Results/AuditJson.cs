using System.Text.Json;
using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.Results;

/// <summary>What an audit adds to an entry's result in JSON. Numbers are never abbreviated here.</summary>
internal static class AuditJson
{
    public static void Write(Utf8JsonWriter json, Audit audit)
    {
        Entry entry = audit.Result.Entry;
        json.WriteObjects("symbols", AuditModule.glossary(entry), symbol =>
        {
            json.WriteString("symbol", symbol.Item1);
            json.WriteString("meaning", symbol.Item2);
        });
        json.WriteStrings("usedBy", Catalogue.usedBy(entry));
        json.WriteObjects("proofSteps", ProofSteps(audit), step =>
        {
            json.WriteString("description", step.Description);
            json.WriteNumber("states", step.States);
        });
        json.WriteObjects("examples", audit.Examples, worked => WriteExample(json, worked));
        json.WriteObjects("sharpness", audit.Sharpness, finding => WriteSharpness(json, finding));
        if (audit.Strength?.Value is { } strength)
        {
            json.WriteObject("strength", () => WriteStrength(json, strength));
        }
    }

    public static IEnumerable<ProofStep> ProofSteps(Audit audit) =>
        audit.Result.Parts.Select(part => part.Evidence.Proof?.Value).OfType<Proof>()
            .Where(proof => !proof.Outcome.IsOutOfReach).SelectMany(proof => proof.Steps);

    private static string Plain(Formula formula) => Print.formula(Notation.Plain, formula);

    private static void WriteExample(Utf8JsonWriter json, WorkedCase worked)
    {
        json.WriteNumber("part", worked.Part);
        ResultJson.WriteValues(json, "at", worked.Values);
        json.WriteObjects("values", worked.Quantities, quantity =>
        {
            json.WriteString("term", Print.term(Notation.Plain, quantity.Term));
            json.WriteString("value", quantity.Value.ToString());
            json.WriteString("word", quantity.Word?.Value);
        });
        json.WriteObjects("reductions", worked.Workings, working =>
        {
            json.WriteString("clause", working.Clause);
            json.WriteStrings("steps", working.Steps.Select(Plain).Distinct());
            json.WriteString("result", working.IsTrue is { } truth ? (truth.Value ? "true" : "false") : "undefined");
        });
    }

    private static void WriteSharpness(Utf8JsonWriter json, Sharpness finding)
    {
        json.WriteNumber("part", finding.Part);
        json.WriteString("hypothesis", Plain(finding.Hypothesis));
        json.WriteString("finding", (finding.AlsoHolds.IsEmpty, finding.Limit?.Value.Item2) switch
        {
            (false, _) => "widens",
            (_, null) => "noNewCase",
            (_, var failure) => CounterexampleModule.refutes(failure) ? "needed" : "undefined",
        });
        json.WriteStrings("alsoHolds", finding.AlsoHolds.Select(Plain));
        ResultJson.WriteValues(json, "counterexample", finding.Limit?.Value.Item2.Values);
        json.WriteString("description", SharpnessModule.describe(finding));
    }

    private static void WriteStrength(Utf8JsonWriter json, Strength strength)
    {
        json.WriteNumber("tried", strength.Tried);
        json.WriteNumber("refuted", strength.Refuted);
        json.WriteNumber("undefined", strength.Undefined);
        json.WriteObjects("survivors", strength.Survivors, survivor =>
        {
            json.WriteString("clause", survivor.Clause);
            json.WriteString("formula", Plain(survivor.Formula));
            json.WriteBoolean("proved", survivor.IsProved);
        });
    }
}
