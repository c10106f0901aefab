using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Output;

/// <summary>Turns every failure to write into a message with the name of the output.</summary>
internal sealed class NamedOutput(Stream stream, string name) : ForwardStream
{
    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            stream.Write(buffer);
        }
        catch (Exception problem) when (FileProblem.IsOfWriting(problem))
        {
            throw FileProblem.Explain("write", name, problem);
        }
    }
}
