using System.Text;

namespace GaussianPS.Input;

/// <summary>An open file with its layout worked out, and a row that moves through it.</summary>
internal sealed class Table : IDisposable
{
    private readonly TextFile _file;
    private readonly RecordReader _records;

    public Table(string path, Encoding? encoding, char? delimiter, Schema schema, CellReader reader, CancellationToken cancellation)
    {
        _file = new TextFile(path, encoding);
        try
        {
            Layout = TableLayout.Find(Sample.Take(_file, delimiter, cancellation), schema, reader.Rules);
            _records = new RecordReader(_file.Rewind(), Layout.Delimiter, cancellation);
            Row = new FileRow(reader, path, Layout, _records);
        }
        catch
        {
            _file.Dispose();
            throw;
        }
    }

    public TableLayout Layout { get; }

    public FileRow Row { get; }

    public int PercentRead => _file.PercentRead;

    public void Dispose()
    {
        _records.Dispose();
        _file.Dispose();
    }
}
