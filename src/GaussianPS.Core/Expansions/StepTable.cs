using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>
/// Remembers <see cref="PaperStep"/> for one set of tails. A state is the four heads between steps, and an entry says
/// which terms follow a state and four new bits, and which state they leave.
/// </summary>
/// <remarks>
/// This replaces two octagon tests and two choices of term, at every bit, by one look-up. In a random value of
/// 100,000 bits, the tails are all 0100 except near the lowest bits. So one table serves nearly all 100,000 steps, and
/// it computes at most 64 states × 16 patterns of bits = 1,024 of them.
/// </remarks>
internal sealed class StepTable(Quad tails, int unit)
{
    private const int States = 64;
    private const int BitPatterns = 16;

    // No entry is 0 once it is known.
    private const int Known = 1 << 16;

    // By the unit and the first two tails, and then by the other two. Threads that race here or below store equal
    // things.
    private static readonly StepTable?[]?[] Tables = new StepTable?[5 << 8][];

    private readonly int[] _entries = new int[States * BitPatterns];

    [MethodImpl(Jit.Inline)]
    public static StepTable For(Quad tails, int unit)
    {
        var group = Tables[(BitMath.Log2((ulong)unit) << 8) | (tails.A << 4) | tails.B] ??= new StepTable?[1 << 8];
        return group[(tails.Sum << 4) | tails.Difference] ??= new StepTable(tails, unit);
    }

    /// <summary>The heads of a and b lie in −2 to 1. Those of a+b and a−b differ from theirs only by a carry.</summary>
    public static int StateOf(Quad heads)
    {
        var (carry, borrow) = (heads.Sum - heads.A - heads.B, heads.A - heads.B - heads.Difference);
        return (((heads.A + 2) << 4) | ((heads.B + 2) << 2) | (carry << 1) | borrow) * BitPatterns;
    }

    /// <summary>Moves the state on, and gives the odd term times 8 plus the even term.</summary>
    [MethodImpl(Jit.Inline)]
    public int Step(ref int state, int bits)
    {
        var entry = _entries[state + bits];
        if (entry == 0)
        {
            entry = _entries[state + bits] = Compute(state / BitPatterns, bits);
        }

        state = entry & ((States * BitPatterns) - 1);
        return (entry >> 10) & 63;
    }

    private int Compute(int state, int bits)
    {
        var (a, b) = ((state >> 4) - 2, ((state >> 2) & 3) - 2);
        var above = new Quad(a, b, a + b + ((state >> 1) & 1), a - b - (state & 1));
        var heads = above.Then(2, new Quad(bits & 1, (bits >> 1) & 1, (bits >> 2) & 1, bits >> 3));
        var (odd, even) = PaperStep.TakeTerms(ref heads, tails, unit);
        return Known | ((int)odd << 13) | ((int)even << 10) | StateOf(heads);
    }
}
