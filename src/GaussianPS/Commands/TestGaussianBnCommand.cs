using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsDiagnostic.Test, "GaussianBn", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(MembershipRecord), typeof(bool))]
public sealed class TestGaussianBnCommand : ValueCommand
{
    private GaussianSet _set;
    private SetIndex _n = null!;

    [Parameter]
    public PSObject? N { get; set; }

    [Parameter]
    [ValidateSet(Choice.B, Choice.S, Choice.D, Choice.Level)]
    public string Set { get; set; } = Choice.B;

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
        _set = Choice.Parse<GaussianSet>(Set);
        _n = new SetIndex(Reader, IsBound(nameof(N)) ? Reader.ReadN(N) : null, HasPartArguments);
    }

    private protected override void Process(Row row)
    {
        _n.CheckPresent();
        var record = new MembershipRecord(row.ReadValue(), _set, _n.Of(row));
        Emit(row, Quiet ? record.IsMember : record);
    }
}
