using Twin.Pricing.Assessments;
using Twin.Reports.Evidence;
using Twin.Reports.Model;

namespace Twin.Reports.Chapters;

/// <summary>Columns that several tables share.</summary>
internal static class Columns
{
    public static readonly Column Trial = new("trial", "Trial", CellKind.Index);
    public static readonly Column Event = new("event", "Event", CellKind.Index);
    public static readonly Column Recorded = new("recorded", "Recorded", CellKind.Date);
    public static readonly Column By = new("by", "By", CellKind.Text);
    public static readonly Column Reason = new("reason", "Reason", CellKind.Prose);
    public static readonly Column What = new("what", "What", CellKind.Prose);

    /// <summary>An event's statement ends with its reason, so a page that prints the statement needs no column for it.</summary>
    public static readonly Column ReasonApart = Reason with { IsPrinted = false };

    public static readonly Column Hours = new("hours", "Hours", CellKind.Text);
    public static readonly Column Inbound = new("inbound", "Inbound flow", CellKind.Flow);
    public static readonly Column Threshold = new("threshold", "Threshold", CellKind.Flow);
    public static readonly Column Excess = new("against_threshold", "Against threshold", CellKind.ShareChange);

    /// <summary>A page names a stage in one column; the data formats give its trial as a number and its kind beside it.</summary>
    public static readonly Column[] Stage =
    [
        new("label", "Trial", CellKind.Index) { IsData = false },
        Trial with { IsPrinted = false },
        new("stage", "Stage", CellKind.Text, IsPrinted: false),
    ];

    public static Column Cordon(ReportData data) => new("cordon", "Cordon", CellKind.Text, IsPrinted: !data.HasOneCordon);

    public static Column Toll(ReportData data) => new("toll", data.InCurrency("Toll"), CellKind.Toll);

    /// <summary>A share that the reader will judge by the verdict's tolerance.</summary>
    public static Cell ExcessOf(double? excess, ReportData data) => new(excess, Excess.Kind) { Limit = data.Verdict.Tolerance };

    public static object[] Of(CountedPeriod stage) => [Label(stage), stage.Trial.Number, stage.Kind.Word()];

    private static object Label(CountedPeriod stage) => stage.Kind switch
    {
        PeriodKind.Closed => stage.Trial.Number,
        PeriodKind.Open => $"{stage.Trial.Number}, so far",
        _ => $"After {stage.Trial.Number}",
    };
}
