using Mersenne.Cli.Hosting;
using Mersenne.Spec.Api;

namespace Mersenne.Cli.Oeis;

/// <summary>Checks entries on all cores and gives their results in order, with only a few in memory at a time.</summary>
internal sealed class OeisRun
{
    private const int WaitingPerJob = 16;

    private readonly Host _host;
    private readonly RunRequest _request;
    private readonly EntryShelf _shelf;
    private readonly KnownTerms _terms;
    private readonly SortedSet<string> _problems = new(StringComparer.Ordinal);

    public OeisRun(Host host, RunRequest request, IEnumerable<string> arguments, string? data)
    {
        (_host, _request) = (host, request);
        _shelf = new EntryShelf(arguments, data, host, Complain);
        _terms = new KnownTerms(_shelf, host, Complain);
        Api = OeisApi.Create(request, _shelf.Identity);
    }

    public OeisApi Api { get; }

    public bool IsEmpty => _shelf.Count == 0;

    /// <summary>How many entries this shard checks.</summary>
    public int Count => Enumerable.Range(0, _shelf.Count).Count(IsOwn);

    /// <summary>Nothing is checked until the results are read. <paramref name="advance"/> is given each finished A-number.</summary>
    public OeisResults Results(Action<string> advance) => new(Check(advance).SelectMany(reports => reports), _problems);

    private bool IsOwn(int place) => _request.Shard is not { } shard || place % shard.Count == shard.Index - 1;

    private void Complain(string problem)
    {
        lock (_problems)
        {
            if (_problems.Add(problem))
            {
                _host.Report(problem);
            }
        }
    }

    private IEnumerable<FormulaReport[]> Check(Action<string> advance)
    {
        int jobs = _request.Jobs ?? Environment.ProcessorCount;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(_host.ObserveInterrupt());
        CancellationToken token = stop.Token;
        var workers = new TaskFactory(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, jobs).ConcurrentScheduler);
        var waiting = new Queue<Task<FormulaReport[]>>();
        try
        {
            foreach ((int place, (EntryText entry, string path)) in _shelf.Given().Index().Where(item => IsOwn(item.Index)))
            {
                waiting.Enqueue(workers.StartNew(() => Check(place, entry, path, advance, token), token));
                if (waiting.Count >= WaitingPerJob * jobs)
                {
                    yield return waiting.Dequeue().GetAwaiter().GetResult();
                }
            }

            while (waiting.TryDequeue(out Task<FormulaReport[]>? next))
            {
                yield return next.GetAwaiter().GetResult();
            }
        }
        finally
        {
            stop.Cancel();
        }
    }

    private FormulaReport[] Check(int place, EntryText entry, string path, Action<string> advance, CancellationToken interrupt)
    {
        var others = new Dictionary<string, OeisTerms?>();
        OeisTerms? Find(string number) => others.TryGetValue(number, out OeisTerms? known) ? known : others[number] = _terms.Find(number, path);

        OeisLine[] lines = [.. entry.Formulas.Select(line => new OeisLine(line.Number, line.Text))];
        FormulaReport[] reports = Api.Check(new OeisEntry(place, _terms.Of(entry, path), entry.Name, entry.Keywords, lines), Find, _host.Report, interrupt);
        advance(entry.Number);
        return reports;
    }
}
