using GaussianPS.Input;

namespace GaussianPS;

/// <summary>A command whose input is Gaussian integers: the parameters that name the columns of their parts.</summary>
public abstract class NumberCommand : ColumnCommand
{
    private protected NumberCommand()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RealColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ImaginaryColumn { get; set; }

    private protected override (string? First, string? Second) PartColumns => (RealColumn, ImaginaryColumn);

    private protected override PhiResults? SavedResults => PhiRecord.Results;
}
