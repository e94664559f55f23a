using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Twin.Application;
using Twin.Web.Advice;
using Twin.Web.Errors;
using Twin.Web.Pages.Shared;
using Twin.Web.Settings;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Twin.Web.Pages.Setup;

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
            context.Response.Headers.Remove("Content-Disposition");
            await ShowAsync(context, HttpFailure.Logged(failure, log));
        }
    }

    private static HttpFailure Unexplained(HttpContext context)
    {
        var limits = context.RequestServices.GetRequiredService<ServerSettings>().Limits;
        var status = context.Request.ContentLength > limits.BodyBytes ? Status413PayloadTooLarge : context.Response.StatusCode;
        var import = context.RequestServices.GetRequiredService<TwinOptions>()
            .Command(Operation.Import, null, Parameter.CountFile);
        return new HttpFailure(status, status switch
        {
            Status400BadRequest =>
                "The form has expired, or did not come from this console. Nothing was stored. Open its page again.",
            Status403Forbidden => "Your role does not allow this, or does not reach this campaign. Ask the server's operator.",
            Status413PayloadTooLarge =>
                $"This server takes {limits.BodyMegabytes} MB at a time. Send smaller files, or use the command line: {import}",
            _ => "There is no such page. Check the address, or start from the list of campaigns.",
        });
    }

    private static Task ShowAsync(HttpContext context, HttpFailure failure)
    {
        // The page that failed is not shown, so no remedy may lead to its fields.
        context.Features.Set<ConsolePage>(null);
        var view = new ViewResult
        {
            ViewName = "/Pages/Shared/_Problem.cshtml",
            ViewData = new ViewDataDictionary<HttpFailure>(new EmptyModelMetadataProvider(), new ModelStateDictionary())
            {
                Model = failure,
            },
            StatusCode = failure.Status,
        };
        return view.ExecuteResultAsync(new ActionContext(context, new RouteData(), new ActionDescriptor()));
    }
}
