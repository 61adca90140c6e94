using System.Globalization;

namespace GaussianPS;

/// <summary>A command whose input is values of either ring: the parameters that are named alike in both.</summary>
public abstract class ColumnCommand : InputCommand
{
    private protected ColumnCommand()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ValueColumn { get; set; }

    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    /// <summary>The columns that the user has named for the two parts.</summary>
    private protected abstract (string? First, string? Second) PartColumns { get; }

    private protected Field ValueField { get; private set; } = null!;

    private protected override CultureInfo? NamedCulture => Culture;

    private protected override Field[] Fields() => [ValueField];

    private protected override void Begin()
    {
        ValueField = FieldOf(Ring, ValueColumn, PartColumns);
        base.Begin();
    }
}
