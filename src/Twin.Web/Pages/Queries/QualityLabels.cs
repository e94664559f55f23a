using Twin.Pricing.Measuring;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Queries;

/// <summary>How the quality of an entry's day is marked and said.</summary>
internal static class QualityLabels
{
    public static string Mark(Quality quality) => quality switch
    {
        Quality.Complete => "•",
        Quality.Unusual => "!",
        Quality.Quiet => "Q",
        Quality.Estimated => "E",
        Quality.Missing => "M",
        Quality.Excluded => "×",
        _ => "",
    };

    public static string Describe(QualityCell cell) =>
        Verdict(cell) + (cell.Flow is { } flow ? $", {Figures.Flow(flow)} vehicles an hour" : "");

    public static string Verdict(QualityCell cell) => cell switch
    {
        { Findings: [] } => Labels.Title(cell.Quality),
        { Quality: Quality.Unusual } => Labels.Title(Findings(cell)),
        _ => $"{Labels.Title(cell.Quality)}: {Findings(cell)}",
    };

    private static string Findings(QualityCell cell) => Prose.List(cell.Findings.Select(kind => kind switch
    {
        FindingKind.Absent => "no readings came",
        FindingKind.Missing => "values are blank or flagged",
        FindingKind.Conflict => "readings disagree",
        FindingKind.Overlap => "readings overlap",
        FindingKind.Dead => "the detector seems dead",
        FindingKind.Stuck => "the detector seems stuck",
        _ => kind.Word().Replace('_', ' '),
    }));
}
