using System.Text;

namespace GaussianPS.IO;

/// <summary>
/// A row of a view such as Format-Table's, with the lines that continue its long cells. Such a line lacks a cell that
/// the row has, and each cell that it has could go on from the one above.
/// </summary>
internal sealed class WrappedCells(string first, AlignedCutter cutter, JoinRule rule, int mostCharacters) : IWrapped
{
    private readonly string[] _firstPieces = cutter.Texts(first);
    private StringBuilder[]? _cells;
    private string[]? _lastPieces;
    private string _last = first;
    private int _length = first.Length;

    /// <summary>The cutter takes tabs before spaces, so they keep the joined cells apart.</summary>
    public string Text => _cells is null ? _last : string.Join("\t", _cells.AsEnumerable());

    public Join Judge(string next)
    {
        var (above, pieces) = (_lastPieces ?? _firstPieces, cutter.Texts(next));
        if (pieces.Length != above.Length || !LacksCell(pieces))
        {
            return Join.Apart;
        }

        var filled = Enumerable.Range(0, pieces.Length).Where(column => pieces[column].Length > 0).ToList();
        if (filled.Count == 0 || !filled.TrueForAll(column => CouldGoOn(column, above[column], pieces[column])))
        {
            return Join.Apart;
        }

        bool MustGoOn(int column) => IsOpen(column, above[column]) || Fragments.EndsInSign(above[column]);
        return rule.IsOwnView || filled.TrueForAll(MustGoOn) ? Join.Joined : Guess(filled, next);
    }

    public void Add(string next)
    {
        var pieces = cutter.Texts(next);
        _cells ??= Array.ConvertAll(_firstPieces, piece => new StringBuilder(piece));
        for (var column = 0; column < pieces.Length && _length <= mostCharacters; column++)
        {
            var needsSpace = _firstPieces[column] is ['[', ..] && pieces[column].Length > 0;
            _cells[column].Append(needsSpace ? " " : "").Append(pieces[column]);
            _length += pieces[column].Length;
        }

        (_last, _lastPieces) = (next, pieces);
    }

    private bool LacksCell(string[] pieces) =>
        pieces.Where((piece, column) => piece.Length == 0 && _firstPieces[column].Length > 0).Any();

    /// <summary>Whether the cell holds the digits of an expansion, whose bracket has not closed yet.</summary>
    private bool IsOpen(int column, string above) => _firstPieces[column] is ['[', ..] && above is [.., not ']'];

    private bool CouldGoOn(int column, string above, string piece)
    {
        if (IsOpen(column, above))
        {
            return true;
        }

        var isUnfinished = Fragments.IsOfNumber(above) && above.Any(TextCursor.IsDigit) && !Ring.HasEitherUnit(above);
        if (!isUnfinished || !Fragments.IsOfNumber(piece) || !(rule.Reads(column) || rule.IsOwnView))
        {
            return false;
        }

        // Our views start the second part on a line of its own. Any other break comes where the column is full.
        var isSecondPart = rule.IsOwnView && piece[0] is '+' or '-';
        var isFull = above.Length >= Math.Max(Widths.WrappedCell, piece.Length);
        return isSecondPart || isFull || Fragments.EndsInSign(above);
    }

    /// <summary>Judges a line under a row that could be read alone, by whether a window would have broken it.</summary>
    private Join Guess(List<int> filled, string next)
    {
        List<Extent> cells = [];
        cutter.TryCut(_last, cells);
        var longest = filled.Max(column => cells[column].Length);
        var isLong = longest >= Widths.LongCell || filled.Exists(column => Widths.IsWindowEdge(cells[column].End));
        var isWide = longest >= Widths.WideCell || _last.TrimEnd().Length + next.TrimEnd().Length >= Widths.Window;

        return isLong || isWide ? Join.ByGuess : Join.Apart;
    }
}
