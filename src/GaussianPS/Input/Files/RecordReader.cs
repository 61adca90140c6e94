using Sylvan.Data.Csv;

namespace GaussianPS.Input;

/// <summary>The records of a text, split into cells by Sylvan.Data.Csv. A record that it refuses costs one line.</summary>
internal sealed class RecordReader(TextReader text, char delimiter, CancellationToken cancellation) : IDisposable
{
    // A control character that no cell of numbers holds, for lines that are not to be split.
    private const char NoSplit = '\u0001';

    private readonly RecordWindow _window = new(text, delimiter, cancellation);
    private readonly char[] _buffer = new char[1 << 14];

    // In aligned columns, the fields that are not the gaps between spaces.
    private readonly List<int>? _filled = delimiter == Delimiters.Aligned ? [] : null;
    private CsvDataReader? _parser;

    public long Line => _window.Line;

    /// <summary>The number of cells. A record with a <see cref="Fault"/> has none.</summary>
    public int Count { get; private set; }

    /// <summary>The number of characters.</summary>
    public int Length { get; private set; }

    public GaussianException? Fault { get; private set; }

    /// <summary>The start of the record as it stands in the file.</summary>
    public string RawText => _window.Peek(1000);

    /// <summary>A cell's text, valid until the next <see cref="Read"/>.</summary>
    public Chars this[int cell] => FieldText(_filled?[cell] ?? cell);

    public bool Read()
    {
        if (Fault is not null)
        {
            _window.SkipLine();
        }
        else if (Length > 0)
        {
            _window.Pass(Length);
        }

        // A parser is spent after a fault. After a long record, its grown buffer would take in rows unchecked.
        if (Fault is not null || Length >= _buffer.Length / 2)
        {
            _parser = null;
            _window.Rewind();
        }

        (Fault, Count, Length) = (null, 0, 0);
        try
        {
            return Parse();
        }
        catch (CsvRecordTooLargeException)
        {
            Fault = new GaussianException(
                ErrorId.InputTooLarge,
                $"The row has over {Limits.Text(Limits.RowCharacters)} characters. "
                + $"Look for a quote that is never closed, or a part with over {Limits.Text(Limits.PartDigits)} digits.");
        }
        catch (InvalidDataException)
        {
            Fault = new GaussianException(
                ErrorId.InputTooLarge, $"The row has over {Limits.Text(Limits.RowCells)} cells. Put each value on a line of its own.");
        }
        catch (CsvFormatException)
        {
            Fault = new GaussianException(
                ErrorId.MalformedRow,
                $"A quoted cell in {Excerpt.Quote(RawText)} does not end where it should. "
                + "Close the quote just before the delimiter, and double any quote inside.");
        }

        return true;
    }

    /// <summary>The number of cells without the blank ones at the end. Those among the first <paramref name="least"/> still count.</summary>
    public int CountFilled(int least = 0)
    {
        var count = Count;
        while (count > least && TextCursor.IsBlank(this[count - 1]))
        {
            count--;
        }

        return count;
    }

    public void Dispose()
    {
        _parser?.Dispose();
        _window.Dispose();
    }

    private bool Parse()
    {
        _parser ??= CsvDataReader.Create(_window, _buffer, new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = delimiter == Delimiters.None ? NoSplit : delimiter,
            Comment = '\0',
            MaxBufferSize = Limits.RowCharacters,
            OwnsReader = false,
        });
        if (!_parser.Read())
        {
            return false;
        }

        (Count, Length) = (_parser.RowFieldCount, _parser.GetRawRecord(null, 0));
        if (_filled is not null)
        {
            FindFilledFields(_filled);
        }

        return true;
    }

    private void FindFilledFields(List<int> filled)
    {
        filled.Clear();
        for (var field = 0; field < Count; field++)
        {
            if (FieldText(field).Length > 0)
            {
                filled.Add(field);
            }
        }

        Count = filled.Count;
    }

#if NET
    private Chars FieldText(int field) => _parser!.GetFieldSpan(field);
#else
    private Chars FieldText(int field) => _parser!.GetString(field);
#endif
}
