using GaussianPS.Input;

namespace GaussianPS;

/// <summary>Its -Path is the file to write, so it cannot be an <see cref="InputCommand"/>.</summary>
[Cmdlet(VerbsData.Export, "GaussianScatterPlot", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportGaussianScatterPlotCommand : GaussianCommand
{
    private readonly ScatterValues _values = new();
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
    public string? Title { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    protected override void EndProcessing() => RunUntilStopped(Export);

    private protected override void Begin()
    {
        PictureFile.CheckExtension(Path, PictureFile.Svg);
        var field = ValueFields.Of(Ring.Gaussian, RealColumn, ImaginaryColumn, ValueColumn);
        RefuseWholeWithParts(field, ValueColumn, (RealColumn, ImaginaryColumn));
        _target = PictureFile.Check(this, Path, Force);

        var advice = Siblings.Advice(MyInvocation.MyCommand.Name, Ring.Gaussian);
        var reader = new CellReader(CellReader.DefaultRules with { Cancellation = Cancellation }, advice);
        var table = new TableOptions(new Schema(field) { OtherRingAdvice = advice });
        var settings = new InputSettings(reader, table, Encoding: null, KeepsColumns: false, Cancellation);
        _loop = new InputLoop(new StreamListener(this), settings, Gather);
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
            var values = _values.ToList();
            void Draw(Stream stream) => ScatterFigure.Write(stream, values, Title, Cancellation);
            new PictureFile(this, _target, Title, Force, Cancellation).Write(ScatterFigure.NameOf(values), Draw);
        }
        catch (GaussianException exception)
        {
            WriteError(exception.ToRecord(Path, place: Path));
        }
    }

    private void Gather(Row row)
    {
        try
        {
            _values.Add(row.ReadValue());
        }
        catch (GaussianException exception) when (exception.Message.Contains("-Culture"))
        {
            const string Advice = "That parameter belongs to ConvertTo-GaussianInteger, whose values you can pipe in.";
            throw new GaussianException(exception.Id, $"{exception.Message} {Advice}");
        }
    }
}
