namespace GaussianPS.IO;

/// <summary>
/// One axis of a scatter plot. It works in exact integers up to the last step, since a double could neither hold
/// 10^400 nor tell its neighbours apart.
/// </summary>
internal sealed class ScatterAxis
{
    private const int MostSteps = 8;
    private const int LeastSide = 4;
    private const int Fineness = 1_000_000_000;

    // A label has at most six digits.
    private const int LabelLimit = 1_000_000;

    private readonly BigInteger _start;
    private readonly BigInteger _side;
    private readonly BigInteger _offset;
    private readonly BigInteger _unit;

    private ScatterAxis((BigInteger Least, BigInteger Greatest) range, BigInteger side)
    {
        (_start, _side) = ((range.Least + range.Greatest - side) / 2, side);
        var (step, power) = RoundStep(side, MostSteps);
        var first = _start - (_start % step);
        var multiples = Enumerable.Range(0, MostSteps + 2).Select(k => first + (k * step));
        Ticks = [.. multiples.Where(Shows)];

        // Long ticks are labelled by their distance from a round number nearby, and then in round units.
        var (reach, coarse) = (Ticks.Max(BigInteger.Abs), 1000 * power);
        var isFarOut = reach >= LabelLimit && reach >= coarse;
        _offset = isFarOut ? (Ticks[0] + (Ticks[0].Sign * coarse / 2)) / coarse * coarse : 0;
        _unit = Ticks.Max(tick => BigInteger.Abs(tick - _offset)) >= LabelLimit ? power : 1;
    }

    /// <summary>The multiples of a round step that the axis shows.</summary>
    public List<BigInteger> Ticks { get; }

    /// <summary>Two axes of one scale, which hold the values in their middle.</summary>
    public static (ScatterAxis Real, ScatterAxis Imaginary) Around(List<GaussianInteger> values)
    {
        var real = (Least: values.Min(z => z.Real), Greatest: values.Max(z => z.Real));
        var imaginary = (Least: values.Min(z => z.Imaginary), Greatest: values.Max(z => z.Imaginary));
        var span = BigInteger.Max(real.Greatest - real.Least, imaginary.Greatest - imaginary.Least);

        // The margins keep every circle off the frame.
        var side = BigInteger.Max(LeastSide, span + (2 * ((span / 25) + 1)));
        return (new(real, side), new(imaginary, side));
    }

    public bool Shows(BigInteger part) => part >= _start && part <= _start + _side;

    /// <summary>How far along the axis a part lies, from 0 to 1.</summary>
    public double ShareOf(BigInteger part) => (double)((part - _start) * Fineness / _side) / Fineness;

    /// <summary>The number to write at a tick.</summary>
    public BigInteger LabelOf(BigInteger tick) => (tick - _offset) / _unit;

    /// <summary>The name of the axis, and how to read its labels.</summary>
    public string Caption(string name)
    {
        var shifted = _offset.IsZero ? name : $"{name} {(_offset > 0 ? "-" : "+")} {Round(BigInteger.Abs(_offset))}";
        return _unit.IsOne ? shifted : $"{shifted}, in units of {Round(_unit)}";
    }

    /// <summary>The least step of 1, 2 or 5 times a power of ten that needs few enough ticks, and that power.</summary>
    public static (BigInteger Step, BigInteger Power) RoundStep(BigInteger side, int mostSteps)
    {
        for (var power = BigInteger.Pow(10, Math.Max(0, DecimalDigits.CountAtLeast(side) - 2)); ; power *= 10)
        {
            BigInteger[] steps = [power, 2 * power, 5 * power];
            if (Array.Find(steps, step => mostSteps * step >= side) is { IsZero: false } found)
            {
                return (found, power);
            }
        }
    }

    /// <summary>A round number such as 25×10^400. A long one that is not round loses its middle.</summary>
    private static string Round(BigInteger number)
    {
        var digits = ValueText.Whole(number);
        var leading = digits.TrimEnd('0');
        var zeros = digits.Length - leading.Length;
        if (zeros < 5 || leading.Length > 20)
        {
            return ValueText.Shortened(number, 36);
        }

        return leading == "1" ? $"10^{zeros}" : $"{leading}\u00D710^{zeros}";
    }
}
