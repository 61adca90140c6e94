using GaussianPS.Input;

namespace GaussianPS;

/// <summary>Its -Path is the file to write, so it cannot be an <see cref="InputCommand"/>.</summary>
[Cmdlet(VerbsData.Export, "GaussianScatterPlot", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportGaussianScatterPlotCommand : GaussianCommand
{
    private const string Linear = "Linear";
    private const string Log = "Log";

    private ScatterValues _values = null!;
    private InputLoop _loop = null!;
    private string _target = "";

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = "";

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RealColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ImaginaryColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ValueColumn { get; set; }

    [Parameter]
    [ValidateSet(Linear, Log)]
    public string Scale { get; set; } = Linear;

    [Parameter]
    public SwitchParameter Join { get; set; }

    [Parameter]
    public SwitchParameter Annotate { get; set; }

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private ScatterOptions Options => new(Title, Scale.Equals(Log, StringComparison.OrdinalIgnoreCase), Join, Annotate);

    protected override void EndProcessing() => RunUntilStopped(Export);

    private protected override void Begin()
    {
        PictureFile.CheckExtension(Path, PictureFile.Svg);
        var field = FieldOf(Ring.Gaussian, ValueColumn, (RealColumn, ImaginaryColumn));
        _target = PictureFile.Check(this, Path, Force);
        _values = new ScatterValues(Options);

        var advice = Siblings.Advice(MyInvocation.MyCommand.Name, Ring.Gaussian);
        var rules = CellReader.DefaultRules with { Cancellation = Cancellation };
        var reader = new CellReader(rules, advice) { FileReader = ReferringListener.Reader };
        var schema = new Schema(field with { FileReader = ReferringListener.Reader }) { OtherRingAdvice = advice };
        var settings = new InputSettings(reader, new(schema), Encoding: null, KeepsColumns: false, Cancellation);
        _loop = new InputLoop(new ReferringListener(this), settings, row => _values.Add(row.ReadValue()));
    }

    private protected override void Process()
    {
        if (MyInvocation.ExpectingInput)
        {
            _loop.ReadPiped(InputObject);
        }
        else if (InputObject is not null)
        {
            _loop.ReadArgument(InputObject);
        }
    }

    private void Export()
    {
        try
        {
            _values.Check();
            void Draw(Stream stream) => ScatterFigure.Write(stream, _values, Options, Cancellation);
            new PictureFile(this, _target, Title, Force, Cancellation).Write(_values.Name, Draw);
        }
        catch (GaussianException exception)
        {
            WriteError(exception.ToRecord(Path, place: Path));
        }
    }
}
