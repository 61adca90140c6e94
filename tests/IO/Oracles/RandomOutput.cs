namespace GaussianPS.IO.Tests;

/// <summary>Known values, some of them long, as a program prints them: wrapped in a window, or as one list.</summary>
internal sealed class RandomOutput
{
    private readonly Random _random;
    private readonly int _width;
    private readonly List<(BigInteger A, BigInteger B)> _values;

    public RandomOutput(int seed)
    {
        _random = new Random(seed);
        _width = _random.Pick(60, 68, 80, 120);
        var count = _random.Pick(3, 5, 12, _random.OneIn(50) ? 230 : 4);
        _values = [.. Enumerable.Range(0, count).Select(_ => (Part(), _random.OneIn(4) ? 0 : Part()))];
        var print = _random.Pick<Func<IEnumerable<string>>>(View, Backslashes, Terms, List);
        MayNeedGuess = print == View || print == Terms;
        Text = string.Join(_random.Pick("\n", "\r\n"), print());
    }

    /// <summary>Whether the first line of a wrapped value could be read by itself.</summary>
    public bool MayNeedGuess { get; }

    public string Text { get; }

    public List<string> Expected => _values.ConvertAll(value => Values.Text(value.A, value.B));

    private static IEnumerable<string> Chop(string text, int width) => Enumerable
        .Range(0, (text.Length + width - 1) / width)
        .Select(k => text.Substring(k * width, Math.Min(width, text.Length - (k * width))));

    private BigInteger Part()
    {
        var length = _random.Pick(1, 2, 3, 20, _random.Next(1, 200));
        var digits = Enumerable.Range(0, length).Select(_ => _random.Next(1, 10));
        return digits.Aggregate(BigInteger.Zero, (number, digit) => (10 * number) + digit) * _random.Pick(1, -1);
    }

    /// <summary>As Format-Table -Wrap prints.</summary>
    private IEnumerable<string> View()
    {
        var rows = Expected.SelectMany((value, index) =>
            Chop(value, _width - 4).Select((piece, k) => $"{(k == 0 ? $"{index + 1}" : ""),3} {piece}"));
        return ["", " Id Value", " -- -----", .. rows];
    }

    /// <summary>As bc prints.</summary>
    private IEnumerable<string> Backslashes() => Expected.SelectMany(Break);

    /// <summary>As GAP prints, with the second term on a line of its own where both do not fit.</summary>
    private IEnumerable<string> Terms() => _values.SelectMany(value =>
    {
        var (first, second) = ($"{value.A}", value.B.IsZero ? "" : $"{(value.B < 0 ? "" : "+")}{value.B}*E(4)");
        var fits = second == "" || first.Length + second.Length <= 80;
        return fits ? Break(first + second) : [.. Break(first), .. Break($" {second}")];
    });

    /// <summary>Pairs whose first parts count up would rightly be refused, so those are written as sums.</summary>
    private string[] List()
    {
        var (open, close) = _random.Pick(("[", "]"), ("{", "}"), ("[ ", " ]"));
        var arePairs = _random.OneIn(2) && _values[1].A != _values[0].A + 1;
        var elements = _values.Select(
            value => arePairs ? $"{open}{value.A}, {value.B}{close}" : $"{value.A} + {value.B}*I");
        return (open + string.Join(_random.Pick(",", ", ", ",\n "), elements) + close).Split('\n');
    }

    private string[] Break(string line) => string.Join("\\\n", Chop(line, _width)).Split('\n');
}
