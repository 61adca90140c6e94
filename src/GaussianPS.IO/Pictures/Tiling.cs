namespace GaussianPS.IO;

/// <summary>The cells of a lattice, drawn on a grid fine enough that every corner has whole coordinates.</summary>
/// <param name="Corner">Where the outline of the cell of the point with parts a and b starts.</param>
/// <param name="Outline">The outline from there, as an SVG path.</param>
/// <param name="Step">The width and the height of a step of the grid, in the complex plane.</param>
/// <param name="Offset">How far the grid's origin lies below and to the left of 0.</param>
internal sealed record Tiling(
    Func<int, int, (int X, int Y)> Corner, string Outline, (double X, double Y) Step, double Offset)
{
    public static Tiling Squares { get; } = new((a, b) => (a, b), "h1v1h-1z", (1, 1), 0.5);

    // a + bω is (a − b/2) + b(√3/2)i. With 14 steps across a cell and 12 between rows, a step is nearly square.
    public static Tiling Hexagons { get; } =
        new((a, b) => (7 * ((2 * a) - b), (12 * b) - 8), "l7 4v8l-7 4-7-4v-8z", (1 / 14.0, Math.Sqrt(3) / 24), 0);
}
