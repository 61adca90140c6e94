using System.Runtime.CompilerServices;
using System.Text;
using GaussianPS.Input;

namespace GaussianPS;

/// <summary>A command that reads rows: the parameters for files, and an <see cref="InputLoop"/> to hand its input to.</summary>
public abstract class InputCommand : GaussianCommand
{
    private protected const string ValueSet = "Value";

    // For each piped object, the binder makes a second pass if the pipeline's set is the default, and checks every
    // mandatory parameter of the other sets. That cost a fifth of Import-Csv's own time, so the default is another
    // set, and Begin checks that there is input.
    private protected const string DefaultSet = nameof(Path);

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

    private protected InputLoop Loop { get; private set; } = null!;

    private protected CellReader Reader { get; private set; } = null!;

    /// <summary>The argument or the current pipeline object.</summary>
    private protected abstract PSObject? Item { get; }

    /// <summary>Whether -PassThru is on.</summary>
    private protected virtual bool KeepsColumns => false;

    /// <summary>How to read the text of a cell.</summary>
    private protected virtual TextRules Rules() => CellReader.DefaultRules with { Cancellation = Cancellation };

    /// <summary>What the command needs from each row.</summary>
    private protected abstract Field[] Fields();

    private protected abstract void Process(Row row);

    private protected override void Begin()
    {
        Reader = new CellReader(Rules());
        if (ParameterSetName == DefaultSet && Path is null && !MyInvocation.ExpectingInput)
        {
            throw new GaussianException(
                ErrorId.MissingValue, "There is no input. Give it as an argument, pipe it in, or name a file with -Path.");
        }

        var table = new TableOptions(new Schema(Fields()))
        {
            Delimiter = IsBound(nameof(Delimiter)) ? Usable(Delimiter) : null,
            Header = Header,
            HasCulture = Reader.Rules.Culture is not null,
        };
        Loop = new InputLoop(this, new InputSettings(Reader, table, Encoding, KeepsColumns, Cancellation), Process);
        _passThru = KeepsColumns ? new PassThruRow(this) : null;
        _isPiped = Item is null;
    }

    [MethodImpl(Jit.Hot)]
    private protected override void Process()
    {
        if ((Path ?? LiteralPath) is { } paths)
        {
            Loop.ReadPaths(paths, areLiteral: Path is null);
        }
        else if (_isPiped)
        {
            Loop.ReadPiped(Item);
        }
        else
        {
            Loop.ReadArgument(Item);
        }
    }

    [MethodImpl(Jit.Inline)]
    private protected void Emit(Row row, object record) => WriteObject(_passThru?.Merge(row, record) ?? record);

    private static char Usable(char delimiter) => Delimiters.IsUsable(delimiter) ? delimiter : throw new GaussianException(
        ErrorId.InvalidParameter,
        $"{Excerpt.Quote(delimiter.ToString())} cannot be a -Delimiter. Give a space, a tab, or ASCII punctuation other than a quote.");
}
