using System.Globalization;
using System.Text;
using GaussianPS.Input;

namespace GaussianPS;

/// <summary>A command that reads files: the parameters that say how.</summary>
public abstract class ReadingCommand : GaussianCommand
{
    private protected ReadingCommand()
    {
    }

    [Parameter]
    public char Delimiter { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Header { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingNameAttribute))]
    public Encoding? Encoding { get; set; }

    /// <summary>Whether -PassThru is on.</summary>
    private protected virtual bool KeepsColumns => false;

    /// <summary>Whether -Refresh is on.</summary>
    private protected virtual bool ReadsOwnColumns => false;

    private protected virtual Ring Ring => Ring.Gaussian;

    private protected virtual CultureInfo? NamedCulture => null;

    private protected CellReader Reader => field ??= new CellReader(
        CellReader.DefaultRules with
        {
            Culture = NamedCulture is null ? null : ParameterChecks.Known(NamedCulture).NumberFormat,
            Ring = Ring,
            Cancellation = Cancellation,
        },
        OtherRingAdvice);

    private string OtherRingAdvice => Siblings.Advice(MyInvocation.MyCommand.Name, Ring);

    /// <summary>What the command needs from each row.</summary>
    private protected abstract Field[] Fields();

    private protected InputSettings Settings()
    {
        var table = new TableOptions(new Schema(Fields()) { OtherRingAdvice = OtherRingAdvice })
        {
            Delimiter = IsBound(nameof(Delimiter)) ? ParameterChecks.Usable(Delimiter) : null,
            Header = Header,
            Rules = Reader.Rules,
            ReadsOwnColumns = ReadsOwnColumns,
        };
        return new InputSettings(Reader, table, Encoding, KeepsColumns, Cancellation);
    }
}
