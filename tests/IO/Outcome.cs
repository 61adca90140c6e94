using System.Text;

namespace GaussianPS.IO.Tests;

/// <summary>What became of every line of one file.</summary>
internal sealed class Outcome
{
    /// <summary>Each row's value, or its error.</summary>
    public List<(long Line, string Result, bool IsValue)> Rows { get; } = [];

    public List<(long First, long Last, SkipKind Kind)> Skips { get; } = [];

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
        var outcome = new Outcome();
        try
        {
            using var file = new TextFile(new MemoryStream(bytes), null);
            using var list = Stages.TryOpenList(file, options ?? Options(), outcome.Skipped, default);
            if (list is not null)
            {
                outcome.AddAll(list);
                return outcome;
            }

            using var table = Stages.OpenTable(file, options ?? Options(), outcome.Skipped, default);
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

    /// <summary>The values and errors in order, such as "1+2i MalformedRow".</summary>
    public override string ToString() => Refusal?.Id.ToString() ?? string.Join(" ", Rows.Select(row => row.Result));

    private void Skipped(long firstLine, long lastLine, SkipKind kind) => Skips.Add((firstLine, lastLine, kind));

    private void AddAll(ListReader list)
    {
        while (list.Read())
        {
            if (list.Fault is { } fault)
            {
                Rows.Add((list.Line, fault.Id.ToString(), false));
            }
            else
            {
                AddCells(list.Line, list.Map.SlotOf(0), list.Cell, holdsPairs: true);
            }
        }
    }

    private void Add(TableReader table)
    {
        if (table.Fault is { } fault)
        {
            EndLine = fault.EndsFile ? table.Line : null;
            Rows.Add((table.Line, EndLine is null ? fault.Id.ToString() : "SecondTable", false));
        }
        else if (table.TryGetWords(out var first, out var second))
        {
            Rows.Add((table.Line, new GaussianInteger(first, second).ToString(), true));
        }
        else
        {
            AddCells(table.Line, table.Layout.Map.SlotOf(0), table.Cell, table.Layout.HoldsPairs);
        }
    }

    private void AddCells(long line, Slot slot, Func<int, string> cell, bool holdsPairs)
    {
        var rules = new TextRules { ParenthesesHoldPairs = holdsPairs };
        GaussianInteger value;
        TextFault textFault;
        if (slot.Second is { } imaginaryColumn)
        {
            var realFault = ValueParser.ReadInteger(cell(slot.First) ?? "", rules, out var real);
            var imaginaryFault = ValueParser.ReadInteger(cell(imaginaryColumn) ?? "", rules, out var imaginary);
            (value, textFault) = (new GaussianInteger(real, imaginary), realFault ?? imaginaryFault);
        }
        else
        {
            textFault = ValueParser.Read(cell(slot.First) ?? "", rules, out var parts);
            value = new GaussianInteger(parts);
        }

        Rows.Add((line, textFault?.Kind.ToString() ?? value.ToString(), textFault is null));
    }
}
