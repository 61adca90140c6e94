namespace GaussianPS.IO;

/// <summary>What algebra systems write around a list: comments, a name and := before it, and ; or ~ after it.</summary>
internal static class ListMargins
{
    /// <summary>Passes all up to the opening bracket. Gives the comments, or null if no list opens here.</summary>
    public static List<(long Line, string Text)>? PassOpening(ListScanner scanner)
    {
        List<(long Line, string Text)> comments = [];
        var mark = PassComments(scanner, comments);
        var isNamed = mark == '%' || char.IsLetter(mark);
        if (isNamed)
        {
            scanner.OnRemark?.Invoke(scanner.Line, scanner.Line);
            scanner.TakeWhile(c => char.IsLetterOrDigit(c) || c == '_');
            mark = scanner.TakeMark();
            var isAssigned = mark == '=' || (mark == ':' && scanner.Take() == '=');
            mark = isAssigned ? scanner.TakeMark() : ListScanner.EndOfText;
        }

        return mark is '[' or '{' ? comments : null;
    }

    /// <summary>Passes what may follow the closing bracket, and gives the first mark that is none of it.</summary>
    public static char PassClosing(ListScanner scanner)
    {
        scanner.TakeWhile(c => c is ';' or '~' || TextCursor.IsSpace(c));
        return PassComments(scanner, []);
    }

    private static char PassComments(ListScanner scanner, List<(long Line, string Text)> comments)
    {
        var mark = scanner.TakeMark();

        // PARI/GP calls its results %1, %2 and so on, where MATLAB starts a comment with %.
        bool IsResultName() => mark == '%' && TextCursor.IsDigit(scanner.Peek());
        for (; !IsResultName() && scanner.TakeComment(mark) is { } text; mark = scanner.TakeMark())
        {
            if (comments.Count < Widths.CommentsKept)
            {
                comments.Add((scanner.Line, text));
            }
        }

        return mark;
    }
}
