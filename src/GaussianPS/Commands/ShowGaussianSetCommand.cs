namespace GaussianPS;

[Cmdlet(VerbsCommon.Show, "GaussianSet")]
[OutputType(typeof(string))]
public sealed class ShowGaussianSetCommand : PictureCommand
{
    private const string Advice = " Draw it with Export-GaussianPlot instead.";

    private Picture _picture = null!;

    private protected override void Begin()
    {
        var n = ReadN(TerminalDrawing.MaxN, Advice);
        var (needed, available) = (TerminalDrawing.Width(n), Terminal.Width(this));
        if (needed > available)
        {
            var fitting = Enumerable.Range(0, n).Count(smaller => TerminalDrawing.Width(smaller) <= available) - 1;
            throw new GaussianException(
                ErrorId.InputTooLarge,
                $"{GaussianSets.Name(Family, n)} does not fit: it needs {needed} columns, and there are {available}, "
                + $"so the limit is n = {Math.Max(0, fitting)}.{Advice}");
        }

        _picture = PictureOf(n);
    }

    private protected override void Process() =>
        WriteObject(TerminalDrawing.Lines(_picture, Terminal.ShowsColor(this)), enumerateCollection: true);
}
