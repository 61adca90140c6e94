namespace GaussianPS;

/// <summary>The number of a value's minimal expansions, which is that of the paths of its lattice.</summary>
internal static class ExpansionCount
{
    /// <summary>From the leading end: the paths that go on from a carry are those of its successors together.</summary>
    public static BigInteger Of(GaussianInteger value, CancellationToken cancellation)
    {
        var lattice = new ExpansionLattice(value, cancellation);
        var (paths, pathsAbove) = (new BigInteger[Carries.Count], new BigInteger[Carries.Count]);
        pathsAbove[Carries.Zero] = 1;
        for (var power = lattice.Length - 1; power >= 0; power--)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var rest = lattice.LiveCarries(power); rest != 0;)
            {
                var carry = Carries.Take(ref rest);
                var successors = lattice.LiveSuccessors(power, carry);
                var sum = pathsAbove[Carries.Take(ref successors)];
                while (successors != 0)
                {
                    sum += pathsAbove[Carries.Take(ref successors)];
                }

                paths[carry] = sum;
            }

            (paths, pathsAbove) = (pathsAbove, paths);
        }

        return pathsAbove[Carries.Zero];
    }
}
