namespace GaussianPS;

/// <summary>
/// The words of a choice parameter. Such parameters are strings under a ValidateSet, because PowerShell binds a list
/// to an enum by joining its bits: -Set S,D would mean Level.
/// </summary>
internal static class Choice
{
    public const string B = nameof(GaussianSet.B);
    public const string S = nameof(GaussianSet.S);
    public const string D = nameof(GaussianSet.D);
    public const string Level = nameof(GaussianSet.Level);

    public static T Parse<T>(string word)
        where T : struct, Enum => (T)Enum.Parse(typeof(T), word, ignoreCase: true);
}
