using System.Text;

namespace GaussianPS.IO;

/// <summary>A line that a program broke inside its last value, as bc and GAP do, with the lines that end it.</summary>
internal sealed class WrappedLine(
    string first, char delimiter, AlignedCutter cutter, JoinRule rule, int mostCharacters) : IWrapped
{
    private readonly StringBuilder _text = new(first);
    private readonly bool _endsInValue = EndsInValue(first.TrimEnd('\\'), delimiter, cutter, rule);
    private readonly bool _isAtMargin = first is [not ' ', ..];
    private string _last = first;
    private bool _hasUnit = Ring.HasEitherUnit(first);

    public string Text => _text.ToString();

    public Join Judge(string next)
    {
        if (!_endsInValue)
        {
            return Join.Apart;
        }

        if (_last is [.., '\\'])
        {
            var lastCell = _last.Substring(Delimiters.IsReal(delimiter) ? _last.LastIndexOf(delimiter) + 1 : 0);
            return Fragments.IsOfNumber(lastCell.TrimEnd('\\')) ? Join.Joined : Join.Apart;
        }

        if (CouldBeSecondTerm(next))
        {
            return JudgeSecondTerm(next);
        }

        // A view of one column shows nothing of a break, except that the line fills the window.
        var fillsWindow = rule.IsView && Widths.IsWindowEdge(_last.Length) && !_hasUnit;
        return fillsWindow && Fragments.IsOfNumber(next) ? Join.ByGuess : Join.Apart;
    }

    public void Add(string next)
    {
        // Past the limit, the record is only followed to its end.
        if (_text.Length <= mostCharacters + 1)
        {
            _text.Length -= _last is [.., '\\'] ? 1 : 0;
            _text.Append(next);
        }

        (_last, _hasUnit) = (next, _hasUnit || Ring.HasEitherUnit(next));
    }

    /// <summary>The last cell is read, and so far all that is read looks like numbers.</summary>
    private static bool EndsInValue(string line, char delimiter, AlignedCutter cutter, JoinRule rule)
    {
        var cells = delimiter == Delimiters.Aligned ? cutter.Texts(line) : line.Split(delimiter);
        var last = Array.FindLastIndex(cells, cell => cell.Length > 0);
        var read = cells.Take(last + 1).Where((_, column) => rule.Reads(column));
        return last >= 0 && rule.Reads(last) && read.All(Fragments.IsOfNumber);
    }

    /// <summary>The term with the unit, indented under a first term that stands alone at the margin.</summary>
    private bool CouldBeSecondTerm(string next)
    {
        var isIndented = !Delimiters.IsReal(delimiter) && _isAtMargin && next is [' ', ..];
        var isFirstTerm = !_hasUnit && !_last.TrimEnd(' ', '+', '-').Contains(" ") && Fragments.IsOfNumber(_last);
        var mayHaveUnit = Ring.HasEitherUnit(next) || next is [.., '\\'];
        return isIndented && isFirstTerm && mayHaveUnit && Fragments.IsOfNumber(next.TrimEnd('\\').Trim());
    }

    private Join JudgeSecondTerm(string next)
    {
        if (Fragments.EndsInSign(_last))
        {
            return Join.Joined;
        }

        var term = next.Trim();
        var overflows = term is [.., '\\'] || _text.Length + term.Length >= Widths.Window;
        if (overflows && term[0] is '+' or '-')
        {
            return Join.ByGuess;
        }

        // Values that are aligned to the right end alike.
        return term[0] == '+' && next.Length != _last.Length ? Join.ByGuess : Join.Apart;
    }
}
