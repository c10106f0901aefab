using System.Net;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;

namespace Mersenne.Cli.Report;

/// <summary>Fills a Scriban template that is embedded in the tool.</summary>
internal static class HtmlTemplate
{
    public static Html Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlTemplate).Assembly.GetManifestResourceStream(name)!);
        return new Html(reader.ReadToEnd());
    }

    public static string Render(string name, object model)
    {
        var globals = new ScriptObject();
        globals.Import(model);
        var context = new EscapingContext
        {
            StrictVariables = true,
            EnableRelaxedMemberAccess = false,
            AutoIndent = false,
            NewLine = "\n",
            LoopLimit = 0,

            // By default Scriban cuts a page off at 2^20 characters, without an error.
            LimitToString = 0,
        };
        context.PushGlobal(globals);
        return Template.Parse(Resource(name).Source, name).Render(context);
    }

    private sealed class EscapingContext : TemplateContext
    {
        public override TemplateContext Write(SourceSpan span, object? textAsObject) =>
            Write(textAsObject is Html html ? html.Source : WebUtility.HtmlEncode(ObjectToString(textAsObject)));
    }
}
