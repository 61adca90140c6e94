using System.Runtime.CompilerServices;
using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsDiagnostic.Measure, "GaussianPhi", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(PhiCountRecord))]
public sealed class MeasureGaussianPhiCommand : ValueCommand
{
    private readonly PhiHistogram _histogram = new();

    protected override void EndProcessing() => WriteObject(PhiCountRecord.From(_histogram), enumerateCollection: true);

    [MethodImpl(Jit.Hot)]
    private protected override void Process(Row row)
    {
        if (row.TryReadWords(0, out var real, out var imaginary))
        {
            _histogram.Add(real, imaginary);
        }
        else
        {
            _histogram.Add(row.ReadValue());
        }
    }
}
