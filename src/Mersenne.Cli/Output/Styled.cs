namespace Mersenne.Cli.Output;

internal enum Tone
{
    Plain,
    Strong,
    Faint,
    Good,
    Warning,
    Bad,
}

/// <summary>A piece of text with a tone. It is never read as markup. A string converts to a plain one.</summary>
internal sealed record Styled(string Text, Tone Tone = Tone.Plain)
{
    public static implicit operator Styled(string text) => new(text);

    public static Styled Strong(string text) => new(text, Tone.Strong);

    public static Styled Faint(string text) => new(text, Tone.Faint);

    public static Styled Good(string text) => new(text, Tone.Good);

    public static Styled Warning(string text) => new(text, Tone.Warning);

    public static Styled Bad(string text) => new(text, Tone.Bad);
}
