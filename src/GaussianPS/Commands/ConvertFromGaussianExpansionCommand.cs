using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsData.ConvertFrom, "GaussianExpansion", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(GaussianInteger))]
public sealed class ConvertFromGaussianExpansionCommand : InputCommand
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = ValueSet)]
    [Alias("Digits")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject? InputObject { get; set; }

    private protected override PSObject? Item => InputObject;

    private DigitsReader DigitsReader => field ??= new DigitsReader(Reader);

    private protected override Field[] Fields() => [DigitsReader.Field];

    private protected override void Process(Row row) =>
        WriteObject(new GaussianExpansion(DigitsReader.Read(row)).Evaluate());
}
