namespace GaussianPS;

/// <summary>How many digits the last few places need, by plain search from the definition.</summary>
internal static class LastPlaces
{
    /// <summary>
    /// The automaton runs until both parts of the rest are within this bound. Each step then leaves a part of 3 or
    /// more, which no carry cancels, so the expansion cannot have ended unseen.
    /// </summary>
    public const int Bound = 7;

    // No carry has a part past 2.
    private const int Reach = Bound + 2;
    private const int Side = (2 * Reach) + 1;

    private static readonly (int A, int B)[] Carries = [.. EisensteinCarries.Values];
    private static readonly int[] Lengths =
        [.. Enumerable.Range(0, Side * Side).Select(cell => Search((cell / Side) - Reach, (cell % Side) - Reach))];

    /// <summary>The fewest digits for a + bω plus any one of the state's carries.</summary>
    public static int Length(int state, int a, int b)
    {
        var (mask, least) = (CarryAutomaton.CarriesOf(state), int.MaxValue);
        for (var carry = 0; carry < Carries.Length; carry++)
        {
            var length = Lengths[((a + Carries[carry].A + Reach) * Side) + b + Carries[carry].B + Reach];
            least = Math.Min(least, mask.Has(carry) ? length : int.MaxValue);
        }

        return least;
    }

    /// <summary>Keeps every quotient that so many digits can leave, until one is 0.</summary>
    private static int Search(int a, int b)
    {
        List<(int A, int B)> quotients = [(a, b)];
        var length = 0;
        for (; !quotients.Contains((0, 0)); length++)
        {
            quotients = Divide(quotients);
        }

        return length;
    }

    // 1−ω divides a + bω if 3 divides a + b, and the quotient is (2a − b)/3 + ((a + b)/3)ω.
    private static List<(int A, int B)> Divide(List<(int A, int B)> values)
    {
        List<(int A, int B)> quotients = [];
        foreach (var value in values)
        {
            for (var digit = EisensteinDigit.Zero; digit <= EisensteinDigit.MinusW; digit++)
            {
                var (a, b) = (value.A - digit.Value().A, value.B - digit.Value().B);
                var quotient = (((2 * a) - b) / 3, (a + b) / 3);
                if ((a + b) % 3 == 0 && !quotients.Contains(quotient))
                {
                    quotients.Add(quotient);
                }
            }
        }

        return quotients;
    }
}
