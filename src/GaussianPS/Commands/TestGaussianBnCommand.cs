using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsDiagnostic.Test, "GaussianBn", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(MembershipRecord), typeof(bool))]
public sealed class TestGaussianBnCommand : ValueCommand
{
    private int? _fixedN;

    [Parameter]
    public PSObject? N { get; set; }

    [Parameter]
    [ValidateSet(nameof(GaussianSet.B), nameof(GaussianSet.S), nameof(GaussianSet.D))]
    public GaussianSet Set { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override bool KeepsColumns => PassThru;

    private protected override Field[] Fields() => IsBound(nameof(N)) ? [ValueField] : [ValueField, Field.N];

    private protected override void Begin()
    {
        RefuseTogether(Quiet && PassThru, nameof(Quiet), nameof(PassThru));
        base.Begin();
        _fixedN = IsBound(nameof(N)) ? Reader.ReadN(N) : null;
    }

    private protected override void Process(Row row)
    {
        var record = new MembershipRecord(row.ReadValue(), Set, _fixedN ?? row.ReadField(1, cell => Reader.ReadN(cell)));
        Emit(row, Quiet ? record.IsMember : record);
    }
}
