using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsData.ConvertTo, "GaussianInteger", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(GaussianInteger))]
public sealed class ConvertToGaussianIntegerCommand : ValueCommand
{
    private protected override void Process(Row row) => WriteObject(row.ReadValue());
}
