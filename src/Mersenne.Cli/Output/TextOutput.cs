namespace Mersenne.Cli.Output;

/// <summary>Text for people. Control characters are made visible, line feeds included: write one line at a time.</summary>
internal sealed class TextOutput(TextWriter writer, Screen screen)
{
    public int Width => screen.Width;

    /// <summary>One line, never wrapped.</summary>
    public void Line(params ReadOnlySpan<Styled> pieces)
    {
        foreach (Styled piece in pieces)
        {
            Write(piece);
        }

        writer.Write('\n');
    }

    /// <summary>Text wrapped at spaces. A word wider than the screen, such as a long number, stays whole.</summary>
    public void Paragraph(params ReadOnlySpan<Styled> pieces) => Hanging("", pieces);

    /// <summary>A paragraph after a label (or after spaces, to indent it). Later lines start under the first.</summary>
    public void Hanging(Styled label, params ReadOnlySpan<Styled> pieces)
    {
        Write(label);
        int indent = label.Text.Length;
        int column = indent;
        foreach ((int spaces, List<Styled> word) in Words(pieces))
        {
            int length = word.Sum(part => part.Text.Length);
            bool wraps = column > indent && column + spaces + length > Width;
            writer.Write(wraps ? "\n" + new string(' ', indent) : new string(' ', spaces));
            column = (wraps ? indent : column + spaces) + length;
            word.ForEach(Write);
        }

        writer.Write('\n');
    }

    /// <summary>Aligned columns whose cells wrap. The first row is the heading, if there is to be one.</summary>
    public void Table(IEnumerable<Styled[]> rows, params int[] rightAligned)
    {
        foreach (string line in SpectreText.Table(rows, rightAligned, screen))
        {
            writer.Write(line + "\n");
        }
    }

    /// <summary>Shows what has been written so far, ahead of slow work.</summary>
    public void Flush() => writer.Flush();

    private static List<(int Spaces, List<Styled> Word)> Words(ReadOnlySpan<Styled> pieces)
    {
        var words = new List<(int Spaces, List<Styled> Word)>();
        int spaces = 0;
        foreach (Styled piece in pieces)
        {
            string[] parts = piece.Text.Split(' ');
            for (int i = 0; i < parts.Length; i++)
            {
                spaces += i > 0 ? 1 : 0;
                if (parts[i].Length == 0)
                {
                    continue;
                }

                if (spaces > 0 || words.Count == 0)
                {
                    words.Add((spaces, []));
                }

                words[^1].Word.Add(piece with { Text = parts[i] });
                spaces = 0;
            }
        }

        return words;
    }

    private void Write(Styled piece) =>
        writer.Write(screen.Colour && piece.Tone != Tone.Plain ? SpectreText.Paint(piece) : ControlCharacters.Reveal(piece.Text));
}
