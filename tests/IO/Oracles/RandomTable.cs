using System.Text;

namespace GaussianPS.IO.Tests;

/// <summary>A file that holds known values on known lines, under a random layout, noise, flaws and encoding.</summary>
internal sealed class RandomTable
{
    private static readonly string[] Titles =
    [
        "Lattice points in the plane", "Complex number z", "Points in the x y plane of ours",
        "The value of z for each run", "Results, z, from PARI", "Values of x and y", "z =",
    ];

    private static readonly string[] Comments =
    [
        "# made by a script", "#note", "# z from PARI", "# the value is x + y i, give or take",
        "# Created by Octave 7.3.0", "## rows: 4 of them", "# it's 5\" long",
    ];

    private static readonly string[] Footers =
        ["End of the z values", "The value of x is large", "Generated on 2024-01-05 by me"];

    private readonly Random _random;
    private readonly TableStyle _style;
    private readonly List<string> _lines = [];

    public RandomTable(int seed)
    {
        _random = new Random(seed);
        _style = new TableStyle(_random);
        IsTidy = _random.OneIn(2) || _style.HasBareIndex;
        var count = _random.Pick(3, 4, 5, 8, 20, _random.OneIn(20) ? 230 : 6);
        var rows = Enumerable.Range(0, count).Select(NewRow).ToList();
        var texts = _style.Render([.. rows.Select(row => row.Cells)], out var header);

        AddPreamble();
        _lines.AddRange(header);
        for (var k = 0; k < rows.Count; k++)
        {
            AddNoise(header, isFirst: k == 0);
            _lines.Add(texts[k]);
            Rows[_lines.Count] = rows[k].Value;
        }

        AddFooter();
        Text = JoinLines();
        Bytes = Encode();
    }

    /// <summary>Whether it has no flaw, so that it must be read whole and with no error.</summary>
    public bool IsTidy { get; }

    /// <summary>The value on each line that is a row, or null if the row is flawed and must be reported.</summary>
    public Dictionary<long, string> Rows { get; } = [];

    public bool HasBareIndex => _style.HasBareIndex;

    /// <summary>Whether the file may rightly be refused until its columns are named.</summary>
    public bool LacksName =>
        _style.LacksName || (_style.HasBareParts && _lines.Take((int)Rows.Keys.Min() - 1).Any(line => line != ""));

    public int LineCount => _lines.Count;

    public string Text { get; }

    public byte[] Bytes { get; }

    private (List<string> Cells, string Value) NewRow(int index)
    {
        // The first row shows that the file has columns, whatever the digit groups of the others suggest.
        var (a, b) = index == 0 ? (90, -44) : (Part(), Part());
        a = _style.HasBareIndex && index == 1 ? 7 : a;
        var cells = _style.Cells(index, a, b);
        var value = Values.Text(a, b);
        if (IsTidy || index % 3 != 2 || _random.OneIn(2))
        {
            return (cells, value);
        }

        return (cells, _style.Spoil(cells) ? value : null);
    }

    private long Part() =>
        _random.Next(-999, 1000) / _random.Pick(1, 1, 10, 100) * _random.Pick(1L, 1, 1, 1_000_003, 1_000_000_000_007);

    private void AddPreamble()
    {
        while (_random.OneIn(3))
        {
            _lines.Add(_random.Pick(_random.Pick(Titles), _random.Pick(Comments), ""));

            // Words that fit the rows could be a header, and only a flawed file may be refused.
            if (IsTidy && _style.CouldBeHeader(_lines[_lines.Count - 1]))
            {
                _lines.RemoveAt(_lines.Count - 1);
            }
        }

        if (_style.AllowsSettings && _random.OneIn(6))
        {
            _lines.AddRange([_style.Join("Seed", "42"), _style.Join("Count", "6"), ""]);
        }
    }

    private void AddNoise(string[] header, bool isFirst)
    {
        if (_random.OneIn(8))
        {
            _lines.Add(_random.Pick(_random.Pick(Comments), ""));
        }

        if (!isFirst && _random.OneIn(25))
        {
            _lines.AddRange(header);
        }
    }

    private void AddFooter()
    {
        string[][] tidyEnds = [[], [], [$"({Rows.Count} rows)"], ["----------"], [_random.Pick(Comments)]];
        _lines.AddRange(_random.Pick(tidyEnds));
        if (!IsTidy)
        {
            string[] summary =
                ["", _style.Join("Statistic", "Value"), _style.Join("Count", "2"), _style.Join("Sum", "87")];
            _lines.AddRange(_random.Pick<string[]>([], [_random.Pick(Footers)], summary, ["Im,Re,N", "1,2,3"]));
        }
    }

    private string JoinLines()
    {
        var ends = _random.Pick<string[]>(["\n"], ["\r\n"], ["\r"], ["\n", "\n", "\r", "\r\n"]);
        var text = new StringBuilder();
        for (var k = 0; k < _lines.Count; k++)
        {
            // A lone CR and an empty line's LF would make one line end.
            var end = _lines[k].Length == 0 && k > 0 && text[text.Length - 1] == '\r' ? "\r" : _random.Pick(ends);
            text.Append(_lines[k]).Append(k + 1 < _lines.Count || _random.OneIn(2) ? end : "");
        }

        return text.ToString();
    }

    private byte[] Encode()
    {
        var encoding = _random.Pick(
            Encoding.UTF8, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.GetEncoding("latin1"));
        var hasMark = _random.OneIn(2) || encoding is UnicodeEncoding;
        return [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text)];
    }
}
