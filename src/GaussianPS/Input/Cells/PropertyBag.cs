using System.Linq.Expressions;

namespace GaussianPS.Input;

/// <summary>Makes objects such as Import-Csv emits.</summary>
internal static class PropertyBag
{
    /// <summary>
    /// An empty object with room for some properties. A plain new PSObject() keeps its members in a global weak table,
    /// which is slow. This constructor does not, but Windows PowerShell and the reference assembly lack it.
    /// </summary>
    public static Func<int, PSObject> Create { get; } = FindConstructor();

    private static Func<int, PSObject> FindConstructor()
    {
        var constructor = typeof(PSObject).GetConstructor([typeof(int)]);
        if (constructor?.GetParameters()[0].ParameterType != typeof(int))
        {
            return _ => new PSObject();
        }

        var capacity = Expression.Parameter(typeof(int));
        return Expression.Lambda<Func<int, PSObject>>(Expression.New(constructor, capacity), capacity).Compile();
    }
}
