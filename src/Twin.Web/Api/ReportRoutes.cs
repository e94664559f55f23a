using MediatR;
using Twin.Application.Reporting;
using Twin.Reports;
using Twin.Web.Access;

namespace Twin.Web.Api;

/// <param name="AsOf">An event's index, a date or a time, as text.</param>
internal sealed record ReportOrder(ReportFormat Format, string? From = null, string? Through = null, string? AsOf = null);

internal static class ReportRoutes
{
    public static void MapReports(this RouteGroupBuilder api) => api.MapPost("/campaigns/{name}/reports", IssueAsync)
        .Is("report", Permission.Operate, "Issue a report, whose hash goes on record.").WithTags("Audit")
        .Takes<ReportOrder>().IsHeavy()
        .GivesFile("application/pdf", "text/html", ReportFormat.Xlsx.ContentType(), "application/json");

    private static async Task<IResult> IssueAsync(string name, HttpContext context, ISender sender)
    {
        var order = await context.Request.JsonAsync<ReportOrder>();
        var request = new IssueReport(name, order.Format, context.User.Actor())
        {
            From = Requests.Date(order.From, "from"),
            Through = Requests.Date(order.Through, "through"),
            AsOf = order.AsOf,
        };
        var report = await sender.Send(request, context.RequestAborted);
        return Results.Bytes(report.Content, report.ContentType, report.FileName);
    }
}
