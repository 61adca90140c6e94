namespace GaussianPS;

/// <summary>A pair after some steps of Euclid's algorithm, with the matrix that took the first pair to it.</summary>
internal readonly record struct Reduction(StepMatrix Matrix, Parts First, Parts Second)
{
    public int Length => Math.Max(First.Length, Second.Length);

    public static Reduction Start(Parts first, Parts second) => new(StepMatrix.Identity, first, second);

    /// <summary>This and then more steps, which were found for its pair.</summary>
    public Reduction Then(Ring ring, Reduction next) => next with { Matrix = next.Matrix.Times(ring, Matrix) };
}
