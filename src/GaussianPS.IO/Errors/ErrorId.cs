namespace GaussianPS.IO;

/// <summary>The error ids. Scripts match on these names, so none may be renamed or removed.</summary>
internal enum ErrorId
{
    InvalidGaussianInteger,
    NotAnInteger,
    PrecisionLost,
    AmbiguousNumber,
    MissingValue,
    ColumnNotFound,
    AmbiguousColumns,
    AmbiguousRow,
    MalformedRow,
    UnreadableFile,
    InputTooLarge,
    PhiUndefinedAtZero,
    DivideByZero,
    NegativeN,
    InvalidParameter,
    FileExists,
    UnwritableFile,
    RowsRejected,
}
