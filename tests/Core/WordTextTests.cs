namespace GaussianPS.Tests;

public class WordTextTests
{
    [Fact]
    public void ItAgreesWithTheTextOfAValueAtTheEdgesOfWords()
    {
        long[] sizes = [0, 1, 2, 9, 10, 11, 99, 100, int.MaxValue, uint.MaxValue, 1L << 32, (long)1e18, long.MaxValue];
        long[] parts = [.. sizes, .. sizes.Select(size => -size), long.MinValue];
        var text = new WordText();
        foreach (var (a, b) in parts.SelectMany(a => parts.Select(b => (a, b))))
        {
            Assert.Equal(new GaussianInteger(a, b).ToString(), text.Of(a, b).Value().ToString());
            Assert.Equal(FormattableString.Invariant($"{a}"), text.Real().ToString());
            Assert.Equal(FormattableString.Invariant($"{b}"), text.Imaginary().ToString());
        }
    }
}
