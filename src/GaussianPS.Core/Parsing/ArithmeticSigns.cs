namespace GaussianPS;

/// <summary>Tells whether text that is no plain value is meant as arithmetic. 3-4 and (555)-1234 are not.</summary>
internal static class ArithmeticSigns
{
    public static readonly string[] Powers = ["^", "**"];

    /// <summary>Whether the text has a power, or a times beside a parenthesis. Nothing else is written so.</summary>
    public static bool AreCertain(string text, Ring ring)
    {
        var bare = Bare(text, ring);
        var symbols = new string([.. bare.Where(c => !TextCursor.IsSpace(c) && TextCursor.SignOf(c) == 0)]);
        var multipliesParenthesis =
            TextCursor.Times.Any(times => symbols.Contains($"{times}(") || symbols.Contains($"){times}"));
        return multipliesParenthesis || Powers.Any(bare.Contains);
    }

    /// <summary>Whether the text has the unit, and a parenthesis or a times. 3i+4i is more likely a slip.</summary>
    public static bool AreLikely(string text, Ring ring)
    {
        var bare = Bare(text, ring);
        return ring.HasUnit(text) && (bare.Contains("(") || TextCursor.Times.Any(bare.Contains));
    }

    // Mathematica's *^ is part of a number, and GAP's parenthesis is part of the unit.
    private static string Bare(string text, Ring ring) => ring.Units
        .Where(unit => unit is [.., ')'])
        .Aggregate(text.Replace("*^", "e"), (bare, unit) => bare.Replace(unit, "i"));
}
