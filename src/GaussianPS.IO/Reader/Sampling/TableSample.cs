namespace GaussianPS.IO;

/// <summary>The first lines of a file that are not blank, as each delimiter splits them.</summary>
internal sealed class TableSample
{
    private readonly Dictionary<char, List<Line>> _taken = [];
    private readonly TextFile _file;
    private readonly TableOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly bool _joinsLines;

    public TableSample(TextFile file, TableOptions options, CancellationToken cancellation, bool joinsLines = false)
    {
        (_file, _options, _cancellation, _joinsLines) = (file, options, cancellation, joinsLines);
        var declared = DeclaredDelimiter();
        FirstLine = declared is null ? 1 : 2;
        Delimiters = (options.Delimiter ?? declared) is { } known ? [known] : PossibleDelimiters();
    }

    /// <summary>The delimiter that the user or a <c>sep=</c> line names, or else each that the lines hold.</summary>
    public char[] Delimiters { get; }

    /// <summary>The first line that is not a <c>sep=</c> line.</summary>
    public int FirstLine { get; }

    public List<Line> this[char delimiter] =>
        _taken.TryGetValue(delimiter, out var lines) ? lines : _taken[delimiter] = Take(delimiter);

    /// <summary>Whether a sample of so many lines and characters should take another line.</summary>
    public static bool HasRoom(int lines, int characters) =>
        lines < (characters < Widths.SampleCharacters ? Widths.SampleLines : Widths.LeastSampleLines);

    /// <summary>The same lines with their wrapped values joined, for a table whose columns are all read.</summary>
    public TableSample Joined() => new(_file, _options, _cancellation, joinsLines: true);

    private char[] PossibleDelimiters()
    {
        const char None = IO.Delimiters.None;
        var lines = this[None];
        bool Occurs(char mark) => lines.Exists(line => line.Text.IndexOf(mark) >= 0);

        // A tab ranks above a pipe, as the column |z| needs, unless every tab is only padding beside a pipe.
        var padsPipes = Occurs('|') && lines.TrueForAll(HasTabsOnlyAtPipes);
        var real = IO.Delimiters.Real.Where(Occurs).OrderBy(mark => padsPipes && mark == '\t');
        var hasGaps = Occurs(' ') || Occurs('\t');
        return [None, .. real, .. hasGaps ? [IO.Delimiters.Aligned] : Array.Empty<char>()];
    }

    private static bool HasTabsOnlyAtPipes(Line line) =>
        Array.TrueForAll(line.Text.Split('|'), cell => cell.Trim().IndexOf('\t') < 0);

    private char? DeclaredDelimiter()
    {
        const string Prefix = KnownWords.Separator;
        var start = new char[Prefix.Length + 2];
        using var text = _file.Rewind();
        var line = new string(start, 0, TextFile.Guard(() => text.ReadBlock(start, 0, start.Length))).TrimStart('"');
        var isDeclared = line.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) && line.Length > Prefix.Length;
        return isDeclared && IO.Delimiters.IsUsable(line[Prefix.Length]) ? line[Prefix.Length] : null;
    }

    private List<Line> Take(char delimiter)
    {
        using var text = _file.Rewind();
        var joins = _joinsLines ? new JoinRule(FirstLine) : null;
        using var records = new RecordReader(text, delimiter, _options.Limits, joins, _cancellation);
        var cutter = new AlignedCutter(0, _options.Schema.Fields[0].CouldBe);

        List<Line> lines = [];
        var (counted, characters, comments) = (0, 0, 0);
        while (HasRoom(counted, characters) && records.Read(cutter))
        {
            var line = Line.From(records);
            if (line.Number < FirstLine || line.IsBlank)
            {
                continue;
            }

            // Comments do not count as lines. Of a long run of them, only the two ends are kept.
            lines.Add(line);
            comments = line.IsComment ? comments + 1 : 0;
            if (comments == 0)
            {
                counted++;
                characters += records.Length;
            }
            else if (comments > 2 * Widths.CommentsKept)
            {
                lines.RemoveAt(lines.Count - Widths.CommentsKept - 1);
            }
        }

        return lines;
    }
}
