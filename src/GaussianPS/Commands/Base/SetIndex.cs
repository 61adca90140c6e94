using GaussianPS.Input;

namespace GaussianPS;

/// <summary>The n of a membership test: that of -N, or else each row's.</summary>
internal sealed class SetIndex(CellReader reader, int? given, bool hasPartArguments)
{
    /// <summary>
    /// Two arguments are one value and have no columns, so whoever gives no -N meant the second for n.
    /// </summary>
    public void CheckPresent()
    {
        if (given is null && hasPartArguments)
        {
            throw new GaussianException(
                ErrorId.MissingValue,
                "N is missing, because a second argument is a part of the value. Give -N, as in -N 11.");
        }
    }

    public int Of(Row row) => given ?? row.ReadField(1, cell => reader.ReadN(cell));
}
