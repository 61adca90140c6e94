using System.Diagnostics;
using System.Text;

namespace GaussianPS.IO.Tests;

/// <summary>Drafts, links, permissions and dated copies, on real files.</summary>
public sealed class ReplacingTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void ADraftIsRemovedUnlessItIsCommittedOrKept()
    {
        var output = Write("out.csv", "old");
        new Draft(output, isPrivate: true).Dispose();
        Assert.Equal("old", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
        using (var draft = new Draft(output, isPrivate: true))
        {
            File.WriteAllText(draft.Path, "new");
            draft.Commit();
        }

        Assert.Equal("new", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
        new Draft(output, isPrivate: true) { IsKept = true }.Dispose();
        Assert.Single(_folder.GetFiles("out.csv.*.tmp"));
    }

    [Theory]
    [InlineData(true, "new")]
    [InlineData(false, "old")]
    public void ABackupIsRemovedOnlyIfTheOutputIsThere(bool isThere, string text)
    {
        var output = isThere ? Write("out.csv", "new") : In("out.csv");
        Draft.Settle(Write("out.csv.1.tmp", "old"), output);
        Assert.Equal(text, File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
        Assert.True(File.Exists(output));
    }

    [Fact]
    public void OnlyTheOutputsOwnOldDraftsAreDead()
    {
        string[] living = ["out.csv.2.tmp", "out.csv.old.tmp", "outXcsv.1.tmp", "rout.csv.1.tmp"];
        foreach (var name in living.Append("out.csv.1.tmp"))
        {
            File.SetLastWriteTimeUtc(Write(name, ""), DateTime.UtcNow.AddHours(-25));
        }

        File.SetLastWriteTimeUtc(Write("out.csv.3.tmp", ""), DateTime.UtcNow.AddHours(-23));
        Draft.RemoveDead(In("out.csv"), spared: In("out.csv.2.tmp"));
        Assert.Equivalent(living.Append("out.csv.3.tmp"), _folder.GetFiles().Select(file => file.Name), strict: true);
    }

    [Fact]
    public void ACopyNeverOverwritesAnEarlierOne()
    {
        string Keep(string text) => DatedCopy.Make(Write("a.csv", text), In("a.csv"), new(2026, 5, 3, 2, 0, 0));
        string[] copies = [Keep("1"), Keep("2")];
        Assert.Equal(["a.csv.2026-05-03-020000.bak", "a.csv.2026-05-03-020000-2.bak"], copies.Select(Path.GetFileName));
        Assert.Equal(["1", "2"], copies.Select(File.ReadAllText));
    }

    [UnixFact]
    public void ALinkThatLeavesALinkedFolderLeadsWhereTheSystemGoes()
    {
        _folder.CreateSubdirectory("real/deep");
        Directory.CreateSymbolicLink(In("short"), "real/deep");
        File.CreateSymbolicLink(In("real/deep/up.csv"), "../out.csv");
        File.CreateSymbolicLink(In("link.csv"), "short/../out.csv");
        Write("out.csv", "wrong");
        Write("real/out.csv", "right");
        foreach (var link in new[] { In("link.csv"), In("short/up.csv") })
        {
            Assert.Equal("right", File.ReadAllText(link));
            Assert.EndsWith("/real/out.csv", Links.Resolve(link, Inspect), StringComparison.Ordinal);
        }
    }

    [UnixFact]
    public void ALinkMayLeadToNoFileButNotInALoop()
    {
        File.CreateSymbolicLink(In("link.csv"), "new.csv");
        File.CreateSymbolicLink(In("loop.csv"), "loop.csv");
        Assert.Equal("new.csv", Path.GetFileName(Links.Resolve(In("link.csv"), Inspect)));
        Assert.Throws<GaussianException>(() => Links.Resolve(In("loop.csv"), Inspect));
    }

    [UnixFact]
    public void ADraftIsPrivateUntilItGetsTheOutputsMode()
    {
        var output = Write("out.csv", "old");
        Process.Start("chmod", ["654", output]).WaitForExit();
        using var draft = new Draft(output, isPrivate: true);
        Assert.Equal("600", Convert.ToString(Inspect(draft.Path).Rights.Mode, 8));
        new Permissions(Inspect, warning => Assert.Fail(warning)).Copy(output, draft.Path);
        Assert.Equal("654", Convert.ToString(Inspect(draft.Path).Rights.Mode, 8));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(65_535)]
    [InlineData(65_536)]
    [InlineData(150_000)]
    public void FilesDifferByAnyByteOrByTheirLength(int length)
    {
        var text = new string('x', length);
        Assert.True(FileBytes.AreEqual(Write("a", text), Write("b", text)));
        Assert.False(FileBytes.AreEqual(Write("a", text + "1"), Write("b", text + "2")));
        Assert.False(FileBytes.AreEqual(Write("a", text + "1"), Write("b", text)));
    }

    [Fact]
    public void AStepIsTriedAgainOnlyIfItsFailureMayPass()
    {
        var tries = 0;
        Assert.Equal(3, Patience.Try(() => ++tries < 3 ? throw new IOException("Held.") : tries));
        int Miss() => ++tries > 0 ? throw new FileNotFoundException() : 0;
        Assert.Throws<FileNotFoundException>(() => Patience.Try(Miss));
        Assert.Equal(4, tries);
    }

    [Fact]
    public void ACellOfAnyLengthIsQuoted()
    {
        var stream = new MemoryStream();
        using var csv = new CsvWriter(stream, ';', hasMark: true);
        csv.WriteNull();
        csv.WriteRow(["", "Zoë", new string('"', 100_000)]);
        csv.Finish();
        var expected = $"\uFEFF;\"\";\"Zoë\";{new string('"', 200_002)}{Environment.NewLine}";
        Assert.Equal(Encoding.UTF8.GetBytes(expected), stream.ToArray());
    }

    private static FileEntry Inspect(string path)
    {
        var file = new FileInfo(path);
        return new(file.LinkTarget is null, file.LinkTarget, new UnixRights(0, 0, (int)file.UnixFileMode));
    }

    private string In(string name) => Path.Combine(_folder.FullName, name);

    private string Write(string name, string text)
    {
        File.WriteAllText(In(name), text);
        return In(name);
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs Unix." : null;
    }
}
