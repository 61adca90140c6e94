using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsDiagnostic.Test, "GaussianBn", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(MembershipRecord), typeof(bool))]
public sealed class TestGaussianBnCommand : ValueCommand
{
    private GaussianSet _set;
    private int? _fixedN;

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
        _fixedN = IsBound(nameof(N)) ? Reader.ReadN(N) : null;
    }

    private protected override void Process(Row row)
    {
        if (_fixedN is null && IsBound(nameof(Imaginary)))
        {
            throw new GaussianException(
                ErrorId.MissingValue, "N is missing, because a second argument is the imaginary part. Give -N, as in -N 11.");
        }

        var record = new MembershipRecord(row.ReadValue(), _set, _fixedN ?? row.ReadField(1, cell => Reader.ReadN(cell)));
        Emit(row, Quiet ? record.IsMember : record);
    }
}
