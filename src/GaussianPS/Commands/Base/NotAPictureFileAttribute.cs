namespace GaussianPS;

/// <summary>Catches a file name in the place of -Set, where PowerShell's own message would not mention -Path.</summary>
internal sealed class NotAPictureFileAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        var text = $"{inputData}";
        return text.IndexOfAny(['.', '/', '\\']) < 0 ? inputData : throw new ArgumentTransformationMetadataException(
            $"{Excerpt.Quote(text)} looks like a file, but the second argument is the set. "
            + "Give the file to -Path, as in Export-GaussianPlot 3 -Path b3.svg.");
    }
}
