namespace GaussianPS;

[Cmdlet(VerbsData.Export, "GaussianPlot", SupportsShouldProcess = true, DefaultParameterSetName = SetSecond)]
[OutputType(typeof(FileInfo))]
public sealed class ExportGaussianPlotCommand : PictureCommand
{
    private const string SetSecond = nameof(SetSecond);
    private const string PathSecond = nameof(PathSecond);

    private int _n;

    [Parameter(Position = 1, ParameterSetName = SetSecond)]
    [SetOrPath(isPath: false)]
    [ValidateSet(Choice.B, Choice.S, Choice.D, Choice.Level)]
    public new string Set
    {
        get => base.Set;
        set => base.Set = value;
    }

    [Parameter(Mandatory = true, Position = 2, ParameterSetName = SetSecond)]
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = PathSecond)]
    [SetOrPath(isPath: true)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = "";

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        PictureFile.CheckExtension(Path, PictureFile.Svg, PictureFile.Png);
        var isSvg = PictureFile.IsSvg(Path);
        _n = isSvg ? ReadN(SvgFigure.MaxN, $" A .png can go up to {PngImage.MaxN}.") : ReadN(PngImage.MaxN);
        if (!isSvg && !string.IsNullOrEmpty(Title))
        {
            WriteWarning("A PNG keeps the title in its metadata only. Export an .svg to have it drawn.");
        }
    }

    private protected override void Process() =>
        new PictureFile(this, Path, Title, Force, Cancellation)
            .Write(GaussianSets.Name(Family, _n), () => PictureOf(_n));
}
