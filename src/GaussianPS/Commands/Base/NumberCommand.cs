using System.Globalization;

namespace GaussianPS;

/// <summary>
/// A command whose input is Gaussian integers: the parameters that say where they stand and how they are written.
/// </summary>
public abstract class NumberCommand : InputCommand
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

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ValueColumn { get; set; }

    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    private protected Field ValueField => ValueFields.Of(Ring, RealColumn, ImaginaryColumn, ValueColumn);

    private protected override CultureInfo? NamedCulture => Culture;

    private protected override void Begin()
    {
        RefuseTogether(ValueColumn is not null && RealColumn is not null, nameof(ValueColumn), nameof(RealColumn));
        RefuseTogether(
            ValueColumn is not null && ImaginaryColumn is not null, nameof(ValueColumn), nameof(ImaginaryColumn));
        base.Begin();
    }
}
