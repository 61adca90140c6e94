namespace GaussianPS;

/// <summary>One minimal expansion of a value. Its text is built only when read.</summary>
public sealed class ExpansionRecord
{
    private readonly GaussianExpansion _expansion;

    internal ExpansionRecord(GaussianInteger value, GaussianExpansion expansion) =>
        (Value, _expansion) = (value, expansion);

    public int? Phi => Length > 0 ? Length - 1 : null;

    public int Length => _expansion.Length;

    public int Weight => _expansion.Weight;

    public GaussianInteger Value { get; }

    public BigInteger Real => Value.Real;

    public BigInteger Imaginary => Value.Imaginary;

    public string Digits => field ??= _expansion.ToString();

    public string Expression => field ??= _expansion.ToExpression();

    public override bool Equals(object? obj) => obj is ExpansionRecord other && Digits == other.Digits;

    public override int GetHashCode() => Digits.GetHashCode();

    public override string ToString() => $"{Value} = {Digits}";
}
