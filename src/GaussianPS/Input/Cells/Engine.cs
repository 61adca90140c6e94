using System.Collections.Specialized;
using System.Linq.Expressions;
using System.Reflection;

namespace GaussianPS.Input;

/// <summary>
/// Looks at objects without entering them in PowerShell's weak tables, as TypeNames and a listing of Properties do.
/// Every garbage collection walks those tables, so each row would cost more than the last. This is the only class that
/// calls internal members of the engine. Where one is missing, it gives the same answers by the public, slower way.
/// </summary>
internal static class Engine
{
    private const BindingFlags Internal = BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    // The tests set this switch, to run the public way.
    private static readonly bool IsPublicOnly = AppContext.TryGetSwitch("GaussianPS.PublicOnly", out var isOn) && isOn;

    private static readonly Func<PSObject, IList<string>>? InternalTypeNames =
        Bind<Func<PSObject, IList<string>>>("get_InternalTypeNames");

    private static readonly Func<PSObject, OrderedDictionary?>? FindMembers = BindHasInstanceMembers();
    private static readonly Func<PSObject, object?>? KeptTypeNames = BindField("_typeNames");
    private static readonly MethodInfo? SetMembers = Find("set_InstanceMembers");
    private static readonly MethodInfo? GetAdapter = Find("get_InternalAdapter");

    /// <summary>Whether <see cref="OwnMembers"/> can be called.</summary>
    public static bool ShowsOwnMembers => FindMembers is not null;

    public static IList<string> TypeNames(PSObject item) => InternalTypeNames?.Invoke(item) ?? item.TypeNames;

    /// <summary>
    /// Whether a property bag surely has only the usual type names. Asking for those takes a twentieth of the time of
    /// Import-Csv, but a bag keeps any others in a field.
    /// </summary>
    public static bool IsPlainBag(PSObject item) =>
        item.ImmediateBaseObject is PSCustomObject && KeptTypeNames is not null && KeptTypeNames(item) is null;

    /// <summary>The members that were added to this one object, or null if it has none.</summary>
    public static OrderedDictionary? OwnMembers(PSObject item) => FindMembers!(item);

    /// <summary>Whether the object's other properties are those of its .NET type, unlike XML's or CIM's.</summary>
    public static bool HasFixedProperties(PSObject item) =>
        item.BaseObject is not System.Dynamic.IDynamicMetaObjectProvider
        && GetAdapter?.Invoke(item, null)?.GetType().Name == "DotNetAdapter";

    public static PSPropertyInfo[] Properties(PSObject item)
    {
        var wouldBeEntered = ShowsOwnMembers && item.BaseObject is not PSCustomObject && OwnMembers(item) is null;
        if (!wouldBeEntered || SetMembers is null)
        {
            return [.. item.Properties];
        }

        // A second wrapper, with a list of members of its own, needs no entry.
        var wrapper = new PSObject(item.BaseObject);
        SetMembers.Invoke(wrapper, [Activator.CreateInstance(SetMembers.GetParameters()[0].ParameterType, true)]);
        return [.. (TypeNames(wrapper).SequenceEqual(TypeNames(item)) ? wrapper : item).Properties];
    }

    private static MethodInfo? Find(string name) =>
        IsPublicOnly ? null : typeof(PSObject).GetMethods(Internal).FirstOrDefault(method => method.Name == name);

    private static T? Bind<T>(string name)
        where T : Delegate =>
        Find(name) is { } method ? (T?)Delegate.CreateDelegate(typeof(T), method, throwOnBindFailure: false) : null;

    private static Func<PSObject, object?>? BindField(string name)
    {
        var item = Expression.Parameter(typeof(PSObject));
        return !IsPublicOnly && typeof(PSObject).GetField(name, Internal) is { FieldType.IsValueType: false } field
            ? Expression.Lambda<Func<PSObject, object?>>(Expression.Field(item, field), item).Compile()
            : null;
    }

    // Its second parameter is out, and of a type that we cannot name.
    private static Func<PSObject, OrderedDictionary?>? BindHasInstanceMembers()
    {
        var method = Find("HasInstanceMembers");
        var type = method?.GetParameters() is [_, var second] ? second.ParameterType.GetElementType() : null;
        var list = type?.GetField("_members", Internal);
        if (method is not { IsStatic: true } || list?.FieldType != typeof(OrderedDictionary))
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
}
