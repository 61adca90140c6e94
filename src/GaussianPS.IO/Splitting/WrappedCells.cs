using System.Text;

namespace GaussianPS.IO;

/// <summary>
/// A row of a view such as Format-Table's, with the lines that continue its long cells. In such a line, every cell is
/// empty or goes on from the one above it, and the row's first cell or one of its numbers is not repeated.
/// </summary>
internal sealed class WrappedCells(string first, AlignedCutter cutter, int mostCharacters) : IWrapped
{
    // A wrapped last column is wide, unless it meets the edge of the window.
    private const int LeastLastPiece = 30;
    private const int WindowEdge = 70;

    private readonly string[] _firstPieces = Cut(first, cutter);
    private StringBuilder[]? _cells;
    private string[]? _lastPieces;
    private int _length = first.Length;

    /// <summary>The cutter takes tabs before spaces, so they keep the joined cells apart.</summary>
    public string Text => _cells is null ? first : string.Join("\t", _cells.AsEnumerable());

    public bool IsInDoubt { get; private set; }

    public bool TryAdd(string next)
    {
        var (above, pieces) = (_lastPieces ?? _firstPieces, Cut(next, cutter));
        if (pieces.Length != above.Length || !first.Any(TextCursor.IsDigit))
        {
            return false;
        }

        var columns = Enumerable.Range(0, pieces.Length).ToList();
        var filled = columns.FindAll(column => pieces[column].Length > 0);
        var reachesEdge = new[] { cutter.HeaderEnd, first.TrimEnd().Length, next.TrimEnd().Length }.Max() >= WindowEdge;
        int Least(int column) =>
            column == pieces.Length - 1 && !reachesEdge ? LeastLastPiece : Fragments.LeastLength;
        var allGoOn = filled.TrueForAll(column => GoesOn(column, above[column], pieces[column], Least(column)));
        var hasNumber = filled.Exists(column => Fragments.IsOfNumber(pieces[column]) || IsOpen(column, above[column]));
        var ended = columns.FindAll(column => pieces[column].Length == 0 && _firstPieces[column].Length > 0);
        if (!allGoOn || !hasNumber || ended.Count == 0)
        {
            return false;
        }

        // A row of its own may lack a later cell as well, but a narrow table has no need to wrap.
        var endsNumber = ended.Exists(column => Fragments.IsOfNumber(_firstPieces[column]));
        IsInDoubt = ended[0] != 0 && !(endsNumber && reachesEdge);
        if (!IsInDoubt)
        {
            Append(pieces, above);
        }

        return !IsInDoubt;
    }

    private static string[] Cut(string line, AlignedCutter cutter)
    {
        List<Extent> cells = [];
        cutter.Cut(line, cells);
        return [.. cells.Select(cell => cell.In(line).ToString())];
    }

    private bool IsOpen(int column, string above) => _firstPieces[column] is ['[', ..] && above is [.., not ']'];

    private bool GoesOn(int column, string above, string piece, int least)
    {
        if (above.Length == 0 || IsOpen(column, above))
        {
            return above.Length > 0;
        }

        if (!Fragments.IsOfNumber(above))
        {
            return above.Length >= least;
        }

        // Our views start the second part on a line of its own.
        var isTooLong = (_cells?[column].Length ?? above.Length) + piece.Length > least;
        var couldBeSecondPart = isTooLong && (Ring.HasEitherUnit(piece) || piece.Length >= Fragments.LeastLength);
        var isFull = above.Length >= Math.Max(least, piece.Length) || above is [_, .., '+' or '-'];
        var wasBroken = piece[0] is '+' or '-' ? couldBeSecondPart : isFull;
        return wasBroken && !Ring.HasEitherUnit(above) && Fragments.IsOfNumber(piece);
    }

    private void Append(string[] pieces, string[] above)
    {
        _cells ??= Array.ConvertAll(_firstPieces, piece => new StringBuilder(piece));
        for (var column = 0; column < pieces.Length && _length <= mostCharacters; column++)
        {
            var isWords = IsOpen(column, above[column]) || !Fragments.IsOfNumber(above[column]);
            _cells[column].Append(isWords && pieces[column].Length > 0 ? " " : "").Append(pieces[column]);
            _length += pieces[column].Length;
        }

        _lastPieces = pieces;
    }
}
