using System.Globalization;
using MediatR;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using NodaTime;
using Twin.Application;
using Twin.Application.Store;
using Twin.Web.Errors;

namespace Twin.Web.Pages.Shared;

/// <summary>What every page can do: read its fields, send a request, and show why one was refused.</summary>
internal abstract class ConsolePage : PageModel
{
    /// <summary>Why what was asked could not be done. The layout shows them above the page.</summary>
    public IReadOnlyList<Notice> Faults => Failure?.Notices ?? [];

    public HttpFailure? Failure { get; private set; }

    /// <summary>
    /// Where a script can ask how many events there are, and the answer when this page was made; null if it stands still.
    /// </summary>
    public (string Url, long Events)? Live { get; protected set; }

    /// <summary>What was typed in a field of the form or of the query; null if it is blank.</summary>
    public string? Field(string key) =>
        (Request.HasFormContentType ? Request.Form[key] : Request.Query[key]).FirstOrDefault()?.Trim() is { Length: > 0 } text
            ? text
            : null;

    /// <summary>Where this page's own form takes what a remedy asks for; null if it does not.</summary>
    public virtual PageLink? FieldFor(RemedyArgument argument) =>
        argument.Name == Parameter.Reason ? new PageLink("Reason", "#reason") : null;

    public override Task OnPageHandlerSelectionAsync(PageHandlerSelectedContext context)
    {
        // For the partial views, which see only their own models.
        HttpContext.Features.Set(this);
        return base.OnPageHandlerSelectionAsync(context);
    }

    protected Task<T> SendAsync<T>(IRequest<T> request) =>
        HttpContext.RequestServices.GetRequiredService<ISender>().Send(request, HttpContext.RequestAborted);

    protected string Required(string key, string what) => Field(key) ?? throw new InputException($"Give {what}.");

    protected LocalDate? DateField(string key) => Field(key) is { } text ? ParseDate(text) : null;

    protected int? NumberField(string key)
    {
        if (Field(key) is not { } text)
            return null;
        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new InputException($"{key}: {UserText.Quote(text)} is no whole number.");
    }

    protected static LocalDate ParseDate(string text) =>
        IsoText.Date(text) ?? throw new InputException($"{UserText.Quote(text)} is no date. Write it like 2027-03-01.");

    /// <summary>If the work is refused, shows the page again with the reason and with what was typed.</summary>
    protected async Task<IActionResult> AttemptAsync(Func<Task<IActionResult>> work)
    {
        try
        {
            return await work();
        }
        catch (TwinException fault)
            when (fault is InputException or RefusalException or NotFoundException or StaleCampaignException)
        {
            return Refuse(HttpFailure.Of(fault));
        }
    }

    protected IActionResult Refuse(int status, string text) => Refuse(new HttpFailure(status, text));

    private PageResult Refuse(HttpFailure failure)
    {
        Failure = failure;
        Response.StatusCode = failure.Status;
        return Page();
    }
}
