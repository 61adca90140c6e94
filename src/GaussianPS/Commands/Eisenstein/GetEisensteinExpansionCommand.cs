using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "EisensteinExpansion", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(EisensteinExpansionRecord))]
public sealed class GetEisensteinExpansionCommand : EisensteinCommand
{
    private protected override void Process(Row row)
    {
        var value = new EisensteinInteger(row.ReadParts());
        Emit(row, new EisensteinExpansionRecord(value, EisensteinExpansion.Minimal(value, Cancellation)));
    }
}
