namespace GaussianPS.IO.Tests;

public class PictureTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    [InlineData(400)]
    [InlineData(3000)]
    public void AFullDiskIsOurErrorAndKeepsTheOldFile(int room)
    {
        var picture = new GaussianPicture(GaussianSet.B, 9, Coloring.Phi).ToPicture();
        var folder = Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), Path.GetRandomFileName()));
        var path = Path.Combine(folder.FullName, "old");
        File.WriteAllText(path, "old");
        foreach (var write in new Action<Stream, Picture, IEnumerable<int[]>, string>[] { PngImage.Write, SvgFigure.Write })
        {
            var refusal = Assert.Throws<GaussianException>(
                () => AtomicFile.Write(path, mayReplace: true, _ => write(new FullDisk(room), picture, picture.Rows, null)));
            Assert.Equal((ErrorId.UnwritableFile, "The file cannot be written. No space<U+001B>"), (refusal.Id, refusal.Message));
            Assert.Equal("old", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
        }

        folder.Delete(recursive: true);
    }

    private sealed class FullDisk(int room) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Length + count > room)
            {
                throw new IOException("No space\u001B");
            }

            base.Write(buffer, offset, count);
        }
    }
}
