namespace GaussianPS.Input;

/// <summary>
/// The shape of an object with properties. Its own come first, and are checked by name. Its type names fix the rest.
/// </summary>
internal sealed class PropertyShape : Shape
{
    private readonly string[] _names;
    private readonly bool[] _isWanted;
    private readonly Type _type;
    private readonly string[] _typeNames;
    private readonly bool _isPlainBag;
    private readonly int _ownCount;
    private readonly Func<PSObject, object?>[] _readers;

    private PropertyShape(PSObject item, string[] names, bool[] isWanted, int ownCount)
    {
        (_names, _isWanted, _ownCount) = (names, isWanted, ownCount);
        (_type, _typeNames) = (item.BaseObject.GetType(), [.. Engine.TypeNames(item)]);
        _isPlainBag = _typeNames is ["System.Management.Automation.PSCustomObject", "System.Object"];
        _readers = [.. names.Skip(ownCount).Select(name => ReaderOf(item, name))];
    }

    public static PropertyShape? TryLearn(PSObject item, string[] names, bool[] isWanted)
    {
        if (!Engine.ShowsOwnMembers)
        {
            return null;
        }

        // A deserialised object keeps properties of its own apart from its other members.
        var isFixed = item.BaseObject is PSCustomObject
            ? !Engine.TypeNames(item).Any(RingObjects.IsDeserialized)
            : Engine.HasFixedProperties(item);
        if (!isFixed)
        {
            return null;
        }

        var ownCount = Engine.OwnMembers(item)?.Values.OfType<PSPropertyInfo>().Count(IsColumn) ?? 0;
        return ownCount <= names.Length ? new PropertyShape(item, names, isWanted, ownCount) : null;
    }

    public override bool TryRead(PSObject item, object?[] cells)
    {
        if (!HasSameType(item) || !TryReadOwn(item, cells))
        {
            return false;
        }

        for (var column = _ownCount; column < _names.Length; column++)
        {
            cells[column] = _isWanted[column] ? _readers[column - _ownCount](item) : null;
        }

        return true;
    }

    // Listing an object's properties leaves a hidden one among its members.
    private static bool IsColumn(PSPropertyInfo property) => property.Name != "pstypenames";

    private static Func<PSObject, object?> ReaderOf(PSObject item, string name)
    {
        // The properties of our own records cannot fail, and are quicker to read without PowerShell.
        var type = item.BaseObject.GetType();
        var isOurs = type.Assembly == typeof(Shape).Assembly && item.Properties[name] is PSProperty;
        return isOurs && type.GetProperty(name) is { } property
            ? row => property.GetValue(row.BaseObject)
            : row => row.Properties[name] is { } found ? ObjectColumns.ValueOf(found) : null;
    }

    private bool HasSameType(PSObject item)
    {
        if (_isPlainBag && Engine.IsPlainBag(item))
        {
            return true;
        }

        var typeNames = Engine.TypeNames(item);
        var isSame = item.BaseObject.GetType() == _type && typeNames.Count == _typeNames.Length;
        for (var k = 0; isSame && k < _typeNames.Length; k++)
        {
            isSame = typeNames[k] == _typeNames[k];
        }

        return isSame;
    }

    private bool TryReadOwn(PSObject item, object?[] cells)
    {
        var members = Engine.OwnMembers(item);
        var (count, column) = (members?.Count ?? 0, 0);
        for (var k = 0; k < count; k++)
        {
            if (members![k] is not PSPropertyInfo property || !IsColumn(property))
            {
                continue;
            }

            if (column == _ownCount || property.Name != _names[column])
            {
                return false;
            }

            cells[column] = _isWanted[column] ? ObjectColumns.ValueOf(property) : null;
            column++;
        }

        return column == _ownCount;
    }
}
