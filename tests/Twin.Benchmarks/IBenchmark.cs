namespace Twin.Benchmarks;

/// <summary>One measurement with a target. Every implementation in this assembly can be run by its name.</summary>
internal interface IBenchmark
{
    string Name { get; }

    string Summary { get; }

    /// <summary>Prints the figures, and says whether they meet the target.</summary>
    Task<bool> RunAsync(string[] arguments);
}
