using System.Collections;

namespace GaussianPS.Input;

/// <summary>The one loop over arguments, pipeline objects and files. A bad item is a non-terminating error.</summary>
internal sealed class InputLoop
{
    private readonly IInputListener _listener;
    private readonly ObjectRow _row;
    private readonly FileInput _files;
    private readonly Action<Row> _process;
    private readonly InputSettings _settings;
    private (ColumnMap? Map, Action<Row> Work) _current;

    /// <param name="listener">Hears of all but the rows that give a value.</param>
    /// <param name="settings">How to read.</param>
    /// <param name="process">The command's work on one row.</param>
    public InputLoop(IInputListener listener, InputSettings settings, Action<Row> process)
    {
        (_listener, _process, _settings) = (listener, process, settings);
        _row = new ObjectRow(settings.Reader, settings.Table.Schema, settings.KeepsColumns);
        _files = new FileInput(listener, settings, process);
    }

    public void ReadPaths(SessionState session, string[] paths, bool areLiteral) =>
        Array.ForEach(paths, path => _files.ReadPath(session, path, areLiteral));

    /// <summary>An argument may be a list of values.</summary>
    public void ReadArgument(PSObject? argument)
    {
        if (LanguagePrimitives.GetEnumerable(argument) is { } list)
        {
            ReadList(list);
        }
        else
        {
            ReadItem(argument);
        }
    }

    /// <summary>
    /// ConvertFrom-CliXml and Invoke-RestMethod pipe their rows as one list. A list of numbers could be a pair.
    /// </summary>
    public void ReadPiped(PSObject? item)
    {
        if (item?.BaseObject is IList list && list.Cast<object?>().All(Cells.HasColumns))
        {
            ReadList(list);
        }
        else
        {
            ReadItem(item);
        }
    }

    public void ReadParts(object? first, object? second)
    {
        _row.LoadParts(first, second);
        _row.Process(_process, _listener);
    }

    private void ReadList(IEnumerable list)
    {
        foreach (var item in list)
        {
            _settings.Cancellation.ThrowIfCancellationRequested();
            ReadItem(item);
        }
    }

    private void ReadItem(object? item)
    {
        if (Cells.Unwrap(item) is FileSystemInfo file)
        {
            _files.ReadFile(file.FullName);
            return;
        }

        try
        {
            if (_row.Load(item))
            {
                _row.Process(WorkOnRow(), _listener);
            }
        }
        catch (GaussianException exception)
        {
            _listener.Refused(new Refusal(exception, item));
        }
    }

    private Action<Row> WorkOnRow()
    {
        if (_row.Map != _current.Map)
        {
            _current = (_row.Map, _settings.Judged(_process, _row));
        }

        return _current.Work;
    }
}
