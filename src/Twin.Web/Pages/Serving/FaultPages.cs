using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Twin.Database;
using Twin.Web.Hosting;
using Twin.Web.Settings;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Twin.Web.Pages.Serving;

/// <summary>Tells a person in a page what a program is told in problem details.</summary>
internal static class FaultPages
{
    public static async Task GuardAsync(HttpContext context, RequestDelegate next, ILogger log)
    {
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= 400, ContentType: null })
                await ShowAsync(context, Unexplained(context));
        }
        catch (Exception failure) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var problem = Problems.Of(failure);
            if (problem.Status == Status503ServiceUnavailable)
                log.Unavailable((DatabaseErrors.Translate(failure) ?? failure).Message);
            else if (problem.Status >= Status500InternalServerError)
                log.Bug(failure);
            context.Response.Headers.Remove("Content-Disposition");
            await ShowAsync(context, problem);
        }
    }

    private static Problem Unexplained(HttpContext context)
    {
        var limits = context.RequestServices.GetRequiredService<ServerSettings>().Limits;
        var status = context.Request.ContentLength > limits.BodyBytes ? Status413PayloadTooLarge : context.Response.StatusCode;
        return new Problem(status, status switch
        {
            Status400BadRequest =>
                "The form has expired, or did not come from this console. Nothing was stored. Open its page again.",
            Status403Forbidden => "Your role does not allow this, or does not reach this campaign. Ask the server's operator.",
            Status413PayloadTooLarge =>
                $"This server takes {limits.BodyMegabytes} MB at a time. Send smaller files, or use twin import.",
            _ => "There is no such page. Check the address, or start from the list of campaigns.",
        });
    }

    private static Task ShowAsync(HttpContext context, Problem problem) => new ViewResult
    {
        ViewName = "/Pages/Shared/_Problem.cshtml",
        ViewData = new ViewDataDictionary<Problem>(new EmptyModelMetadataProvider(), new ModelStateDictionary())
        {
            Model = problem,
        },
        StatusCode = problem.Status,
    }.ExecuteResultAsync(new ActionContext(context, new RouteData(), new ActionDescriptor()));
}
