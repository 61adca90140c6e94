using GaussianPS.Input;

namespace GaussianPS;

/// <summary>Writes a picture for a command, with -WhatIf, progress and stopping.</summary>
internal sealed class PictureFile(
    PSCmdlet command, string path, string? title, bool mayReplace, CancellationToken cancellation)
{
    public const string Svg = ".svg";
    public const string Png = ".png";

    // Rows of the picture between progress reports. Only the largest pictures have as many.
    private const int ProgressStride = 1000;

    public static bool IsSvg(string path) => path.EndsWith(Svg, StringComparison.OrdinalIgnoreCase);

    public static void CheckExtension(string path, params string[] extensions)
    {
        if (!extensions.Any(extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase)))
        {
            throw new GaussianException(
                ErrorId.InvalidParameter,
                $"Cannot draw in the format of {Excerpt.Quote(path, path.Length)}. "
                + $"End the -Path with {string.Join(" or ", extensions)}.");
        }
    }

    /// <summary>The full path, for a command that must know before a long pipeline that it can write there.</summary>
    public static string Check(PSCmdlet command, string path, bool mayReplace)
    {
        var target = path;
        try
        {
            target = FilePaths.Resolve(command.SessionState, path, ErrorId.UnwritableFile);
            OutputFile.Check(target, mayReplace);
            return target;
        }
        catch (GaussianException exception)
        {
            throw new GaussianException(exception.Id, $"{target}: {exception.Message}", exception);
        }
    }

    /// <param name="name">The name of the set.</param>
    /// <param name="makePicture">Called only once the file is sure to be written.</param>
    public void Write(string name, Func<Picture> makePicture) => Write(name, stream => Draw(stream, makePicture()));

    /// <param name="name">What is drawn.</param>
    /// <param name="draw">Called only once the file is sure to be written.</param>
    public void Write(string name, Action<Stream> draw)
    {
        var target = path;
        try
        {
            target = FilePaths.Resolve(command.SessionState, path, ErrorId.UnwritableFile);
            OutputFile.Check(target, mayReplace);
            if (command.ShouldProcess(Excerpt.Printable(target), $"Draw {name}"))
            {
                OutputFile.Write(target, mayReplace, draw);
                var written = command.InvokeProvider.Item.Get([target], force: true, literalPath: true);
                command.WriteObject(written, enumerateCollection: true);
            }
        }
        catch (GaussianException exception)
        {
            command.WriteError(exception.ToRecord(target, place: target));
        }
    }

    private void Draw(Stream stream, Picture picture)
    {
        var progress = new Progress(
            command.WriteProgress, $"Drawing {picture.Name}", ProgressStride, rows => (int)(100 * rows / picture.Side));
        var cells = picture.Rows.Select(row =>
        {
            cancellation.ThrowIfCancellationRequested();
            progress.Advance(1);
            return row;
        });

        if (IsSvg(path))
        {
            SvgFigure.Write(stream, picture, cells, title);
        }
        else
        {
            PngImage.Write(stream, picture, cells, title);
        }

        progress.Complete();
        cancellation.ThrowIfCancellationRequested();
    }
}
