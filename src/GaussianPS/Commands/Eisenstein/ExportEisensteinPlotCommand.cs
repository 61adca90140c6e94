using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsData.Export, "EisensteinPlot", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportEisensteinPlotCommand : GaussianCommand
{
    private int _n;

    [Parameter(Mandatory = true, Position = 0)]
    public PSObject? N { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = "";

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        PictureFile.CheckExtension(Path, PictureFile.Svg);
        _n = new CellReader().ReadN(N, EisensteinPicture.MaxN);
    }

    private protected override void Process() =>
        new PictureFile(this, Path, Title, Force, Cancellation).Write($"B_{_n}", () => EisensteinPicture.Of(_n));
}
