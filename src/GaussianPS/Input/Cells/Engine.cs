using System.Collections.Specialized;

namespace GaussianPS.Input;

/// <summary>
/// Looks at objects without entering them in PowerShell's weak tables, as TypeNames and a listing of Properties do.
/// Every garbage collection walks those tables, so each row would cost more than the last. Without the
/// <see cref="EngineInternals"/>, it gives the same answers by the public, slower way.
/// </summary>
internal static class Engine
{
    // The tests set this switch, to run the public way.
    private static readonly EngineInternals? Internals =
        AppContext.TryGetSwitch("GaussianPS.PublicOnly", out var isOn) && isOn ? null : EngineInternals.TryBind();

    /// <summary>Whether <see cref="OwnMembers"/> can be called.</summary>
    public static bool ShowsOwnMembers => Internals is not null;

    public static IList<string> TypeNames(PSObject item) => Internals?.TypeNames(item) ?? item.TypeNames;

    /// <summary>
    /// Whether a property bag surely has only the usual type names. Asking for those takes a twentieth of the time of
    /// Import-Csv, but a bag keeps any others in a field.
    /// </summary>
    public static bool IsPlainBag(PSObject item) =>
        item.ImmediateBaseObject is PSCustomObject && Internals is not null && Internals.KeptTypeNames(item) is null;

    /// <summary>The step that puts a type name before the usual ones of a property bag.</summary>
    public static Action<PSObject> Naming(string typeName) =>
        Internals?.Naming([typeName, typeof(PSCustomObject).FullName!, typeof(object).FullName!])
        ?? (bag => bag.TypeNames.Insert(0, typeName));

    /// <summary>The members that were added to this one object, or null if it has none.</summary>
    public static OrderedDictionary? OwnMembers(PSObject item) => Internals!.OwnMembers(item);

    /// <summary>Whether the object's other properties are those of its .NET type, unlike XML's or CIM's.</summary>
    public static bool HasFixedProperties(PSObject item) =>
        item.BaseObject is not System.Dynamic.IDynamicMetaObjectProvider
        && Internals?.Adapter(item)?.GetType().Name == "DotNetAdapter";

    public static PSPropertyInfo[] Properties(PSObject item)
    {
        var wouldBeEntered = ShowsOwnMembers && item.BaseObject is not PSCustomObject && OwnMembers(item) is null;
        if (!wouldBeEntered)
        {
            return [.. item.Properties];
        }

        // A second wrapper, with a list of members of its own, needs no entry.
        var wrapper = new PSObject(item.BaseObject);
        Internals!.GiveOwnMembers(wrapper);
        return [.. (TypeNames(wrapper).SequenceEqual(TypeNames(item)) ? wrapper : item).Properties];
    }
}
