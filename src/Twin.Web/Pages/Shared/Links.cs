using NodaTime;

namespace Twin.Web.Pages.Shared;

internal sealed record PageLink(string Label, string Href);

/// <summary>The addresses of a campaign's pages.</summary>
internal readonly record struct Links(string Campaign)
{
    public string Overview => $"/campaigns/{Uri.EscapeDataString(Campaign)}";

    public string Events => $"{Overview}/events";

    public string To(string page) => $"{Overview}/{page}";

    public string Trial(int number) => To($"trials/{number}");

    public string Event(long index) => To($"replay?event={index}");

    public string Quality(LocalDate through) => To($"quality?through={through.Iso()}");

    public string Day(LocalDate date, string? site = null) =>
        To($"days/{date.Iso()}") + (site is null ? "" : $"?site={Uri.EscapeDataString(site)}");
}
