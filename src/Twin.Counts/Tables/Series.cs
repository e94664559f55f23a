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

    public StepStatistics Steps { get; } = new();

    public double LastCount { get; set; } = double.NaN;

    /// <summary>How often a count was above the one before it.</summary>
    public int Rises { get; set; }

    /// <summary>How often a count dropped to near nothing, as a counter does that is reset.</summary>
    public int Resets { get; set; }

    public bool HasFallen { get; set; }

    /// <summary>The sum of the counts, where the table has classes.</summary>
    public double Sum { get; set; }

    /// <summary>The first and the last stamp of the latest run of rows with one date.</summary>
    public (long First, long Last) Day { get; set; }

    /// <summary>In seconds, for rows that do not state their own.</summary>
    public int Interval { get; set; }
}
