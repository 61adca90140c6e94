namespace GaussianPS.IO;

/// <summary>Sorts values by phi into few enough bands for a legend.</summary>
internal static class PhiBands
{
    private const int MostBands = 12;

    /// <summary>The bands by rising phi, and then that of 0, each with its values.</summary>
    public static List<(Band Band, List<GaussianInteger> Values)> Of(List<GaussianInteger> values)
    {
        var levels = values.Where(value => value != 0).GroupBy(MinimalEuclidean.Phi).OrderBy(level => level.Key);
        var runs = Runs([.. levels]);
        var bands = runs.Select((run, index) =>
        {
            var (least, greatest) = (run.Min(level => level.Key), run.Max(level => level.Key));
            var label = least == greatest ? $"phi = {least}" : $"phi = {least} to {greatest}";
            var band = new Band(index, label, Palette.Of(Coloring.Phi, index, runs.Count));
            return (band, run.SelectMany(level => level).ToList());
        });
        return values.Contains(0) ? [.. bands, (Band.Zero, [0])] : [.. bands];
    }

    /// <summary>
    /// Each phi has a band to itself if there is room. Otherwise neighbours share one, until it has its share of the
    /// values that are left. That starts from the top, where most values lie.
    /// </summary>
    private static List<List<IGrouping<int, GaussianInteger>>> Runs(IGrouping<int, GaussianInteger>[] rising)
    {
        var levels = new Stack<IGrouping<int, GaussianInteger>>(rising);
        List<List<IGrouping<int, GaussianInteger>>> runs = [];
        for (var bandsLeft = MostBands; levels.Count > 0; bandsLeft--)
        {
            var share = levels.Sum(level => level.Count()) / bandsLeft;
            List<IGrouping<int, GaussianInteger>> run = [levels.Pop()];
            for (var size = run[0].Count(); size < share && levels.Count >= bandsLeft; size += run.Last().Count())
            {
                run.Add(levels.Pop());
            }

            runs.Insert(0, run);
        }

        return runs;
    }
}
