using System.Text;

namespace GaussianPS.IO;

/// <summary>A line that a program broke, as bc and GAP do, with the lines that continue it.</summary>
internal sealed class WrappedLine(string first, char delimiter, int mostCharacters) : IWrapped
{
    // No program breaks a line shorter than this, save at a backslash.
    private const int NarrowestWindow = 40;

    private readonly StringBuilder _text = new(first);
    private readonly bool _isAtMargin = first is [not ' ', ..];
    private string _last = first;
    private bool _hasUnit = Ring.HasEitherUnit(first);

    public string Text => _text.ToString();

    public bool IsInDoubt => false;

    public bool TryAdd(string next)
    {
        var isEscaped = EndsInBackslash();
        if (!isEscaped && !IsSecondTerm(next))
        {
            return false;
        }

        // Past the limit, the record is only followed to its end.
        if (_text.Length <= mostCharacters + 1)
        {
            _text.Length -= isEscaped ? 1 : 0;
            _text.Append(next);
        }

        (_last, _hasUnit) = (next, _hasUnit || Ring.HasEitherUnit(next));
        return true;
    }

    /// <summary>Whether a backslash breaks a number. A folder such as C:\run1\ ends in one too.</summary>
    private bool EndsInBackslash()
    {
        if (_last is not [_, .., '\\'])
        {
            return false;
        }

        var start = _last.LastIndexOfAny([delimiter, ' '], _last.Length - 2) + 1;
        var couldBeFolder = Delimiters.IsReal(delimiter) && _last.Length < NarrowestWindow;
        return !couldBeFolder && Fragments.IsOfNumber(_last.Substring(start, _last.Length - 1 - start));
    }

    /// <summary>The term with the unit, indented under the other. Values aligned to the right end alike.</summary>
    private bool IsSecondTerm(string next)
    {
        var isIndented = !Delimiters.IsReal(delimiter) && _isAtMargin && next is [' ', ..];
        var goesOn = next is [.., '\\'];
        var term = next.Replace(" ", "").TrimEnd('\\');
        var firstTerm = _last.TrimEnd(' ', '+', '-');
        var isFirstTerm = !_hasUnit && Fragments.IsOfNumber(firstTerm);
        if (!isIndented || !isFirstTerm || !Fragments.IsOfNumber(term) || !(goesOn || Ring.HasEitherUnit(term)))
        {
            return false;
        }

        var isBroken = goesOn || _text.Length + next.Length > 2 * NarrowestWindow;
        var isInColumn = next.Length == _last.Length;
        var hasOpenSign = _last.TrimEnd() != firstTerm;
        return hasOpenSign || (term[0] == '+' && !isInColumn) || (term[0] is '+' or '-' && isBroken);
    }
}
