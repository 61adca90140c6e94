using System.Globalization;

namespace GaussianPS.IO.Tests;

internal static class Trials
{
    /// <summary>The seeds for a property: a quick number, or as many as GAUSSIANPS_TRIALS asks for.</summary>
    public static IEnumerable<int> Seeds(int quick)
    {
        var asked = Environment.GetEnvironmentVariable("GAUSSIANPS_TRIALS");
        return Enumerable.Range(0, asked is null ? quick : int.Parse(asked, CultureInfo.InvariantCulture));
    }

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static bool OneIn(this Random random, int count) => random.Next(count) == 0;
}
