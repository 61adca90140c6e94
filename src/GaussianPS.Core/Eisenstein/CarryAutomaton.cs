using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>
/// The automaton whose state is the set of carries that 2k digits can leave after k places. The quotients that those
/// digits leave are, up to a unit, the rest of the value plus each carry. It is generated from the definition.
/// </summary>
internal static class CarryAutomaton
{
    /// <summary>The state with only the carry 0.</summary>
    public const int Start = 0;

    private static readonly List<int> Masks = [1 << EisensteinCarries.Zero];
    private static readonly byte[] Moves = FollowEveryMove();

    [MethodImpl(Jit.Inline)]
    public static int Next(int state, int trits) => Moves[(state * TritPairs.Kinds) + trits];

    public static int CarriesOf(int state) => Masks[state];

    private static byte[] FollowEveryMove()
    {
        List<byte> moves = [];
        for (var state = 0; state < Masks.Count; state++)
        {
            for (var trits = 0; trits < TritPairs.Kinds; trits++)
            {
                var mask = Successors(Masks[state], trits);
                if (!Masks.Contains(mask))
                {
                    Masks.Add(mask);
                }

                moves.Add((byte)Masks.IndexOf(mask));
            }
        }

        return [.. moves];
    }

    private static int Successors(int mask, int trits) => Enumerable.Range(0, EisensteinCarries.Values.Count)
        .Where(carry => mask.Has(carry))
        .Aggregate(0, (next, carry) => next | EisensteinCarries.Successors(carry, trits));
}
