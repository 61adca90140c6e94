namespace GaussianPS.Input;

/// <summary>Hears of all that becomes of a command's input, apart from the rows that give a value.</summary>
internal interface IInputListener
{
    void Refused(Refusal refusal);

    /// <param name="path">A file whose rows come next.</param>
    /// <param name="layout">How it is read, or null if it is one list.</param>
    /// <param name="columns">The columns that hold its values.</param>
    void Opened(string path, TableLayout? layout, int[] columns);

    /// <summary>A run of lines that were skipped for one reason.</summary>
    void Skipped(string path, long firstLine, long lastLine, SkipKind kind);

    void FoundNoRows(string path);

    /// <summary>-Refresh has replaced a row's earlier value, or has filled in a row that had none.</summary>
    void Changed(string place, Parts? old, Parts value);

    void Progressed(ProgressRecord progress);
}
