using Mersenne.Cli.Hosting;
using Mersenne.Cli.Output;
using Mersenne.Cli.Tests.Harness;

namespace Mersenne.Cli.Tests.Foundation;

public sealed class OutputTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void TextWrapsUnderItsLabelAndKeepsLongWordsWhole() => Assert.Equal(
        "at: one two\n    three,\n    12345678901234\n",
        Show(new Screen(12, Colour: false), text => text.Hanging("at: ", "one two ", Styled.Bad("three"), ", 12345678901234")));

    [Fact]
    public void OnlyATerminalGetsColour()
    {
        Assert.Matches("^\u001b\\[[0-9;]+mholds\u001b\\[0m\n$", Show(new Screen(80, Colour: true), text => text.Line(Styled.Good("holds"))));
        Assert.Equal("holds\n", Show(Screen.Plain, text => text.Line(Styled.Good("holds"))));
    }

    [Fact]
    public void UsersTextStaysText() => Assert.Equal(
        "[red]x   1\n␛[2J    22\n",
        Show(Screen.Plain, text => text.Table([["[red]x", "1"], ["\u001b[2J", "22"]], rightAligned: 1)));

    [Fact]
    public void AFailedWriteLeavesTheOldFile()
    {
        string path = _folder.Write("result", "old");
        Assert.Throws<InputException>(() => OutputFile.Check(path, new()).Write(stream =>
        {
            stream.Write("new"u8);
            throw new InputException("stop");
        }));

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal(["result"], _folder.Names);
    }

    [Fact]
    public void ALinkIsFollowedAndKept()
    {
        string target = _folder.Write("target", "old");
        File.CreateSymbolicLink(_folder.PathOf("link"), "target");
        OutputFile.Check(_folder.PathOf("link"), new()).Write(stream => stream.Write("new"u8));

        Assert.Equal("new", File.ReadAllText(target));
        Assert.Equal("target", new FileInfo(_folder.PathOf("link")).LinkTarget);
    }

    [Theory]
    [InlineData("missing/result", "its folder does not exist")]
    [InlineData(".", "not of a folder")]
    public void ABadPathIsFoundBeforeWriting(string name, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => OutputFile.Check(_folder.PathOf(name), new())).Message);

    private static string Show(Screen screen, Action<TextOutput> write)
    {
        var text = new StringWriter();
        write(new TextOutput(text, screen));
        return text.ToString();
    }
}
