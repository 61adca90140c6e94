namespace GaussianPS;

/// <summary>What the tests use that .NET Framework lacks.</summary>
internal static class Polyfills
{
    extension<T>(IEnumerable<T> items)
    {
        public IOrderedEnumerable<T> Order() => items.OrderBy(item => item);

        public IEnumerable<(int Index, T Item)> Index() => items.Select((item, index) => (index, item));

        public IEnumerable<(T First, TOther Second)> Zip<TOther>(IEnumerable<TOther> others) =>
            items.Zip(others, (x, y) => (x, y));

        public T MinBy<TKey>(Func<T, TKey> key) => items.OrderBy(key).First();

        public IEnumerable<KeyValuePair<TKey, int>> CountBy<TKey>(Func<T, TKey> key) =>
            items.GroupBy(key).Select(group => new KeyValuePair<TKey, int>(group.Key, group.Count()));
    }

    extension<TKey, TValue>(Dictionary<TKey, TValue> dictionary)
    {
        public TValue GetValueOrDefault(TKey key, TValue fallback = default) =>
            dictionary.TryGetValue(key, out var value) ? value : fallback;

        public void TryAdd(TKey key, TValue value) => dictionary[key] = dictionary.GetValueOrDefault(key, value);
    }

    extension(Enum)
    {
        public static T[] GetValues<T>() => (T[])Enum.GetValues(typeof(T));

        public static T Parse<T>(string name) => (T)Enum.Parse(typeof(T), name);
    }

    extension(string)
    {
        public static string Join<T>(char separator, IEnumerable<T> items) => string.Join($"{separator}", items);
    }

    public static T[] GetItems<T>(this Random random, T[] choices, int length) =>
        [.. Enumerable.Range(0, length).Select(_ => choices[random.Next(choices.Length)])];

    public static long GetBitLength(this BigInteger x)
    {
        var bytes = (x.Sign < 0 ? ~x : x).ToByteArray();
        var top = bytes[bytes.Length - 1];
        return (8L * (bytes.Length - 1)) + (top == 0 ? 0 : Convert.ToString(top, 2).Length);
    }
}
