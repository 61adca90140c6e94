namespace GaussianPS.Audit;

/// <summary>
/// The lemma of docs/eisenstein.md: if phi(α) = phi(β) = k, then α + uβ is in B_(k−1) for some unit u.
/// It uses only the definition of B_n. The names are those of that page.
/// </summary>
public class EisensteinLemmaTests
{
    private static readonly Number Zero = new(0, 0);
    private static readonly Number[] Units = [new(1, 0), new(1, 1), new(0, 1), new(-1, 0), new(-1, -1), new(0, -1)];
    private static readonly Number[] Digits = [Zero, .. Units];
    private static readonly Number[] Symbols = [new(-1, 0), Zero, new(1, 0)];

    // The usual hash of a word folds its halves together, which makes too many states collide.
    private static readonly EqualityComparer<ulong> ByBothHalves = EqualityComparer<ulong>.Create(
        (left, right) => left == right, state => HashCode.Combine((uint)state, (uint)(state >> 32)));

    [Fact]
    public void HoldsForEveryK() => Assert.Equal((3_446_626, null), Search(Units));

    [Fact]
    public void FailsWithFiveUnits() => Assert.Equal(0, Search(Units[..5]).FailingK);

    /// <summary>Visits every state that some k symbols of α and β lead to, in order of the least such k.</summary>
    private static (int States, int? FailingK) Search(Number[] units)
    {
        // A state is a set of carries for α, one for β, and one for each α + uβ.
        var pairs = (from s in Symbols from t in Symbols select (Alpha: s, Beta: t)).ToList();
        CarrySets[] tracks =
        [
            new(pairs.ConvertAll(pair => pair.Alpha)),
            new(pairs.ConvertAll(pair => pair.Beta)),
            .. units.Select(u => new CarrySets(pairs.ConvertAll(pair => pair.Alpha + (u * pair.Beta)))),
        ];

        // For each A and B that give phi = k, the carry that would put α + uβ in B_(k−1), for each u.
        ulong[][] Wanted(Number[] tops, Number[] otherTops) =>
            [.. from a in tops from b in otherTops select Array.ConvertAll(units, u => (Zero - a - (u * b)).Bit)];
        var wanted = tracks[0].Tops.ConvertAll(tops => tracks[1].Tops.ConvertAll(others => Wanted(tops, others)));

        // A state has a byte for each track, which numbers its set. Set 0 is {0}, where each track starts.
        var seen = new HashSet<ulong>([0], ByBothHalves);
        List<ulong> states = [0];
        for (var k = 0; states.Count > 0; k++)
        {
            if (!states.TrueForAll(state => LemmaHolds(state, tracks, wanted[SetOf(state, 0)][SetOf(state, 1)])))
            {
                return (seen.Count, k);
            }

            var next = states.SelectMany(state => pairs.Select((_, pair) => Step(state, pair, tracks)));
            states = [.. next.Where(seen.Add)];
        }

        return (seen.Count, null);
    }

    private static int SetOf(ulong state, int track) => (byte)(state >> (8 * track));

    private static ulong Step(ulong state, int pair, CarrySets[] tracks)
    {
        var next = 0UL;
        for (var track = 0; track < tracks.Length; track++)
        {
            next |= (ulong)tracks[track].Next[SetOf(state, track)][pair] << (8 * track);
        }

        return next;
    }

    /// <summary>For every A and B that give phi = k, some α + uβ has a carry c with A + uB + c = 0.</summary>
    private static bool LemmaHolds(ulong state, CarrySets[] tracks, ulong[][] wanted)
    {
        var carries = new ulong[tracks.Length - 2];
        for (var u = 0; u < carries.Length; u++)
        {
            carries[u] = tracks[2 + u].Bits[SetOf(state, 2 + u)];
        }

        foreach (var wantedForUnit in wanted)
        {
            var found = 0UL;
            for (var u = 0; u < carries.Length; u++)
            {
                found |= carries[u] & wantedForUnit[u];
            }

            if (found == 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>X + Yω, where ω² = −1 − ω.</summary>
    private readonly record struct Number(int X, int Y)
    {
        // ω leaves 1 modulo π = 1 − ω, and π has norm 3.
        public bool IsMultipleOfPi => (X + Y) % 3 == 0;

        // Each small number has a bit of its own. A larger one has none, which can only make the check fail.
        public ulong Bit => Math.Abs(X) <= 3 && Math.Abs(Y) <= 3 ? 1UL << ((7 * (X + 3)) + Y + 3) : 0;

        public static Number operator +(Number p, Number q) => new(p.X + q.X, p.Y + q.Y);

        public static Number operator -(Number p, Number q) => new(p.X - q.X, p.Y - q.Y);

        public static Number operator *(Number p, Number q) =>
            new((p.X * q.X) - (p.Y * q.Y), (p.X * q.Y) + (p.Y * q.X) - (p.Y * q.Y));

        // π(2 + ω) = 3.
        public Number OverPi()
        {
            var tripled = this * new Number(2, 1);
            return new Number(tripled.X / 3, tripled.Y / 3);
        }
    }

    /// <summary>Every set of carries that one track can reach.</summary>
    private sealed class CarrySets
    {
        /// <param name="symbols">The symbol that the track reads for each pair of symbols of α and β.</param>
        public CarrySets(List<Number> symbols)
        {
            for (var set = 0; set < Sets.Count; set++)
            {
                var carries = Sets[set];
                Bits.Add(carries.Aggregate(0UL, (bits, c) => bits | c.Bit));
                Next.Add([.. symbols.Select(t => NumberOf(After(carries, t)))]);

                // X + c is a digit for some carry c, and 0 for none.
                var inB = from c in carries from d in Digits select d - c;
                Tops.Add([.. inB.Distinct().Where(x => !carries.Contains(Zero - x))]);
            }
        }

        public List<HashSet<Number>> Sets { get; } = [[Zero]];

        /// <summary>Each set as the bits of its members.</summary>
        public List<ulong> Bits { get; } = [];

        /// <summary>For each set and each pair of symbols, the set that follows.</summary>
        public List<byte[]> Next { get; } = [];

        /// <summary>For each set, the X for which x + π^k·X has phi = k.</summary>
        public List<Number[]> Tops { get; } = [];

        private static HashSet<Number> After(HashSet<Number> carries, Number t) =>
            [.. from c in carries from d in Digits where (c + t - d).IsMultipleOfPi select (c + t - d).OverPi()];

        private byte NumberOf(HashSet<Number> carries)
        {
            if (!Sets.Exists(carries.SetEquals))
            {
                Sets.Add(carries);
            }

            return checked((byte)Sets.FindIndex(carries.SetEquals));
        }
    }
}
