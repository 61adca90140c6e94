using System.Globalization;

namespace GaussianPS;

/// <summary>A command whose input is Gaussian integers: the parameters that say where they stand and how they are written.</summary>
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

    private protected Field ValueField => ValueFields.Gaussian(RealColumn, ImaginaryColumn, ValueColumn);

    private protected override TextRules Rules() =>
        base.Rules() with { Culture = Culture is null ? null : Known(Culture).NumberFormat };

    private protected override void Begin()
    {
        RefuseTogether(ValueColumn is not null && RealColumn is not null, nameof(ValueColumn), nameof(RealColumn));
        RefuseTogether(ValueColumn is not null && ImaginaryColumn is not null, nameof(ValueColumn), nameof(ImaginaryColumn));
        base.Begin();
    }

    // .NET makes up a culture for any well-formed name, and its marks would settle 1,000 in silence.
    private static CultureInfo Known(CultureInfo culture) =>
        CultureInfo.GetCultures(CultureTypes.NeutralCultures).Any(known => known.TwoLetterISOLanguageName == culture.TwoLetterISOLanguageName)
            ? culture
            : throw new GaussianException(ErrorId.InvalidParameter, $"{Excerpt.Quote(culture.Name)} is not a known -Culture. Give a name such as en-US or de-DE.");
}
