using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsData.Export, "GaussianPlot", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportGaussianPlotCommand : PictureCommand
{
    // Rows of the picture between progress reports. Only the largest pictures have as many.
    private const int ProgressStride = 1000;

    private bool _isSvg;
    private int _n;

    [Parameter(Mandatory = true, Position = 2)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = "";

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        _isSvg = Path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);
        if (!_isSvg && !Path.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
        {
            throw new GaussianException(ErrorId.InvalidParameter, $"Cannot tell the format of {Excerpt.Quote(Path, Path.Length)}. End the -Path with .svg or .png.");
        }

        _n = _isSvg ? ReadN(SvgFigure.MaxN, $" A .png can go up to {PngImage.MaxN}.") : ReadN(PngImage.MaxN);
        if (!_isSvg && !string.IsNullOrEmpty(Title))
        {
            WriteWarning("A PNG keeps the title in its metadata only. Export an .svg to have it drawn.");
        }
    }

    private protected override void Process()
    {
        var target = Path;
        try
        {
            target = FilePaths.Resolve(SessionState, Path, ErrorId.UnwritableFile);
            AtomicFile.Check(target, mayReplace: Force);
            if (ShouldProcess(target, $"Draw {GaussianSets.Name(Family, _n)}"))
            {
                AtomicFile.Write(target, mayReplace: Force, Draw);
                WriteObject(InvokeProvider.Item.Get([target], force: true, literalPath: true), enumerateCollection: true);
            }
        }
        catch (GaussianException exception)
        {
            WriteError(exception.ToRecord(target, Excerpt.Printable(target)));
        }
    }

    private void Draw(Stream stream)
    {
        var picture = PictureOf(_n);
        var progress = new Progress(this, $"Drawing {picture.Name}", ProgressStride, rows => (int)(100 * rows / picture.Side));
        var cells = picture.Rows().Select(row =>
        {
            Cancellation.ThrowIfCancellationRequested();
            progress.Advance(1);
            return row;
        });

        if (_isSvg)
        {
            SvgFigure.Write(stream, picture, cells, Title);
        }
        else
        {
            PngImage.Write(stream, picture, cells, Title);
        }

        progress.Complete();
        Cancellation.ThrowIfCancellationRequested();
    }
}
