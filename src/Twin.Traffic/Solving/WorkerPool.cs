namespace Twin.Traffic.Solving;

/// <summary>Shares numbered jobs among the cores, each with a workspace that it keeps from one run to the next.</summary>
/// <remarks>Which workspace gets which job is left to random, so no result may depend on it.</remarks>
internal sealed class WorkerPool<TWorkspace>(Func<TWorkspace> create) where TWorkspace : class
{
    // Below this many elementary steps, waking another thread costs more than it saves.
    private const long WorthSharing = 50_000;

    private readonly TWorkspace?[] workspaces = new TWorkspace[Environment.ProcessorCount];

    public IEnumerable<TWorkspace> Workspaces => workspaces.OfType<TWorkspace>();

    /// <param name="stepsPerJob">A rough size of one job.</param>
    public void Run(int jobs, long stepsPerJob, Action<TWorkspace, int> work, CancellationToken cancellation)
    {
        var taken = -1;
        var helpers = new Task[jobs * stepsPerJob < WorthSharing ? 0 : Math.Min(jobs, workspaces.Length) - 1];
        for (var helper = 0; helper < helpers.Length; helper++)
        {
            var seat = helper + 1;
            helpers[helper] = Task.Run(() => Work(seat), CancellationToken.None);
        }
        try
        {
            Work(0);
        }
        finally
        {
            Task.WaitAll(helpers, CancellationToken.None);
        }
        cancellation.ThrowIfCancellationRequested();

        void Work(int seat)
        {
            for (int job; !cancellation.IsCancellationRequested && (job = Interlocked.Increment(ref taken)) < jobs;)
                work(workspaces[seat] ??= create(), job);
        }
    }
}
