namespace GaussianPS.Tests;

public class ExcerptTests
{
    [Fact]
    public void ShowsWhatATerminalWouldActOn() =>
        Assert.Equal("a<U+202E>b<U+001B><TAB>é", Excerpt.Printable("a\u202Eb\u001B\té"));
}
