using System.CommandLine;
using System.Numerics;
using Mersenne.Cli.Arguments;
using Mersenne.Cli.BFiles;
using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Spec;

namespace Mersenne.Cli.Commands;

internal static class TermsCommand
{
    private const int DefaultCount = 10_000;

    public static Command Create(Host host)
    {
        var sequence = new Argument<string>("SEQUENCE")
        {
            Description = "An A-number, or an expression in n with any definitions before it.",
        };
        var from = new IntegerOption("--from", "The first index. The default is the first from 0 on that has a term.");
        var to = new IntegerOption("--to", "The last index. The default gives 10,000 terms.");
        var format = new FormatOption();
        var output = new OutOption();
        var command = new ToolCommand(
            "terms",
            "Write the terms of a sequence as an OEIS b-file.",
            "mersenne terms A055938 --to 1e6 --out b055938.txt",
            "mersenne terms \"Z(n) - pi(n)\" --from 2^100 --to 2^100+9")
        {
            sequence, from, to, format, output,
        };
        command.SetAction(parsed => Run(
            parsed.GetRequiredValue(sequence), from.Read(parsed), to.Read(parsed), format.Read(parsed), output.Open(parsed, host), host));
        return command;
    }

    private static int Run(string text, BigInteger? from, BigInteger? to, Format format, Destination destination, Host host)
    {
        // Ctrl-C must not leave the draft of a file behind.
        CancellationToken interrupt = destination.Path is null ? CancellationToken.None : host.ObserveInterrupt();
        IntegerSequence sequence = IntegerSequence.Parse(text, interrupt).OrRefuse();
        BigInteger first = from ?? sequence.Offset;
        BigInteger last = to ?? first + DefaultCount - 1;
        if (last < first)
        {
            throw new InputException($"--to {Brief.Number(last)} is below the first index, {Brief.Number(first)}.");
        }

        var feed = new TermFeed(sequence, first, last, interrupt);
        try
        {
            if (format == Format.Json)
            {
                destination.WriteJson(json =>
                {
                    json.WriteString("sequence", sequence.Name);
                    json.WriteInteger("first", first);
                    json.WriteStartArray("terms");
                    feed.Pour(new JsonTermWriter(json));
                    json.WriteEndArray();
                });
            }
            else
            {
                destination.Write(stream => feed.Pour(new BFileWriter(stream)));
            }
        }
        catch (OutputClosedException)
        {
            // The reader has all the terms that it wants, and no verdict is lost.
        }
        catch (ObstacleException problem)
        {
            host.Report($"There is no term at n = {Brief.Number(feed.Next)}: {problem.Message}.");
            return feed.Next == first || problem.Obstacle.IsTooLarge ? ExitCode.BadInput : ExitCode.Inconclusive;
        }

        return ExitCode.Success;
    }
}
