using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Foundation;

public sealed class SafeFileTests : IDisposable
{
    private const string Terms = "0 0\n1 1\n2 3\n";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("claim --file F --out F")]
    [InlineData("evolve --file F --out F")]
    [InlineData("evolve --file F --plot F")]
    [InlineData("compare F --out F")]
    [InlineData("merge F --out F")]
    [InlineData("baseline check F --out F")]
    public void NoCommandWritesOverItsInput(string command)
    {
        string file = _folder.Write("input.svg", "1 = 1\n");
        Tool.Run([.. command.Split(' ').Select(word => word == "F" ? file : word)]).WasRefused("would replace");
        Assert.Equal("1 = 1\n", File.ReadAllText(file));
    }

    [LinuxTheory]
    [InlineData("ln -s F L", "F --out L")]
    [InlineData("ln -s F L", "L --out F")]
    [InlineData("ln F L", "F --out L")]
    [InlineData("ln -s . D", "F --out D/D/F")]
    [InlineData("mkdir -p a/b; ln -s a/b D; ln -s ../../F a/b/L", "F --out D/L")]
    [InlineData(":", "- --out F < F")]
    [InlineData(":", "/dev/stdin --out F < F")]
    [InlineData(":", "F --out /dev/fd/3 3>> F")]
    [InlineData(":", "F >> F")]
    public void NoOtherPathToAnInputIsWritten(string setUp, string arguments)
    {
        string file = _folder.Write("F", Terms);
        Shell.Run(_folder, $"{setUp}; \"${{mersenne[@]}}\" compare --against A005187 {arguments}").WasRefused("the file that this command reads");
        Assert.Equal(Terms, File.ReadAllText(file));
    }

    [LinuxTheory]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public void ASignalSentTwiceLeavesNoDraftAndKeepsTheOldFile(string signal)
    {
        string file = _folder.Write("F", "old");
        Outcome outcome = Shell.Run(_folder, $$"""
            env --default-signal "${mersenne[@]}" terms A005187 --to 1e9 --out F &
            until [[ $(find . -name '.mersenne-*' -size +0) ]]; do sleep 0.05; done
            kill -{{signal}} $! $!; wait $!
            """);
        Assert.Equal(130, outcome.ExitCode);
        Assert.Contains("Interrupted", outcome.Error);
        Assert.Equal(["F"], _folder.Names);
        Assert.Equal("old", File.ReadAllText(file));
    }

    [LinuxTheory]
    [InlineData("trap '' XFSZ; ulimit -f 20000", "--out F", "Cannot write 'F': it would pass the limit")]
    [InlineData("ulimit -f 20000", "--out F", "Cannot write 'F': it would pass the limit")]
    [InlineData("ulimit -f 20000", "> G", "Cannot write 'standard output': it would pass the limit")]
    [InlineData(":", "> /dev/full", "Cannot write 'standard output': No space")]
    public void AFailedWriteIsReported(string setUp, string output, string reason)
    {
        string file = _folder.Write("F", "old");
        Shell.Run(_folder, $"{setUp}; \"${{mersenne[@]}}\" terms A005187 --to 1e7 {output}").WasRefused(reason);
        Assert.Equal(["F"], _folder.Names.Except(["G"]));
        Assert.Equal("old", File.ReadAllText(file));
    }
}
