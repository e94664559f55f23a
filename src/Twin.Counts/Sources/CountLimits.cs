namespace Twin.Counts.Sources;

/// <summary>What one count file may hold. Past any of these it is refused.</summary>
internal static class CountLimits
{
    public const long FileBytes = 4L << 30;

    public const long Readings = 50_000_000;

    /// <summary>Pairs of site and class.</summary>
    public const int Series = 200_000;

    internal const int NameLength = 200;

    internal const double Vehicles = 1e9;

    internal const long UnzippedBytes = 512L << 20;

    /// <summary>A workbook's text is held in memory, and so are its styles.</summary>
    internal const long UnzippedBytesOutsideSheets = 64L << 20;

    /// <summary>Real count files shrink by a factor of 5 to 100 under gzip.</summary>
    internal const int GzipRatio = 300;

    /// <summary>What a gzipped file may unpack to whatever its size, and the most for a gzipped workbook.</summary>
    internal const long SmallUnzippedBytes = 64L << 20;

    internal const int Sheets = 100;

    internal const long SheetCells = 50_000_000;

    /// <summary>Of one JSON value or XML record.</summary>
    internal const int RecordLength = 4 << 20;

    internal const int Depth = 64;

    internal const int JsonKeys = 2_000;

    /// <summary>How many columns, sheets or values one message names.</summary>
    internal const int ListedItems = 12;

    internal const int FirstYear = 1971;

    internal const int LastYear = 2100;
}
