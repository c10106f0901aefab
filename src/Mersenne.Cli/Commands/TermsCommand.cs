using System.CommandLine;
using System.Numerics;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.BFiles;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Pictures;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Commands;

internal sealed class TermsCommand(Host host)
{
    private const int DefaultCount = 10_000;

    private readonly Argument<string> _sequence = new("SEQUENCE") { Description = "An A-number, an expression in n, or definitions." };
    private readonly IntegerOption _from = new("--from", "The first index. The default is the sequence's offset.");
    private readonly IntegerOption _to = new("--to", "The last index.");
    private readonly IntegerOption _count = new("--count", "The number of terms, in place of --to. The default is 10,000.");
    private readonly Option<string> _plot = new("--plot")
    {
        Description = "Draw a scatter plot in this PNG or SVG file. The terms are then written only with --out or --format.",
        HelpName = "FILE",
    };

    private readonly FormatOption _format = new(Format.Csv);
    private readonly OutOption _output = new();

    public static Command Create(Host host) => new TermsCommand(host).Build();

    private static void Write(TermsReport terms, Format format, Destination destination, Action<ITermWriter> pour)
    {
        if (format == Format.Json)
        {
            destination.WriteJson(json =>
            {
                json.WriteString("sequence", terms.Sequence);
                json.WriteInteger("first", terms.First);
                json.WriteStartArray("terms");
                pour(new JsonTermWriter(json));
                json.WriteEndArray();
            });
            return;
        }

        destination.Write(stream =>
        {
            stream.Write(format == Format.Csv ? "n,a(n)\n"u8 : []);
            pour(new BFileWriter(stream, format == Format.Csv ? ',' : ' '));
        });
    }

    private ToolCommand Build()
    {
        var command = new ToolCommand(
            "terms",
            "Write the terms of a sequence as an OEIS b-file, or plot them.",
            "mersenne terms A055938 --to 1e6 --out b055938.txt",
            "mersenne terms \"Z(n) - pi(n)\" --from 2^100 --count 10 --format csv",
            "mersenne terms \"a(1) = a(2) = 1; a(n) = a(n - a(n-1)) + a(n - a(n-2))\" --plot q.png")
        {
            _sequence, _from, _to, _count, _plot, _format, _output,
        };
        command.SetAction(Run);
        return command;
    }

    private TermsRequest ReadRequest(ParseResult parsed) => (_to.Read(parsed), _count.Read(parsed)) switch
    {
        ({ }, { }) => throw new InputException("Give --to or --count, not both."),
        (_, { Sign: <= 0 }) => throw new InputException("--count takes a number from 1 on."),
        var (to, count) => new TermsRequest(parsed.GetRequiredValue(_sequence), _from.Read(parsed), to, count ?? DefaultCount),
    };

    private int Run(ParseResult parsed)
    {
        (TermsRequest request, Format format, Destination destination) = (ReadRequest(parsed), _format.Read(parsed), _output.Open(parsed, host));
        PictureFile? picture = PictureFile.Open(parsed.GetValue(_plot), host);
        bool lists = picture is null || (parsed.GetValue(_format) ?? parsed.GetValue(_output)) is not null;
        bool prints = lists && destination.Path is null;

        // A write to a full pipe cannot be cancelled, so there a signal simply ends the process.
        TermsReport terms = TermsApi.List(request, prints ? CancellationToken.None : host.ObserveInterrupt());
        ScatterPlot? plot = picture is null ? null : new ScatterPlot(terms);
        void Pour(ITermWriter? writer) => this.Pour(terms, showsProgress: !(prints && host.Screen.IsTerminal), writer, plot);
        try
        {
            if (lists)
            {
                Write(terms, format, destination, Pour);
            }
            else
            {
                Pour(null);
            }
        }
        catch (OutputClosedException) when (picture is null)
        {
            // The reader has all the terms that it wants, and no verdict is lost.
        }
        catch (MissingTermException problem)
        {
            MissingTerm missing = problem.Term;
            host.Report($"There is no term at n = {Brief.Number(missing.Index)}: {missing.Reason}.");
            return missing.Index == terms.First || missing.IsPastLimit ? ExitCode.BadInput : ExitCode.Inconclusive;
        }

        picture?.Write(plot!.Draw());
        return ExitCode.Success;
    }

    private void Pour(TermsReport terms, bool showsProgress, ITermWriter? writer, ScatterPlot? plot)
    {
        BigInteger total = terms.Last - terms.First + 1;
        using var progress = new ProgressLine(host, showsProgress, count => total <= long.MaxValue ? $"{count:N0} of {total:N0} terms" : $"{count:N0} terms");
        foreach (TermBatch batch in terms.Batches)
        {
            writer?.Write(batch);
            plot?.Write(batch);
            progress.Advance(batch.Small.Length + batch.Large.Length);
            if (batch.Missing is { } missing)
            {
                throw new MissingTermException(missing);
            }
        }
    }

    /// <summary>Unwinds the writing, so that a file is left as it was.</summary>
    private sealed class MissingTermException(MissingTerm term) : Exception
    {
        public MissingTerm Term => term;
    }
}
