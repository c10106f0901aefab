using System.Text.RegularExpressions;

namespace Mersenne.Cli.BFiles.Reading;

/// <summary>Tells a title, the names of columns or a typed command from a line that looks like data, even damaged data.</summary>
internal static partial class Heading
{
    private const int Longest = 1000;

    public static bool Is(string text)
    {
        if (text.Length > Longest || (StartsLikeNumber().IsMatch(text) && !IsCommand(text)))
        {
            return false;
        }

        string rest = Incidental().Replace(text, " ");
        int numbers = FreeNumber().Count(rest);
        return IsCommand(text) || (!Damaged().IsMatch(rest) && (numbers == 0 || numbers < Word().Count(rest)));
    }

    public static bool IsCommand(string text) => text.Length <= Longest && Command().IsMatch(text);

    /// <summary>Whether a user should be told that this heading was passed over.</summary>
    public static bool HasNumber(string text) => FreeNumber().IsMatch(Incidental().Replace(text, " "));

    // A prompt of PARI/GP, Mathematica, IPython, Python, Sage or R, with code and not a bare list after it, or a result's label alone.
    [GeneratedRegex(@"^(%[0-9]+|Out\[[0-9]+\](//[A-Za-z]+)?) ?=$|^(\?|(\([0-9:]+\) )?gp ?>|In ?\[[0-9]+\]:=?|>>>|sage:|>(?!>))(?> *)(?=[^0-9]*[A-Za-z])(?![\w.]* *(=|:=|<-) *c?[\[{(][-0-9, ]*([\]})];?)?$)")]
    private static partial Regex Command();

    // A-numbers, ranges, dates and times of day.
    [GeneratedRegex(@"\b[AaBb][0-9]{6}\b|-?\b[0-9]+ ?(\.\.+|…| to ) ?[0-9][0-9^,]*|\b[0-9]{4}-[0-9]{2}-[0-9]{2}|\b[0-9]{1,2}[/.][0-9]{1,2}[/.][0-9]{4}\b|\b[0-9]{1,2}:[0-9]{2}:[0-9]{2}\b|Unnamed: 0")]
    private static partial Regex Incidental();

    // Not part of a name such as V1, nor of a formula such as floor(n/2) + 1.
    [GeneratedRegex(@"(?<![\w.]|[\w)] ?[-+*/^] ?)[0-9]+(?![0-9]| ?[*/^+])")]
    private static partial Regex FreeNumber();

    [GeneratedRegex(@"\p{L}{2,}")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[^\p{L}0-9]*[0-9]")]
    private static partial Regex StartsLikeNumber();

    // A term at a given index, a list of numbers, a digit of another script, or the mark of a missing value.
    [GeneratedRegex(@"[\w ][(\[_] *-?[0-9]+ *([)\]]|=)|[0-9], *-?[0-9]+, *-?[0-9]|[\d-[0-9]]|(^|[\s,;|""])(NaN|nan|NA|N/A|<NA>|None|null|NULL|-?[Ii]nf|#N/A|#[A-Z/0]+[!?])($|[\s,;|""])")]
    private static partial Regex Damaged();
}
