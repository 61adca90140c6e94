namespace GaussianPS;

/// <summary>
/// One small number for each of a, b, a+b and a−b: their leading bits, their next bits, or their tails.
/// </summary>
internal readonly record struct Quad(int A, int B, int Sum, int Difference)
{
    /// <summary>This times a scale, plus what lies below it.</summary>
    public Quad Then(int scale, Quad low) =>
        new((A * scale) + low.A, (B * scale) + low.B, (Sum * scale) + low.Sum, (Difference * scale) + low.Difference);

    /// <summary>What is left when x + yi is taken from a + bi.</summary>
    public Quad Minus(int x, int y) => new(A - x, B - y, Sum - x - y, Difference - x + y);
}
