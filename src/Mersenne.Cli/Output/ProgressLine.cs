using Mersenne.Cli.Hosting;

namespace Mersenne.Cli.Output;

/// <summary>One line on a terminal that counts the work of a long run, and is wiped at the end. A short run shows nothing.</summary>
internal sealed class ProgressLine : IDisposable
{
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(250);

    private readonly Lock _lock = new();
    private readonly Host _host;
    private readonly Timer? _timer;
    private long _done;
    private int _width;
    private bool _isOver;

    /// <summary><paramref name="describe"/> puts the count so far into words.</summary>
    public ProgressLine(Host host, bool isWanted, Func<long, string> describe)
    {
        _host = host;
        _timer = isWanted && host.ErrorIsTerminal ? new Timer(_ => Show(describe(Interlocked.Read(ref _done))), null, Delay, Period) : null;
    }

    public void Advance(int count) => Interlocked.Add(ref _done, count);

    public void Dispose()
    {
        _timer?.Dispose();
        lock (_lock)
        {
            Show("");
            _isOver = true;
        }
    }

    private void Show(string text)
    {
        lock (_lock)
        {
            if (!_isOver && text.Length + _width > 0)
            {
                _host.WriteError($"\r{text.PadRight(_width)}\r");
                _width = text.Length;
            }
        }
    }
}
