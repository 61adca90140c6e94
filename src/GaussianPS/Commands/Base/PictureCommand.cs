namespace GaussianPS;

/// <summary>A command that draws a set.</summary>
public abstract class PictureCommand : SetCommand
{
    private protected PictureCommand()
    {
    }

    [Parameter]
    [ValidateSet(nameof(Coloring.Phi), nameof(Coloring.Snowflake), nameof(Coloring.Doily))]
    public string ColorBy { get; set; } = nameof(Coloring.Phi);

    private protected Picture PictureOf(int n) =>
        new GaussianPicture(Family, n, Choice.Parse<Coloring>(ColorBy)).ToPicture();
}
