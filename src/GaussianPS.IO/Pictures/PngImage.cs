using Hjg.Pngcs;

namespace GaussianPS.IO;

/// <summary>
/// Writes a picture as a PNG of square cells, a row at a time, so that memory does not grow with its area.
/// </summary>
internal static class PngImage
{
    /// <summary>16,381 cells across, about the most that image viewers open.</summary>
    public const int MaxN = 23;

    // Small sets are enlarged to at least this many pixels across.
    private const int LeastPixels = 1000;

    public static void Write(Stream stream, Picture picture, IEnumerable<int[]> rows, string? title)
    {
        try
        {
            WriteImage(stream, picture, rows, title);
        }
        catch (Exception exception) when (exception.GetType().Assembly == typeof(PngWriter).Assembly)
        {
            // The library wraps a failure of the stream in exceptions of its own.
            throw new IOException(exception.GetBaseException().Message, exception);
        }
    }

    private static void WriteImage(Stream stream, Picture picture, IEnumerable<int[]> rows, string? title)
    {
        var scale = (LeastPixels + picture.Side - 1) / picture.Side;
        var pixels = new byte[scale * picture.Side];
        var format = new ImageInfo(pixels.Length, pixels.Length, 8, alpha: false, grayscale: false, palette: true);
        var writer = new PngWriter(stream, format)
        {
            ShouldCloseStream = false,
        };
        writer.SetFilterType(FilterType.FILTER_NONE);
        WriteMetadata(writer, picture, title);

        var line = 0;
        foreach (var row in rows)
        {
            for (int cell = 0, pixel = 0; cell < row.Length; cell++)
            {
                for (var repeat = 0; repeat < scale; repeat++)
                {
                    pixels[pixel++] = PaletteIndex(row[cell]);
                }
            }

            for (var repeat = 0; repeat < scale; repeat++)
            {
                writer.WriteRowByte(pixels, line++);
            }
        }

        writer.End();
    }

    private static byte PaletteIndex(int cell) => (byte)(cell - Picture.Origin);

    private static void WriteMetadata(PngWriter writer, Picture picture, string? title)
    {
        var metadata = writer.GetMetadata();
        var palette = metadata.CreatePLTEChunk();
        palette.SetNentries(picture.Legend.Max(band => PaletteIndex(band.Cell)) + 1);
        foreach (var (cell, _, color) in picture.Legend.Append(new Band(Picture.Outside, "", Palette.Paper)))
        {
            palette.SetEntry(PaletteIndex(cell), color.Red, color.Green, color.Blue);
        }

        var legend = string.Join(", ", picture.Legend.Select(band => $"{band.Color.Hex} {band.Label}"));
        var heading = string.IsNullOrEmpty(title) ? picture.Name : title;
        var description = $"{picture.Name}, with both parts from -{picture.Radius} to {picture.Radius}: {legend}";
        metadata.SetText("Title", heading, useLatin1: false, compress: false);
        metadata.SetText("Description", description, useLatin1: true, compress: false);
    }
}
