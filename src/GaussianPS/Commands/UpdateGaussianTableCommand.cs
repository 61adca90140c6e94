using System.Globalization;
using GaussianPS.Job;

namespace GaussianPS;

[Cmdlet(VerbsData.Update, "GaussianTable", SupportsShouldProcess = true)]
[OutputType(typeof(TableUpdateRecord))]
public sealed class UpdateGaussianTableCommand : ReadingCommand
{
    [Parameter(Mandatory = true, Position = 0)]
    public string Path { get; set; } = "";

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    [Parameter(Position = 2)]
    [ValidateNotNullOrEmpty]
    public string? RejectPath { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RealColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ImaginaryColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ValueColumn { get; set; }

    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    public SwitchParameter KeepZero { get; set; }

    private protected override bool KeepsColumns => true;

    private protected override bool ReadsOwnColumns => true;

    private protected override CultureInfo? NamedCulture => Culture;

    private protected override Field[] Fields() => [FieldOf(Ring, ValueColumn, (RealColumn, ImaginaryColumn))];

    private protected override void Process() => EndOnRefusal(Update);

    private void Update()
    {
        var destination = Destination ?? Path;
        using var update = new TableUpdate(this, Settings(), PhiRecord.Results with { KeepsZero = KeepZero });
        if (update.Run(Path, destination, RejectPath ?? $"{destination}.rejected.csv") is not { } record)
        {
            return;
        }

        // The drafts are gone before the next command sees the record.
        update.Dispose();
        WriteObject(record);
        if (update.Rejects is { } rejects)
        {
            WriteError(new GaussianException(ErrorId.RowsRejected, rejects).ToRecord(Path));
        }
    }
}
