namespace GaussianPS.IO.Tests;

/// <summary>One random way to write a table: its delimiter or alignment, header, columns and form of value.</summary>
internal sealed class TableStyle
{
    private readonly Random _random;
    private readonly string _delimiter;
    private readonly bool _isPadded;
    private readonly bool _isQuoted;
    private readonly bool _hasHeader;
    private readonly bool _hasRowNames;
    private readonly bool _isNumbered;
    private readonly bool _isCommentHeader;
    private readonly int _valueForm;

    // Each column's role: l for a label, k for an index, n for a note, u for a number without a name, a and b for the
    // parts, and z for the whole value.
    private readonly string _roles;
    private readonly string[] _names;

    public TableStyle(Random random)
    {
        _random = random;
        _delimiter = random.Pick(",", ",", ";", "\t", "|", " ", " ");
        _hasHeader = !random.OneIn(4);
        _isPadded = _delimiter is " " or "|" && random.OneIn(2);
        _isQuoted = !_isPadded && random.OneIn(4);
        _roles = _hasHeader
            ? random.Pick("ab", "ba", "lab", "labn", "lba", "z", "lz", "lzn", "abn", "kab", "kz")
            : random.Pick("ab", "z", "ab", "z", "kz", "ka");
        _roles += _hasHeader && _delimiter != " " && random.OneIn(6) ? "u" : "";
        _hasRowNames = _hasHeader && _delimiter == " " && _roles == "ab" && random.OneIn(2);
        _isNumbered = random.OneIn(3);
        _isCommentHeader = _hasHeader && !_isPadded && !_isQuoted && !_hasRowNames && random.OneIn(5);
        _valueForm = random.Next(_delimiter == "," && _roles != "z" ? 2 : 3);
        var pair = random.Pick("Real Imaginary", "re im", "a b", "x y", "Re(z) Im(z)").Split(' ');
        var (label, whole) = (random.Pick("Id", "name"), random.Pick("Value", "z"));
        _names = [.. _roles.Select(role => role switch
        {
            'l' or 'k' => label,
            'n' => "Note",
            'u' => "",
            'a' => pair[0],
            'b' => pair[1],
            _ => whole,
        })];
    }

    /// <summary>A header in a comment is too weak to make titles of lines that look like its rows.</summary>
    public bool AllowsSettings => _hasHeader && !_isCommentHeader;

    /// <summary>Whether an index stands beside the values with no name to say so. Such a file is refused.</summary>
    public bool HasBareIndex => !_hasHeader && _roles[0] == 'k';

    /// <summary>Whether a column of numbers lacks the name that would show it to be no part.</summary>
    public bool LacksName => (_hasRowNames && !_isPadded) || _roles.Contains("zu");

    public bool HasBareParts => !_hasHeader && _roles == "ab";

    // Bare words cannot hold spaces or be empty, unless their place shows their column.
    private bool AllowsAnyCell => _delimiter != " " || _isPadded || _isQuoted;

    public List<string> Cells(int index, long a, long b) => [.. _roles.Select(role => role switch
    {
        'l' when _isNumbered => $"{index}",
        'l' => _random.Pick($"p{index}", "Café", "z", AllowsAnyCell ? $"Run {index}" : "x"),
        'n' => _random.Pick("ok", "7", AllowsAnyCell ? "" : "y", AllowsAnyCell ? "12 items" : "value"),
        'k' => $"{index + 1}",
        'u' => $"{_random.Next(1000)}",
        'a' => $"{a}",
        'b' => $"{b}",
        _ => _valueForm switch { 0 => $"{a}{b:+0;-0}i", 1 => $"{a} {b:+ 0;- 0}i", _ => $"({a},{b})" },
    })];

    /// <summary>Gives a row a flaw. Returns whether it still has its value.</summary>
    public bool Spoil(List<string> cells)
    {
        var used = _roles.IndexOfAny(['b', 'z']);
        var canBeEmpty = _roles != "z" && _delimiter != " ";
        switch (_random.Next(4))
        {
            case 0 when _roles[_roles.Length - 1] == 'n':
                cells[cells.Count - 1] = "\"";
                return true;
            case 1 when !_isQuoted:
                cells[used] = $"\"{cells[used]}\"x";
                return false;
            default:
                cells[used] = _random.Pick("oops", "2.5", "NA", "-", canBeEmpty ? "" : "#N/A");
                return false;
        }
    }

    public bool CouldBeHeader(string line)
    {
        var hasWordForEachColumn = line.TrimStart('#', ' ').Split(' ').Length == _roles.Length;
        return (!_hasHeader || _isCommentHeader) && _roles != "z" && hasWordForEachColumn;
    }

    public string Join(params string[] cells) => string.Join(_delimiter, cells);

    public string[] Render(List<List<string>> rows, out string[] header)
    {
        List<List<string>> all = [[.. _names], .. rows];
        if (_hasRowNames)
        {
            all = [.. all.Select((cells, index) => cells.Prepend(index == 0 ? "" : $"{index}").ToList())];
        }

        var widths = all[0].Select((_, column) => all.Max(cells => cells[column].Length)).ToArray();
        var isRight = _random.OneIn(2);
        var gap = _delimiter == " " ? _random.Pick(" ", "  ") : " | ";
        string Pad(string cell, int column) =>
            isRight && (column > 0 || !_hasRowNames) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);
        string Quote(string cell, int column) =>
            _isQuoted && (cell != "" || column > 0) ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
        string Write(List<string> cells) =>
            _isPadded ? string.Join(gap, cells.Select(Pad)) : Join([.. cells.Select(Quote)]);

        var first = (_isCommentHeader ? "# " : "") + Write(all[0]);
        var underline = Write([.. _names.Select(name => new string('-', name.Length))]);
        var isUnderlined = _isPadded && !_hasRowNames && (gap == " " || _random.OneIn(2));
        header = !_hasHeader ? [] : isUnderlined ? [first, underline] : [first];
        return [.. all.Skip(1).Select(Write)];
    }
}
