using System.Text.RegularExpressions;
using Mersenne.Cli.Hosting;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.BFiles.Reading;

/// <summary>
/// One list in brackets, over any number of lines, as PARI/GP, Mathematica, Python and their like print it. Its items are
/// terms, or pairs of an index and a term, and all have the shape of the first.
/// </summary>
internal sealed partial class BracketForm
{
    private const char Number = 'n';
    private const char Dots = '…';
    private const char End = '$';
    private const int LongestOpening = 8;

    /// <summary>The kinds of the tokens of an item, and what parts one item from the next. The first that fits is taken.</summary>
    private static readonly (string Item, string Between)[] Shapes =
    [
        ("(n,n)", ","), ("(nn)", ""), ("n:n", ","), ("n,n", ";"), ("n", ";"), ("n", ","), ("n", ""),
    ];

    private readonly DataLines _lines;
    private readonly IEnumerator<Token> _source;
    private readonly Queue<Token> _ahead = [];
    private readonly (string Item, string Between) _shape;

    public BracketForm(DataLines lines, DataLine first)
    {
        _lines = lines;
        _source = Tokens(first).GetEnumerator();
        while (_ahead.Count < LongestOpening)
        {
            _ahead.Enqueue(Pull());
        }

        Take('(');
        string opening = string.Concat(_ahead.Select(token => token.Kind));
        _shape = Shapes.FirstOrDefault(
            shape => opening.StartsWith(shape.Item + shape.Between, StringComparison.Ordinal)
                || (shape.Item.Length > 3 && opening.StartsWith(shape.Item + ')', StringComparison.Ordinal)),
            Shapes[^1]);
    }

    public bool HasIndices => _shape.Item.Length > 1;

    private char Next => _ahead.Peek().Kind;

    public IEnumerable<ListedTerm> Read()
    {
        var order = new IndexOrder(_lines.File);
        long count = 0;
        while (Next is not (')' or Dots))
        {
            Token[] numbers = [.. _shape.Item.Select(Take).Where(token => token.Kind == Number)];
            (long line, string term) = (numbers[^1].Line, numbers[^1].Text);
            yield return HasIndices
                ? new ListedTerm(line, order.Follow(line, _lines.Integer(line, numbers[0].Text)), _lines.Integer(line, term))
                : new ListedTerm(line, count, ListForm.Item(_lines, line, term, isAlone: false));
            count++;
            if (Next != ')' && _shape.Between is [char between])
            {
                Take(between);
            }
        }

        if (count == 0)
        {
            throw _lines.File.Problem(_ahead.Peek().Line, "The list has no terms.");
        }

        Close();
    }

    private static char KindOf(Match token) => token.Groups["number"].Success ? Number : token.Value switch
    {
        "[" or "{" or "(" or "<|" => '(',
        "]" or "}" or ")" or "|>" => ')',
        ":" or "->" or "=>" or "→" => ':',
        "..." or "…" => Dots,
        "," or ";" => token.Value[0],
        "~" or "." => '.',
        _ => '?',
    };

    // A pasted list may trail off in dots. After the list come only the bracket of array(…) and the end of a statement.
    private void Close()
    {
        if (Next == Dots)
        {
            Take(Dots);
        }

        while (Next is ')' or ';' or ':' or '.')
        {
            Take(Next);
        }

        Take(End);
    }

    private Token Take(char kind)
    {
        _ahead.Enqueue(Pull());
        Token token = _ahead.Dequeue();
        return token.Kind == kind ? token : throw Unexpected(token, kind);
    }

    private InputException Unexpected(Token token, char wanted) => _lines.File.Problem(token.Line, (token.Kind, wanted) switch
    {
        (End, _) => "The list has no closing bracket. The file may have been cut short.",
        (_, End) => $"'{Brief.Text(token.Text)}' follows the end of the list. A file holds one list, with no terms left out.",
        (',', Number) => "A number is missing.",
        ('(', Number) => "A list inside a list must be a pair: an index and a term.",
        (_, Number) => $"'{Brief.Text(token.Text)}' is not a whole number.",
        _ => $"Expected {(wanted is '(' or ')' ? "a bracket" : $"'{wanted}'")} before '{Brief.Text(token.Text)}', as in the first item of the list.",
    });

    private Token Pull() => _source.MoveNext() ? _source.Current : _source.Current with { Kind = End };

    private IEnumerable<Token> Tokens(DataLine first)
    {
        foreach (DataLine line in _lines.From(first))
        {
            for (Match token = Lexeme().Match(line.Text); token.Success; token = token.NextMatch())
            {
                if (!token.Groups["idle"].Success)
                {
                    Group number = token.Groups["number"];
                    yield return new Token(line.Number, KindOf(token), number.Success ? number.Value : token.Value);
                }
            }
        }
    }

    // Idle are the mark with which Mathematica continues a line, and the type that NumPy prints after an array.
    [GeneratedRegex(
        """
          (?<idle>^>|,\s*dtype=(u?int|float|object)(8|16|32|64)?\b)
        | (np\.u?int[0-9]+|mpz|ZZ|Integer)\((?<number>-?[0-9]+)\)
        | "(?<number>[^"]*)" | '(?<number>[^']*)' | (?<number>-?[0-9]+)[Ln]\b
        | (?<number>[-+]?[0-9]([\w+*^/]|-(?!>)|\.(?!\.))*)
        | <\| | \|> | -> | => | \.\.\. | \w+ | \S
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Lexeme();

    private readonly record struct Token(long Line, char Kind, string Text);
}
