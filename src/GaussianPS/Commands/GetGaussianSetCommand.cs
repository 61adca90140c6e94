namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "GaussianSet")]
[OutputType(typeof(SetPointRecord))]
public sealed class GetGaussianSetCommand : SetCommand
{
    private const int MaxN = 100_000;
    private const int ProgressStride = 50_000;

    private int _n;

    private protected override void Begin() => _n = ReadN(MaxN);

    private protected override void Process()
    {
        var set = Family;
        var size = GaussianSets.Count(set, _n);
        var activity = $"Listing {GaussianSets.Name(set, _n)}";
        var progress = new Progress(WriteProgress, activity, ProgressStride, listed => (int)(100 * listed / size));
        foreach (var point in GaussianSets.Members(set, _n))
        {
            WriteObject(new SetPointRecord(point, set, _n));
            progress.Advance(1);
        }

        progress.Complete();
    }
}
