using Mersenne.Spec.Api;

namespace Mersenne.Cli.BFiles;

internal interface ITermWriter
{
    void Write(TermBatch batch);
}
