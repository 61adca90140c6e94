namespace GaussianPS;

/// <summary>A + B·u, where u is the unit of whichever <see cref="Ring"/> is being read or written.</summary>
internal readonly record struct Parts(BigInteger A, BigInteger B)
{
    public static Parts One => new(1, 0);

    public bool IsZero => A.IsZero && B.IsZero;

    /// <summary>The number of bits in the longer part.</summary>
    public int Length => Math.Max(BitMath.Length(A), BitMath.Length(B));

    public bool FitsWords => BitMath.FitsWord(A) && BitMath.FitsWord(B);

    public static Parts operator +(Parts left, Parts right) => new(left.A + right.A, left.B + right.B);

    public static Parts operator -(Parts left, Parts right) => new(left.A - right.A, left.B - right.B);

    public static Parts operator -(Parts value) => new(-value.A, -value.B);

    public int CompareTo(Parts other) => A != other.A ? A.CompareTo(other.A) : B.CompareTo(other.B);
}
