using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>A progress bar that short work never shows, and that long work pays almost nothing for.</summary>
/// <param name="write">Shows the bar.</param>
/// <param name="activity">The bar's title.</param>
/// <param name="stride">How much work passes before the first report, and between looks at the clock.</param>
/// <param name="percent">How far the work has come, given how much is done.</param>
internal sealed class Progress(Action<ProgressRecord> write, string activity, int stride, Func<long, int> percent)
{
    private const int IntervalMilliseconds = 200;

    private static int s_lastId = 1000;

    // Each bar has its own id, so that it leaves a script's bar and those of other commands alone.
    private readonly int _id = Interlocked.Increment(ref s_lastId) & int.MaxValue;
    private readonly string _title = Excerpt.Printable(activity);
    private long _work;
    private long _workAtLastLook;
    private Stopwatch? _sinceReport;

    [MethodImpl(Jit.Inline)]
    public void Advance(int work)
    {
        if ((_work += work) - _workAtLastLook >= stride)
        {
            Report();
        }
    }

    public void Complete()
    {
        if (_sinceReport is not null)
        {
            write(new ProgressRecord(_id, _title, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }

    private void Report()
    {
        _workAtLastLook = _work;
        if (_sinceReport is null || _sinceReport.ElapsedMilliseconds >= IntervalMilliseconds)
        {
            var done = percent(_work);
            write(new ProgressRecord(_id, _title, $"{done}%") { PercentComplete = done });
            _sinceReport = Stopwatch.StartNew();
        }
    }
}
