using System.Text;

namespace GaussianPS.IO.Tests;

/// <summary>What became of every line of one file.</summary>
internal sealed class Outcome : ITableListener
{
    /// <summary>Each row's value, or its error.</summary>
    public List<(long Line, string Result, bool IsValue)> Rows { get; } = [];

    public List<(long First, long Last, SkipKind Kind)> Skips { get; } = [];

    public List<Doubt> Doubts { get; } = [];

    public GaussianException Refusal { get; private set; }

    /// <summary>The line of a second table, where reading ended.</summary>
    public long? EndLine { get; private set; }

    public IEnumerable<string> Values => Rows.Where(row => row.IsValue).Select(row => row.Result);

    public static TableOptions Options(string header = null, char? delimiter = null, string valueColumn = null) =>
        new(new Schema(ValueFields.Of(Ring.Gaussian, valueColumn: valueColumn)))
        {
            Header = header?.Split(','),
            Delimiter = delimiter,
        };

    public static Outcome Of(string text, TableOptions options = null) => Of(Encoding.UTF8.GetBytes(text), options);

    public static Outcome Of(byte[] bytes, TableOptions options = null)
    {
#if NET
        // PowerShell does this for the module.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
#endif
        var outcome = new Outcome();
        try
        {
            using var file = new TextFile(new MemoryStream(bytes), null);
            using var list = ListReader.TryOpen(file, options ?? Options(), default);
            if (list is not null)
            {
                outcome.AddAll(list);
                return outcome;
            }

            using var table = new TableReader(file, options ?? Options(), outcome, default);
            while (table.Read())
            {
                outcome.Add(table);
            }
        }
        catch (GaussianException refusal)
        {
            outcome.Refusal = refusal;
        }

        return outcome;
    }

    public void Skipped(long firstLine, long lastLine, SkipKind kind) => Skips.Add((firstLine, lastLine, kind));

    public void Doubted(Doubt doubt, bool isFirst) => Doubts.Add(doubt);

    /// <summary>The values and errors in order, and then each warning, such as "1+2i MalformedRow ?Total@4".</summary>
    public override string ToString()
    {
        var warnings = Doubts.Select(doubt => $"?{doubt.Kind}@{doubt.Line}");
        return Refusal?.Id.ToString() ?? string.Join(" ", Rows.Select(row => row.Result).Concat(warnings));
    }

    private void AddAll(ListReader list)
    {
        while (list.Read())
        {
            var rules = new TextRules { ParenthesesHoldPairs = true };
            var textFault = ValueParser.Read(list.Element, rules, out var parts);
            var error = list.Fault?.Id.ToString() ?? textFault?.Kind.ToString();
            Rows.Add((list.Line, error ?? new GaussianInteger(parts).ToString(), error is null));
        }
    }

    private void Add(TableReader table)
    {
        if (table.Fault is { } fault)
        {
            EndLine = fault.Message.Contains("second table") ? table.Line : null;
            Rows.Add((table.Line, EndLine is null ? fault.Id.ToString() : "SecondTable", false));
            return;
        }

        var rules = new TextRules { ParenthesesHoldPairs = table.Layout.HoldsPairs };
        var slot = table.Layout.Map.SlotOf(0);
        GaussianInteger value;
        TextFault textFault;
        if (table.TryGetWords(out var first, out var second))
        {
            (value, textFault) = (new GaussianInteger(first, second), null);
        }
        else if (slot.Second is { } imaginaryColumn)
        {
            var realFault = ValueParser.ReadInteger(table.Cell(slot.First) ?? "", rules, out var real);
            var imaginaryFault = ValueParser.ReadInteger(table.Cell(imaginaryColumn) ?? "", rules, out var imaginary);
            (value, textFault) = (new GaussianInteger(real, imaginary), realFault ?? imaginaryFault);
        }
        else
        {
            textFault = ValueParser.Read(table.Cell(slot.First) ?? "", rules, out var parts);
            value = new GaussianInteger(parts);
        }

        Rows.Add((table.Line, textFault?.Kind.ToString() ?? value.ToString(), textFault is null));
    }
}
