namespace GaussianPS.IO.Tests;

public sealed class OutputFileTests : IDisposable
{
    private readonly DirectoryInfo _folder =
        Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), Path.GetRandomFileName()));

    public OutputFileTests() => File.WriteAllText(Old, "a long old text");

    private string Old => Path.Combine(_folder.FullName, "old");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("new")]
    [InlineData("a new text that is longer than the old")]
    public void TheFileChangesOnlyOnceTheDraftIsFinished(string text)
    {
        OutputFile.Write(Old, mayReplace: true, stream =>
        {
            stream.Write(Bytes(text), 0, text.Length);
            Assert.Equal("a long old text", File.ReadAllText(Old));
        });
        Assert.Equal(text, File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    [Fact]
    public void AStoppedDraftLeavesTheOldFile()
    {
        static void Stop(Stream stream)
        {
            stream.WriteByte(1);
            throw new OperationCanceledException();
        }

        Assert.Throws<OperationCanceledException>(() => OutputFile.Write(Old, mayReplace: true, Stop));
        Assert.Equal("a long old text", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    [Fact]
    public void AFailedCopyKeepsTheDraftAndNamesIt()
    {
        using var viewer = new FileStream(Old, FileMode.Open, FileAccess.Read, FileShare.None);
        var refusal = Assert.Throws<GaussianException>(
            () => OutputFile.Write(Old, mayReplace: true, stream => stream.Write(Bytes("new"), 0, 3)));
        var draft = refusal.Message.Split(["kept as "], StringSplitOptions.None)[1];
        Assert.Equal((ErrorId.UnwritableFile, "new"), (refusal.Id, File.ReadAllText(draft)));
        File.Delete(draft);
    }

    [Fact]
    public void AFullDiskLeavesTheOldBytes()
    {
        using var file = new FullDisk(room: 5);
        file.Write(Bytes("old"), 0, 3);
        Assert.Throws<IOException>(() => OutputFile.Overwrite(file, Bytes("a longer text")));
        Assert.Equal(Bytes("old"), file.ToArray());
    }

    private static byte[] Bytes(string text) => System.Text.Encoding.ASCII.GetBytes(text);

    /// <summary>Takes the bytes that fit, and then fails.</summary>
    private sealed class FullDisk(int room) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            var fitting = (int)Math.Min(count, room - Position);
            base.Write(buffer, offset, fitting);
            if (fitting < count)
            {
                throw new IOException("No space");
            }
        }
    }
}
