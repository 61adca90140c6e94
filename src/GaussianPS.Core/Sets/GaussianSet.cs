namespace GaussianPS;

/// <summary>The families of sets in the paper, each indexed by n ≥ 0.</summary>
public enum GaussianSet
{
    /// <summary>B_n: 0 and every value with phi ≤ n.</summary>
    B,

    /// <summary>The snowflake S_n: the members of B_n whose parts are not both even.</summary>
    S,

    /// <summary>The doily D_n: the members of B_n whose parts have an odd sum.</summary>
    D,

    /// <summary>The values with phi exactly n.</summary>
    Level,
}
