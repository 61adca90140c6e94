using GaussianPS.Input;

namespace GaussianPS;

/// <summary>
/// Lets a set and a path share one position. PowerShell gives an argument to the first parameter whose type it has
/// already, so a file is made text for the path, and something else for the set. No set has a dot or a slash.
/// </summary>
internal sealed class SetOrPathAttribute(bool isPath) : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        var text = LanguagePrimitives.ConvertTo<string>(inputData);
        var isFile = Cells.Unwrap(inputData) is FileSystemInfo || text.IndexOfAny(['.', '/', '\\']) >= 0;
        if (!isFile)
        {
            return isPath ? inputData : text;
        }

        return isPath ? text : new System.Text.StringBuilder(text);
    }
}
