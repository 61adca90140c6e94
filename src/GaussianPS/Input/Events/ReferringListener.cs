namespace GaussianPS.Input;

/// <summary>For a command without -Culture, -Header and the like. It says which command has them.</summary>
internal sealed class ReferringListener(Cmdlet command) : StreamListener(command)
{
    public const string Reader = "ConvertTo-GaussianInteger";

    private const string Advice = $"{Reader} has more parameters for reading, and you can pipe its values in.";

    public override void Refused(Refusal refusal)
    {
        var isWholeFile = refusal.Target is string path && refusal.Place == path;
        var isOddLine = refusal is { Source: not null, Cause.Id: ErrorId.AmbiguousRow or ErrorId.MalformedRow };
        var couldNeedParameter = isWholeFile || isOddLine || refusal.Cause.Id == ErrorId.AmbiguousNumber;
        base.Refused(couldNeedParameter ? refusal with { Cause = refusal.Cause.With(Advice) } : refusal);
    }
}
