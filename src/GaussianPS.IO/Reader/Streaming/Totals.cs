using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>
/// Refuses a row that sums up others. That is one which is labelled as a total, or which has two of three signs: an odd
/// label, a value that is a sum of rows above it, and a gap that sets it apart.
/// </summary>
internal sealed class Totals
{
    // Few labels start as a total does, so the others need not be looked up.
    private static readonly string Initials = string.Concat(KnownWords.Totals.Select(total => total[0]).Distinct());

    private readonly RecordReader _records;
    private readonly List<Line> _sample;
    private readonly int[] _labelColumns;
    private readonly bool _areLabelsFirst;
    private Sum _fromTop;
    private Sum _fromLastTotal;
    private bool _wasUnderGap;
    private bool _isInFooter;

    public Totals(TableLayout layout, RecordReader records)
    {
        (_records, _sample) = (records, layout.Rows);

        // The labels stand before the values, or else in the first column after them. Saved results are no labels.
        var grid = layout.Grid.BeforeAppending() ?? layout.Grid;
        var others = Enumerable.Range(0, grid.Width).Except(grid.Used).Except(SavedTable.Appended(grid.Names)).ToList();
        var before = others.FindAll(column => column < grid.Used.Min());
        _areLabelsFirst = before.Count > 0;
        _labelColumns = _areLabelsFirst ? [.. before] : [.. others.Take(1)];
    }

    /// <param name="hasValue">Whether the row has a value.</param>
    /// <param name="a">The low word of its first part, or 0.</param>
    /// <param name="b">The same of its second part.</param>
    /// <param name="isUnderGap">Whether a blank line or a rule stands above the row.</param>
    [MethodImpl(Jit.Inline)]
    public GaussianException? Check(bool hasValue, long a, long b, bool isUnderGap)
    {
        // A gap shows nothing where each row has one. The rows below a total that is set apart are set apart too.
        var isApart = _isInFooter || (isUnderGap && !_wasUnderGap && _fromTop.Rows > 1);
        var isSum = hasValue && (_fromTop.Is(a, b) || _fromLastTotal.Is(a, b));

        // A column after the values is as likely one of notes, so a gap is not enough beside it.
        var hasTwoSigns = isSum ? isApart || HasOddLabel() : isApart && _areLabelsFirst && HasOddLabel();
        if (hasTwoSigns || HasLabelOfTotal())
        {
            (_fromLastTotal, _isInFooter) = (default, isApart);
            return Refusal();
        }

        (_wasUnderGap, _isInFooter) = (isUnderGap, false);
        _fromTop.Add(a, b);
        _fromLastTotal.Add(a, b);
        return null;
    }

    private GaussianException Refusal() => new(
        ErrorId.AmbiguousRow,
        $"{Excerpt.Quote(_records.ShortText)} looks like a total of other rows. If it is, remove the line. "
        + "If it is data, change its label, or pipe the file in with Import-Csv.");

    /// <summary>Every row is asked, so a label that ends in a digit, as most do, is dismissed at once.</summary>
    [MethodImpl(Jit.Inline)]
    private bool HasLabelOfTotal()
    {
        foreach (var column in _labelColumns)
        {
            if (column < _records.Count && _records[column] is not [.., >= '0' and <= '9'] && IsTotal(_records[column]))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Jit.Hot)]
    private static bool IsTotal(Chars cell)
    {
        var label = cell.Trim();
        var initial = label.Length is >= 3 and <= Widths.TotalLabel ? (char)(label[0] | ' ') : ' ';
        return Initials.Contains(initial) && KnownWords.Totals.Contains(label.ToString().TrimEnd(':'));
    }

    private bool HasOddLabel() => Array.Exists(_labelColumns, column =>
    {
        var label = column < _records.Count ? _records[column].ToString() : "";
        bool IsUsual(Func<string, bool> test) => 2 * _sample.Count(row => test(row.Cell(column))) >= _sample.Count;
        if (TextCursor.IsBlank(label))
        {
            return IsUsual(cell => !TextCursor.IsBlank(cell));
        }

        var isNumbered = column == 0 && IsUsual(cell => NumberLike.StartsAsNumber(cell));
        var isWord = !NumberLike.StartsAsNumber(label) && !NumberLike.CouldBeValue(label) && label is not ['#', ..];
        var words = KnownWords.Totals.Append(KnownWords.All);
        return (isNumbered && isWord) || words.Any(word => ColumnNames.IsWordOf(label, word));
    });

    /// <summary>The sum of some rows' values modulo 2^64, which is as telling as the whole sum.</summary>
    private struct Sum
    {
        private long _a;
        private long _b;

        public long Rows { get; private set; }

        public readonly bool Is(long a, long b) => a == _a && b == _b && Rows > 1;

        public void Add(long a, long b) => (_a, _b, Rows) = (_a + a, _b + b, Rows + 1);
    }
}
