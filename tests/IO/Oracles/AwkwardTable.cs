using System.Text.RegularExpressions;

namespace GaussianPS.IO.Tests;

/// <summary>Known values in a file whose comments, titles and other columns hold awkward everyday text.</summary>
internal sealed class AwkwardTable
{
    private static readonly string[] Notes =
    [
        @"D:\Run 12\", @"D:\Lab data\Gaussian study\Second attempt\Run 12\", @"C:\2024\", @"2024\", @"12\", @"D:\",
        @"\\server\share\Phase II\", @"E:\exports\20241231235959\", "grade A+", "grade B -", "5 +", "12-", "+3i",
        "1234567890123456", "4111111111111111111111111111111111111111111111111111111", "+44 20 7946 0000",
        @"98765432109876543210987654321098765432109876543210\", "(to do", "ok",
    ];

    private static readonly Regex NumberAtEdge = new(@"^(.{67,68}|.{107,108})\d{12}( |$)");

    private readonly Random _random;
    private readonly List<(long A, long B)> _values;

    public AwkwardTable(int seed)
    {
        _random = new Random(seed);

        // The first row shows that a file without a header has columns.
        _values = [(90, -44), .. Enumerable.Range(0, _random.Pick(2, 3, 6)).Select(_ => (Part(), Part()))];
        var print = _random.Pick<Func<(string[], string[])>>(Delimited, Aligned, Bare);
        IsAligned = print == Aligned;
        var (header, rows) = print();

        // Text above two bare columns could be their header, and the file is then refused.
        var isBare = header.Length == 0 && rows[0] != Expected[0];
        string[] top = isBare ? [] : [.. Preamble(), .. header, .. Comments()];
        string[] lines = [.. top, .. rows.SelectMany(row => Comments().Prepend(row))];
        Text = string.Join(_random.Pick("\n", "\r\n"), lines);
    }

    public bool IsAligned { get; }

    public string Text { get; }

    public List<string> Expected => _values.ConvertAll(value => Values.Text(value.A, value.B));

    private long Part() => _random.Next(-999, 1000) * _random.Pick(0L, 1, 1, 1_000_000_000_000_007);

    private IEnumerable<string> Comments() =>
        _random.OneIn(4) ? [$"{_random.Pick("# ", "#", "  # ")}copied last week from {_random.Pick(Notes)}"] : [];

    private string[] Preamble() =>
        _random.OneIn(3) ? [.. Comments(), $"Copied last week from {_random.Pick(Notes)}"] : [];

    /// <summary>The names, and then the cells of each row.</summary>
    private List<string[]> Cells()
    {
        var names = _random
            .Pick("Name Value", "Value Note", "Name Value Note", "Name Note Value", "Name Re Im", "Name Re Im Note")
            .Split(' ');
        string Cell(string name, long a, long b) => name switch
        {
            "Re" => $"{a}",
            "Im" => $"{b}",
            "Value" => Values.Text(a, b),
            _ => _random.Pick("", "p", _random.Pick(Notes)),
        };

        return [names, .. _values.Select(value => Array.ConvertAll(names, name => Cell(name, value.A, value.B)))];
    }

    private (string[], string[]) Delimited()
    {
        var delimiter = _random.Pick(",", ";", "\t", "|");
        var lines = Cells().ConvertAll(cells => string.Join(delimiter, cells));
        return ([lines[0]], [.. lines.Skip(1)]);
    }

    /// <summary>As Format-Table prints.</summary>
    private (string[], string[]) Aligned()
    {
        var cells = Cells();
        cells.Insert(1, Array.ConvertAll(cells[0], name => new string('-', name.Length)));
        var widths = cells[0].Select((_, column) => cells.Max(row => row[column].Length)).ToArray();
        string Pad(string cell, int column) =>
            cells[0][column] is "Re" or "Im" ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);

        List<string> Lines() => cells.ConvertAll(row => string.Join(" ", row.Select(Pad)).TrimEnd());

        // A long number that ends at the very edge of a window cannot be told from one that was wrapped there.
        while (Lines().Exists(line => NumberAtEdge.IsMatch(line)))
        {
            widths[0]++;
        }

        var lines = Lines();
        return ([.. lines.Take(2)], [.. lines.Skip(2)]);
    }

    private (string[], string[]) Bare()
    {
        var delimiter = _random.Pick(null, ",", ";", " ");
        return ([], delimiter is null ? [.. Expected] : [.. _values.Select(value => $"{value.A}{delimiter}{value.B}")]);
    }
}
