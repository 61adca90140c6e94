namespace GaussianPS;

/// <summary>A pair after some steps of Euclid's algorithm, with the matrix that took the first pair to it.</summary>
internal readonly record struct Reduction(StepMatrix Matrix, GaussianInteger First, GaussianInteger Second)
{
    public int Length => Math.Max(BitMath.Length(First), BitMath.Length(Second));

    public static Reduction Start(GaussianInteger first, GaussianInteger second) =>
        new(StepMatrix.Identity, first, second);

    /// <summary>This and then more steps, which were found for its pair.</summary>
    public Reduction Then(Reduction next) => next with { Matrix = next.Matrix.Times(Matrix) };
}
