using System.Text;

namespace GaussianPS.IO;

/// <summary>Quick guesses at what a cell is meant to be. They choose a layout; they never produce a value.</summary>
internal static class NumberLike
{
    private static readonly TextRules Gaussian = new(MaxDigits: 1000);
    private static readonly TextRules Eisenstein = Gaussian with { Ring = Ring.Eisenstein };

    public static bool CouldBeValue(string text) => IsPlausible(FaultOf(text, Gaussian));

    public static bool CouldBeOfEitherRing(string text) => IsPlausible(FaultOf(text, Eisenstein)) || CouldBeValue(text);

    public static bool CouldBePart(string text) =>
        IsPlausible(ValueParser.ReadInteger(Shorten(text), Gaussian, out _)?.Kind);

    /// <summary>Whether the text is a value of this ring, and so no mistake in the other.</summary>
    public static bool IsOf(Ring ring, string text) =>
        IsPlausible(FaultOf(text, ring == Ring.Gaussian ? Gaussian : Eisenstein));

    /// <summary>Whether the text is a value with the unit in it. A lone letter is as likely a label.</summary>
    public static bool ShowsUnit(Ring ring, string text) =>
        text.Trim().Length > 1 && ring.HasUnit(text) && IsOf(ring, text);

    /// <summary>Whether the text is a number of any kind, even one with a fraction.</summary>
    public static bool IsNumber(string text) => text.Any(TextCursor.IsDigit)
        && (FaultOf(text, Gaussian) != TextFaultKind.Invalid || FaultOf(text, Eisenstein) != TextFaultKind.Invalid);

    /// <summary>Whether the text is one number without the unit, even one with a fraction.</summary>
    public static bool IsPlainNumber(string text) => IsNumber(text) && !Ring.HasEitherUnit(text) && !text.Contains(",");

    /// <summary>Whether the text is a value with one reading.</summary>
    public static bool IsCertain(string text) => FaultOf(text, Gaussian) is null;

    /// <summary>Whether the text opens with a digit, after any sign or bracket. A name would not.</summary>
    public static bool StartsAsNumber(Chars text)
    {
        foreach (var c in text)
        {
            var isLeadIn = TextCursor.IsSpace(c) || TextCursor.SignOf(c) != 0 || c is '(' or '[' or '<' or '.';
            if (!isLeadIn)
            {
                return TextCursor.IsDigit(c);
            }
        }

        return false;
    }

    public static bool IsMissingMark(string cell) =>
        TextCursor.IsBlank(cell) || KnownWords.Missing.Contains(cell.Trim());

    /// <summary>Such as #N/A, #NAME? and their translations. Each is one word, so longer text is a note.</summary>
    public static bool IsSpreadsheetError(string text)
    {
        // French puts a space before the last mark, as in #NOM ?.
        var isSpaced = text is [.., var space, '?' or '!'] && char.IsWhiteSpace(space);
        var cell = isSpaced ? text.Remove(text.Length - 2, 1) : text;
        var isShouted = cell is ['#', ..] && cell.Any(char.IsUpper) && !cell.Any(char.IsLower);
        var isMarked = cell.Any(c => c is '/' or '-' or '!' or '?') || cell == KnownWords.GermanError;
        return isShouted && isMarked && !cell.Any(char.IsWhiteSpace);
    }

    /// <summary>Whether only spaces stand between two digits.</summary>
    public static bool HasSpacedDigits(string text)
    {
        var words = text.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        bool Touch(int k) => TextCursor.IsDigit(words[k - 1].Last()) && TextCursor.IsDigit(words[k][0]);
        return Enumerable.Range(1, Math.Max(0, words.Length - 1)).Any(Touch);
    }

    private static TextFaultKind? FaultOf(string text, TextRules rules) =>
        ValueParser.Read(Shorten(text), rules, out _)?.Kind;

    private static bool IsPlausible(TextFaultKind? fault) =>
        fault is null or TextFaultKind.Ambiguous or TextFaultKind.PrecisionLost or TextFaultKind.TooLarge;

    private static string Shorten(string text)
    {
        if (text.Length <= Widths.DigitRun)
        {
            return text;
        }

        var shortened = new StringBuilder();
        var run = 0;
        foreach (var c in text)
        {
            run = TextCursor.IsDigit(c) ? run + 1 : 0;
            if (run <= Widths.DigitRun)
            {
                shortened.Append(c);
            }
        }

        return shortened.ToString();
    }
}
