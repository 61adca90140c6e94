using GaussianPS.Input;

namespace GaussianPS;

/// <summary>
/// A command that reads rows: the paths of its files, and an <see cref="InputLoop"/> to hand its input to.
/// </summary>
public abstract class InputCommand : ReadingCommand
{
    private protected const string ValueSet = "Value";
    private protected const string PartsSet = "Parts";

    // For each piped object, the binder makes a second pass if the pipeline's set is the default, and checks every
    // mandatory parameter of the other sets. That cost a fifth of Import-Csv's own time, so the default is another
    // set, and Begin checks that there is input.
    private protected const string DefaultSet = nameof(Path);

    private readonly FileHolds _holds = new();
    private InputLoop _loop = null!;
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

    private protected IInputListener Listener => field ??= new StreamListener(this);

    /// <summary>The argument or the current pipeline object.</summary>
    private protected abstract PSObject? Item { get; }

    /// <summary>The two parts of one value, where <see cref="HasPartArguments"/>.</summary>
    private protected virtual (PSObject? First, PSObject? Second) PartArguments => default;

    private protected bool HasPartArguments { get; private set; }

    private protected abstract void Process(Row row);

    private protected override void Begin()
    {
        if (ParameterSetName == DefaultSet && Path is null && !MyInvocation.ExpectingInput)
        {
            throw new GaussianException(
                ErrorId.MissingValue,
                "There is no input. Give it as an argument, pipe it in, or name a file with -Path.");
        }

        _loop = new InputLoop(Listener, Settings(), Process);
        _passThru = KeepsColumns ? new PassThruRow() : null;
        _isPiped = Item is null;
        if (KeepsColumns && (Path ?? LiteralPath) is { } paths)
        {
            _holds.Take(SessionState, paths, areLiteral: Path is null);
        }
    }

    private protected override void Release() => _holds.Dispose();

    private protected override void Process()
    {
        if ((Path ?? LiteralPath) is { } paths)
        {
            Release();
            _loop.ReadPaths(SessionState, paths, areLiteral: Path is null);
        }
        else if (HasPartArguments)
        {
            _loop.ReadParts(PartArguments.First, PartArguments.Second);
        }
        else if (_isPiped)
        {
            _loop.ReadPiped(Item);
        }
        else
        {
            _loop.ReadArgument(Item);
        }
    }

    private protected void Emit(Row row, object record) => WriteObject(_passThru?.Merge(row, record) ?? record);

    /// <summary>
    /// Checks that both parts are given, or neither. The first may also be the first argument, or be piped.
    /// </summary>
    private protected void BeginParts(string first, string second)
    {
        HasPartArguments = IsBound(second);
        var hasFirst = IsBound(first) || IsBound("InputObject") || MyInvocation.ExpectingInput;
        var isOneMissing = HasPartArguments ? !hasFirst : IsBound(first);
        if (isOneMissing)
        {
            throw new GaussianException(
                ErrorId.MissingValue,
                $"The value lacks a part. Give both -{first} and -{second}, with 0 if that is what you mean.");
        }
    }
}
