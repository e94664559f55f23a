
namespace Twin.Reports;

public enum ReportFormat
{
    Html,
    Pdf,
    Xlsx,
    Json,
}

public static class ReportFormats
{
    /// <param name="ending">With or without its dot, in any letter case.</param>
    /// <returns>Null if it names no format.</returns>
    public static ReportFormat? ByEnding(string ending) => ending.TrimStart('.').ToLowerInvariant() switch
    {
        "htm" => ReportFormat.Html,
        var word => Enum.GetValues<ReportFormat>().Cast<ReportFormat?>().FirstOrDefault(format => format!.Word() == word),
    };

    public static string ContentType(this ReportFormat format) => format switch
    {
        ReportFormat.Html => "text/html; charset=utf-8",
        ReportFormat.Pdf => "application/pdf",
        ReportFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        _ => "application/json",
    };
}
