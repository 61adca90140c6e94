using System.Collections;
using System.Text;
using GaussianPS.Input;

namespace GaussianPS;

/// <summary>The one loop over arguments, pipeline objects and files. A bad item is a non-terminating error.</summary>
public abstract class InputCommand : GaussianCommand
{
    private protected const string ValueSet = "Value";

    // For each piped object, the binder makes a second pass if the pipeline's set is the default, and checks every
    // mandatory parameter of the other sets. That cost a fifth of Import-Csv's own time, so the default is another
    // set, and Begin checks that there is input.
    private protected const string DefaultSet = nameof(Path);

    // The first progress report comes after this many characters of a file.
    private const int ProgressStride = 1 << 21;

    private Schema _schema = null!;
    private ObjectRow _row = null!;
    private PassThruRow? _passThru;
    private bool _isPiped;

    private protected InputCommand()
    {
    }

    [Parameter(ParameterSetName = nameof(Path))]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(ParameterSetName = nameof(LiteralPath))]
    [ValidateNotNullOrEmpty]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    public char Delimiter { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Header { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingNameAttribute))]
    public Encoding? Encoding { get; set; }

    private protected CellReader Reader { get; set; } = new();

    /// <summary>The argument or the current pipeline object.</summary>
    private protected abstract PSObject? Item { get; }

    /// <summary>Whether -PassThru is on.</summary>
    private protected virtual bool KeepsColumns => false;

    /// <summary>What the command needs from each row.</summary>
    private protected abstract Field[] Fields();

    private protected abstract void Process(Row row);

    private protected override void Begin()
    {
        if (ParameterSetName == DefaultSet && Path is null && !MyInvocation.ExpectingInput)
        {
            throw new GaussianException(ErrorId.MissingValue, "There is no input. Give it as an argument, pipe it in, or name a file with -Path.");
        }

        if (IsBound(nameof(Delimiter)) && !Delimiters.IsUsable(Delimiter))
        {
            throw new GaussianException(
                ErrorId.InvalidParameter,
                $"{Excerpt.Quote(Delimiter.ToString())} cannot be a -Delimiter. Give a space, a tab, or ASCII punctuation other than a quote.");
        }

        _schema = new Schema(Fields());
        _row = new ObjectRow(Reader, _schema, KeepsColumns);
        _passThru = KeepsColumns ? new PassThruRow() : null;
        _isPiped = Item is null;
    }

    private protected override void Process()
    {
        if ((Path ?? LiteralPath) is { } paths)
        {
            Array.ForEach(paths, ReadPath);
        }
        else if ((!_isPiped || IsListOfRows(Item)) && LanguagePrimitives.GetEnumerable(Item) is IEnumerable list)
        {
            foreach (var item in list)
            {
                Cancellation.ThrowIfCancellationRequested();
                ReadItem(item);
            }
        }
        else
        {
            ReadItem(Item);
        }
    }

    private protected void ReadParts(object? real, object? imaginary)
    {
        _row.LoadParts(real, imaginary);
        TryProcess(_row);
    }

    private protected void Emit(Row row, object record) => WriteObject(_passThru?.Merge(row, record) ?? record);

    // ConvertFrom-CliXml and Invoke-RestMethod pipe their rows as one list. A piped list of numbers could be a pair.
    private static bool IsListOfRows(PSObject? item) =>
        item?.BaseObject is IList list && list.Cast<object?>().All(CellReader.HasColumns);

    private void ReadItem(object? item)
    {
        if (CellReader.Unwrap(item) is FileSystemInfo file)
        {
            ReadFile(file.FullName);
            return;
        }

        try
        {
            if (_row.Load(item))
            {
                TryProcess(_row);
            }
        }
        catch (GaussianException exception)
        {
            WriteError(exception.ToRecord(item));
        }
    }

    private void ReadPath(string path)
    {
        try
        {
            var files = Path is null ? [FilePaths.Resolve(SessionState, path, ErrorId.UnreadableFile)] : FilePaths.Expand(SessionState, path);
            files.ForEach(ReadFile);
        }
        catch (GaussianException exception)
        {
            WriteError(exception.ToRecord(path, Excerpt.Printable(path)));
        }
    }

    private void ReadFile(string path)
    {
        try
        {
            var options = new TableOptions(_schema)
            {
                Delimiter = Delimiter == default ? null : Delimiter,
                Header = Header,
                HasCulture = Reader.Rules.Culture is not null,
            };
            using var file = TextFile.Open(path, Encoding);
            using var table = new TableReader(file, options, new TableMessages(this, path), Cancellation);
            WriteVerbose($"{Excerpt.Printable(path)}: {table.Layout}.");
            var activity = $"Reading {Excerpt.Printable(System.IO.Path.GetFileName(path))}";
            ReadRows(table, new FileRow(Reader, path, table), new Progress(this, activity, ProgressStride, _ => file.PercentRead));
            if (!table.HasRows)
            {
                WriteWarning($"{Excerpt.Printable(path)} has no rows of data.");
            }
        }
        catch (GaussianException exception)
        {
            WriteError(exception.ToRecord(path, Excerpt.Printable(path)));
        }
    }

    private void ReadRows(TableReader table, FileRow row, Progress progress)
    {
        while (table.Read())
        {
            Cancellation.ThrowIfCancellationRequested();
            progress.Advance(table.Length);
            if (table.Fault is { } fault)
            {
                WriteError(row.ToError(fault));
            }
            else
            {
                TryProcess(row);
            }
        }

        progress.Complete();
    }

    private void TryProcess(Row row)
    {
        try
        {
            Process(row);
        }
        catch (GaussianException exception)
        {
            WriteError(row.ToError(exception));
        }
    }
}
