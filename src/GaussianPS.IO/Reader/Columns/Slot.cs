namespace GaussianPS.IO;

/// <summary>Where a field stands: whole in one column, or as its real and imaginary parts in two.</summary>
internal readonly record struct Slot(int First, int? Second = null)
{
    public int[] Columns => Second is { } second ? [First, second] : [First];
}
