using Twin.Counts.Times;

namespace Twin.Counts.Tables;

/// <summary>The counts of one site and class in a table.</summary>
internal sealed class Series(string baseSite, string[] parts, string vehicleClass)
{
    /// <summary>The site without its direction or lane; empty if the table names none.</summary>
    public string BaseSite { get; } = baseSite;

    public string[] Parts => parts;

    public string Site { get; set; } = baseSite;

    public string Class { get; set; } = vehicleClass;

    /// <summary>A total of other series, which would count their vehicles twice.</summary>
    public bool IsLeftOut { get; set; }

    public StepTally Steps { get; } = new();

    public double LastCount { get; set; } = double.NaN;

    /// <summary>How often a count was above the one before it.</summary>
    public int Rises { get; set; }

    public int Falls { get; set; }

    /// <summary>In seconds, for rows that do not state their own.</summary>
    public int Interval { get; set; }
}
