namespace GaussianPS.IO;

/// <summary>Every word that the reader knows. A new word changes how some file is read, so add none lightly.</summary>
internal static class KnownWords
{
    /// <summary>The usual names for the two parts of a Gaussian integer.</summary>
    public static readonly string[] Real = ["Real", "Re"], Imaginary = ["Imaginary", "Im", "Imag"];

    /// <summary>With longer names, which rank lower so that Real beside Real part is not ambiguous.</summary>
    public static readonly string[] AnyReal = [.. Real, "Re(z)", "Real part"],
        AnyImaginary = [.. Imaginary, "Im(z)", "Imaginary part", "Imag part"];

    /// <summary>The names of a column of whole values.</summary>
    public static readonly string[] Whole = ["Value", "z"];

    /// <summary>Letters that name the two parts where no better name does.</summary>
    public static readonly string[] A = ["a"], B = ["b"], X = ["x"], Y = ["y"];

    /// <summary>The operands, as our records of divisions and gcds name them.</summary>
    public static readonly string[] FirstOperand = ["Dividend", "Left"], SecondOperand = ["Divisor", "Right"];

    /// <summary>The columns of an exported expansion that are far longer than its value.</summary>
    public static readonly string[] LongColumns = ["Digits", "Expression"];

    /// <summary>An exported Eisenstein expansion. Digits that are all 0 and 1 would fit either ring.</summary>
    public static readonly string[] EisensteinExpansion =
        ["Phi", "Length", "Weight", "Value", "A", "B", "Digits", "Expression"];

    /// <summary>PowerShell refuses properties with these names.</summary>
    public static readonly string[] Reserved = ["PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames"];

    /// <summary>Names of columns that only tell rows apart. No table is taken to have been saved from them.</summary>
    public static readonly HashSet<string> Identifiers = SetOf(IdentifierWords);

    /// <summary>Those, and other plain names. Beside a known name, they show a header.</summary>
    public static readonly HashSet<string> Labels =
        SetOf($"{IdentifierWords},time,t,k,n,count,weight,note,comment,phi,left,right,dividend,divisor");

    /// <summary>Words that belong in a title more than in a header, as in "Values of z".</summary>
    public static readonly HashSet<string> Prose = SetOf(
        "the,an,of,from,for,in,on,by,to,with,and,or,is,are,my,our,some,all,each,"
        + "values,numbers,integers,points,results,complex,gaussian,eisenstein");

    /// <summary>Words that only a sentence has. They outweigh even a pair of names, as in "x and y".</summary>
    public static readonly HashSet<string> Sentence = SetOf("the,of,and");

    /// <summary>What programs write for a missing value. Such a cell is a bad row's, and no name.</summary>
    public static readonly HashSet<string> Missing = SetOf("na,n/a,nan,null,none,nil,missing,-,--,---,?,.");

    /// <summary>Labels of a row that sums up the others.</summary>
    public static readonly HashSet<string> Totals =
        SetOf("total,totals,grand total,subtotal,sum,mean,average,summe,gesamt");

    /// <summary>A label with this word in it may be that of a total.</summary>
    public const string All = "all";

    /// <summary>What SQL shells and pandas count under a table, as in (2 rows).</summary>
    public static readonly string[] Counted = ["row", "rows", "row(s)", "record", "records"];

    /// <summary>How the header starts in each of our views. Format-Table alone spaces the names otherwise.</summary>
    public static readonly string[] OwnViews =
    [
        "    Phi Value",
        "    Phi  Weight Value",
        "Remaining                        Phi",
        "IsMember Set            N     Phi Value",
        "   Phi Snowflake    Doily            Value",
        "Gcd            Left",
        "Quotient        Remainder",
    ];

    /// <summary>These two words of prose are also the columns of a list of edges.</summary>
    public const string FromTo = "from to";

    /// <summary>The word that belongs to the name before it, as in "Real part".</summary>
    public const string Part = "part";

    /// <summary>pandas ends a printed series with its type.</summary>
    public const string SeriesFooter = "dtype: ";

    /// <summary>The German #N/A, which is the one spreadsheet error without a mark such as / or !.</summary>
    public const string GermanError = "#NV";

    /// <summary>Excel takes a first line that starts so as naming the delimiter.</summary>
    public const string Separator = "sep=";

    /// <summary>What a piece of a wrapped value can hold besides digits.</summary>
    public const string NumberMarks = "+-*()EIijw ";

    private const string IdentifierWords = "id,index,idx,key,no,nr,row,line,name,label,item,run,step,case";

    private static HashSet<string> SetOf(string words) => new(words.Split(','), StringComparer.OrdinalIgnoreCase);
}

/// <summary>Every size that the reader's guesses depend on. The hard bounds are in <see cref="Limits"/>.</summary>
internal static class Widths
{
    /// <summary>The lines that a layout is chosen by. They are enough for long titles, and quick to read.</summary>
    public const int SampleLines = 200;

    /// <summary>A sample ends at this many characters, since each delimiter splits it anew.</summary>
    public const int SampleCharacters = 1 << 18;

    /// <summary>However long its lines are, a sample has room for a title, a header and some data.</summary>
    public const int LeastSampleLines = 5;

    /// <summary>A header stands at one end of a long run of comments, so only this many are kept there.</summary>
    public const int CommentsKept = 100;

    /// <summary>A longer run of digits is just as much a number, and slow to convert for a guess.</summary>
    public const int DigitRun = 30;

    /// <summary>A rule has this many strokes in a row. One or two dashes are a missing value.</summary>
    public const int RuleStrokes = 3;

    /// <summary>A count of rows is shorter than this, so longer lines need not be split into words.</summary>
    public const int RowCount = 100;

    /// <summary>More words than this among the rows are a sentence, unless they name both parts.</summary>
    public const int SecondHeaderWords = 3;

    /// <summary>No label of a total is longer, so longer ones need not be looked up.</summary>
    public const int TotalLabel = 20;

    /// <summary>No view wraps a cell that is shorter. Our narrowest column of values has 14 characters.</summary>
    public const int WrappedCell = 12;

    /// <summary>A shorter value is common, so a blank label below it shows no break, save at a window's edge.</summary>
    public const int LongCell = 30;

    /// <summary>A cell this long fills most of any window, so it may have been wrapped wherever it ends.</summary>
    public const int WideCell = 50;

    /// <summary>A line is broken once it would reach the last column of a window of 80.</summary>
    public const int Window = 79;

    /// <summary>Windows of 80 and of 120 columns are the usual ones. Some hosts leave the last column empty.</summary>
    public static bool IsWindowEdge(int column) => column is 79 or 80 or 119 or 120;
}
