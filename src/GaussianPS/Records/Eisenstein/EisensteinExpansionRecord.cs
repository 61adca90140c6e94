namespace GaussianPS;

/// <summary>The minimal expansion of an Eisenstein integer. Its text is built only when read.</summary>
public sealed class EisensteinExpansionRecord
{
    private readonly EisensteinExpansion _expansion;

    internal EisensteinExpansionRecord(EisensteinInteger value, EisensteinExpansion expansion) =>
        (Value, _expansion) = (value, expansion);

    public int? Phi => Length > 0 ? Length - 1 : null;

    public int Length => _expansion.Length;

    public int Weight => _expansion.Weight;

    public EisensteinInteger Value { get; }

    public BigInteger A => Value.A;

    public BigInteger B => Value.B;

    public string Digits => field ??= _expansion.ToString();

    public string Expression => field ??= _expansion.ToExpression();

    public override bool Equals(object? obj) => obj is EisensteinExpansionRecord other && Value == other.Value;

    public override int GetHashCode() => Value.GetHashCode();

    public override string ToString() => $"{Value} = {Digits} in Z[w]";
}
