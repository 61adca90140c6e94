namespace GaussianPS.IO.Tests;

public class AtomicFileTests
{
    [Fact]
    public void TheDraftIsNoMoreOpenThanTheFile()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var folder = Directory.CreateTempSubdirectory();
        var file = new FileInfo(Path.Combine(folder.FullName, "secret"));
        File.WriteAllText(file.FullName, "a long old text");
        file.UnixFileMode = OwnerOnly;
        AtomicFile.Write(file.FullName, mayReplace: true, stream =>
        {
            Assert.Equal([OwnerOnly, OwnerOnly], folder.GetFiles().Select(found => found.UnixFileMode));
            stream.Write("new"u8);
        });
        Assert.Equal("new", File.ReadAllText(file.FullName));
        folder.Delete(recursive: true);
    }
}
