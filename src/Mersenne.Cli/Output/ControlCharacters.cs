namespace Mersenne.Cli.Output;

internal static class ControlCharacters
{
    private const char FirstControlPicture = '␀';

    /// <summary>
    /// Replaces each character that would steer a terminal with a visible one. The length is kept,
    /// so a caret under the text stays in place.
    /// </summary>
    public static string Reveal(string text)
    {
        char[] characters = text.ToCharArray();
        for (int i = 0; i < characters.Length; i++)
        {
            characters[i] = characters[i] switch
            {
                '\t' => ' ',
                < ' ' and char control => (char)(FirstControlPicture + control),
                (>= '\u007F' and <= '\u009F') or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => '\uFFFD',
                char other => other,
            };
        }

        return new string(characters);
    }
}
