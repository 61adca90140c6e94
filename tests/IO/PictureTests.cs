namespace GaussianPS.IO.Tests;

public class PictureTests
{
    [Theory]
    [InlineData(GaussianSet.B, 4)]
    [InlineData(GaussianSet.D, 5)]
    public void EveryPixelOfAPngHasTheColourOfItsPointsPhi(GaussianSet set, int n)
    {
        var picture = new GaussianPicture(set, n, Coloring.Phi).ToPicture();
        var colours = picture.Legend.ToDictionary(band => band.Label, band => band.Color.Hex.ToUpperInvariant());
        Assert.Equal(colours.Count, colours.Values.Distinct().Count());

        using var stream = new MemoryStream();
        PngImage.Write(stream, picture, picture.Rows, title: null);
        var image = BigGustave.Png.Open(stream.ToArray());
        var (phis, scale) = (PhisByDefinition(n), image.Width / picture.Side);
        Assert.Equal((scale * picture.Side, image.Width), (image.Width, image.Height));

        for (var k = 0; k < image.Width * image.Height; k += 7)
        {
            var (x, y) = (k % image.Width, k / image.Width);
            var (a, b) = ((x / scale) - picture.Radius, picture.Radius - (y / scale));
            var isMember = phis.TryGetValue((a, b), out var phi) && (set == GaussianSet.B || (a + b) % 2 != 0);
            var expected = !isMember ? "#FFFFFF" : colours[phi < 0 ? "zero" : $"phi = {phi}"];
            var pixel = image.GetPixel(x, y);
            Assert.Equal(expected, $"#{pixel.R:X2}{pixel.G:X2}{pixel.B:X2}");
        }
    }

    /// <summary>The least degree of each sum of digits, and −1 for 0.</summary>
    private static Dictionary<(int A, int B), int> PhisByDefinition(int n)
    {
        (int A, int B)[] digits = [(0, 0), (1, 0), (0, 1), (-1, 0), (0, -1)];
        Dictionary<(int A, int B), int> phis = new() { [(0, 0)] = -1 };
        for (var degree = 0; degree <= n; degree++)
        {
            var sums = from z in phis.Keys from d in digits select (z.A - z.B + d.A, z.A + z.B + d.B);
            foreach (var sum in sums.Except(phis.Keys).ToList())
            {
                phis[sum] = degree;
            }
        }

        return phis;
    }
}
