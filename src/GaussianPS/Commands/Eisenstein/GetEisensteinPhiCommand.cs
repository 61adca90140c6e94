using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "EisensteinPhi", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(EisensteinPhiRecord))]
public sealed class GetEisensteinPhiCommand : EisensteinCommand
{
    private protected override void Process(Row row)
    {
        var value = new EisensteinInteger(row.ReadParts());
        var phi = EisensteinEuclidean.PhiOrNull(value, Cancellation)
            ?? throw new GaussianException(ErrorId.PhiUndefinedAtZero, "phi is undefined at 0. Leave zeros out.");
        Emit(row, new EisensteinPhiRecord(value, phi));
    }
}
