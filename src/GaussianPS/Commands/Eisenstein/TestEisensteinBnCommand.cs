using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsDiagnostic.Test, "EisensteinBn", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(EisensteinMembershipRecord), typeof(bool))]
public sealed class TestEisensteinBnCommand : EisensteinCommand
{
    private SetIndex _n = null!;

    [Parameter]
    public PSObject? N { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override Field[] Fields() => IsBound(nameof(N)) ? base.Fields() : [.. base.Fields(), Field.N];

    private protected override void Begin()
    {
        RefuseTogether(Quiet && PassThru, nameof(Quiet), nameof(PassThru));
        base.Begin();
        _n = new SetIndex(Reader, IsBound(nameof(N)) ? Reader.ReadN(N) : null, HasPartArguments);
    }

    private protected override void Process(Row row)
    {
        _n.CheckPresent();
        var value = new EisensteinInteger(row.ReadParts());
        var n = _n.Of(row);
        var record = new EisensteinMembershipRecord(value, n, EisensteinEuclidean.PhiOrNull(value, Cancellation));
        Emit(row, Quiet ? record.IsMember : record);
    }
}
