using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Twin.Application.History;
using Twin.Pricing.Campaigns;
using Twin.Pricing.Commands;
using Twin.Web.Access;
using Twin.Web.Pages.Shared;

namespace Twin.Web.Pages.Commands;

[Authorize(Permission.Operate)]
internal sealed class DiscardPage : CampaignPage
{
    public override PageLink? FieldFor(RemedyArgument argument)
    {
        if (argument is not { Name: Parameter.Events, Value: { } events })
            return base.FieldFor(argument);
        var filled = OperationPage.For(Operation.Discard)!.Link(
            Links, new RemedyArgument(Parameter.File, Field("file")), argument, new(Parameter.Reason, Field("reason")));
        return filled with { Label = $"Choose events {events}" };
    }

    public Task<IActionResult> OnPostAsync() => AttemptAsync(async () =>
    {
        var events = Field("events") is { } text
            ? Parse(text)
            : await SendAsync(new FindImport(Name, Required("file", "the file's name")));
        return await RecordAsync(
            () => new DiscardCounts(events.First, events.Last, Required("reason", "a reason")), then: Links.To("upload"));
    });

    private static EventSpan Parse(string text) =>
        text.Split('-') is [var from, var to] && long.TryParse(from, out var first) && long.TryParse(to, out var last)
            ? new EventSpan(first, last)
            : throw new InputException("Write the events like 12-14.");
}
