using System.Collections.Specialized;
using System.Linq.Expressions;
using System.Reflection;

namespace GaussianPS.Input;

/// <summary>
/// The internal members of PowerShell that <see cref="Engine"/> calls. They are bound all together or not at all, since
/// no test covers a mix of the internal way and the public one.
/// </summary>
/// <param name="TypeNames">An object's type names.</param>
/// <param name="KeptTypeNames">The field in which a property bag keeps any unusual type names.</param>
/// <param name="OwnMembers">The members that were added to one object, or null if it has none.</param>
/// <param name="Adapter">What lists an object's other properties.</param>
/// <param name="GiveOwnMembers">Gives a wrapper an empty list of members.</param>
/// <param name="Naming">Makes the step that gives any number of objects one read-only list of type names.</param>
internal sealed record EngineInternals(
    Func<PSObject, IList<string>> TypeNames,
    Func<PSObject, object?> KeptTypeNames,
    Func<PSObject, OrderedDictionary?> OwnMembers,
    Func<PSObject, object?> Adapter,
    Action<PSObject> GiveOwnMembers,
    Func<string[], Action<PSObject>> Naming)
{
    private const BindingFlags InternalInstance = BindingFlags.NonPublic | BindingFlags.Instance;
    private const BindingFlags Internal = InternalInstance | BindingFlags.Static;

    /// <summary>The members, or null if any of them is missing or has changed.</summary>
    public static EngineInternals? TryBind()
    {
        var methods = typeof(PSObject).GetMethods(Internal);
        MethodInfo? Find(string name) => Array.Find(methods, method => method.Name == name);

        var typeNames = BindGetter<IList<string>>(Find("get_InternalTypeNames"));
        var typeNamesField = typeof(PSObject).GetField("_typeNames", Internal);
        var keptTypeNames = BindField(typeNamesField);
        var ownMembers = BindOwnMembers(Find("HasInstanceMembers"));
        var adapter = BindGetter<object?>(Find("get_InternalAdapter"));
        var giveMembers = BindGiveMembers(Find("set_InstanceMembers"));
        if (typeNames is null || keptTypeNames is null || ownMembers is null || adapter is null || giveMembers is null)
        {
            return null;
        }

        return BindNaming(typeNamesField!) is { } naming
            ? new EngineInternals(typeNames, keptTypeNames, ownMembers, adapter, giveMembers, naming)
            : null;
    }

    private static Func<PSObject, T>? BindGetter<T>(MethodInfo? getter) => getter is null
        ? null
        : (Func<PSObject, T>?)Delegate.CreateDelegate(typeof(Func<PSObject, T>), getter, throwOnBindFailure: false);

    private static Func<PSObject, object?>? BindField(FieldInfo? field)
    {
        var item = Expression.Parameter(typeof(PSObject));
        return field is { IsStatic: false, FieldType.IsValueType: false }
            ? Expression.Lambda<Func<PSObject, object?>>(Expression.Field(item, field), item).Compile()
            : null;
    }

    // PowerShell copies a read-only list before it lets a script change it.
    private static Func<string[], Action<PSObject>>? BindNaming(FieldInfo field)
    {
        Type[] namesAndIsReadOnly = [typeof(IEnumerable<string>), typeof(bool)];
        var constructor = field.FieldType.GetConstructor(InternalInstance, null, namesAndIsReadOnly, null);
        return constructor is null ? null : names =>
        {
            var (item, list) = (Expression.Parameter(typeof(PSObject)), constructor.Invoke([names, true]));
            var body = Expression.Assign(Expression.Field(item, field), Expression.Constant(list));
            return Expression.Lambda<Action<PSObject>>(body, item).Compile();
        };
    }

    // Its second parameter is out, and of a type that we cannot name.
    private static Func<PSObject, OrderedDictionary?>? BindOwnMembers(MethodInfo? method)
    {
        if (method is not { IsStatic: true } || method.GetParameters() is not [var first, var second])
        {
            return null;
        }

        var type = second.ParameterType.GetElementType();
        var list = type?.GetField("_members", Internal);
        var isAsKnown = method.ReturnType == typeof(bool) && first.ParameterType.IsAssignableFrom(typeof(PSObject));
        if (!isAsKnown || list?.FieldType != typeof(OrderedDictionary))
        {
            return null;
        }

        var (item, members) = (Expression.Parameter(typeof(PSObject)), Expression.Variable(type!));
        var listOrNull = Expression.Condition(
            Expression.Call(method, item, members),
            Expression.Field(members, list),
            Expression.Default(list.FieldType));
        var body = Expression.Block([members], listOrNull);
        return Expression.Lambda<Func<PSObject, OrderedDictionary?>>(body, item).Compile();
    }

    private static Action<PSObject>? BindGiveMembers(MethodInfo? setter)
    {
        var type = setter?.GetParameters() is [var value] ? value.ParameterType : null;
        var constructor = type?.GetConstructor(InternalInstance, null, [], null);
        return constructor is null ? null : item => setter!.Invoke(item, [constructor.Invoke(null)]);
    }
}
