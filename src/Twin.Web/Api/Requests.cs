using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using NodaTime;
using Twin.Application;
using Twin.Files;
using Twin.Pricing;
using Twin.Pricing.Errors;
using Twin.Web.Hosting;

namespace Twin.Web.Api;

/// <summary>Reads the parts of a request, and says what is wrong with them.</summary>
internal static class Requests
{
    public const int LargestPage = 1000;

    private const int MostJsonBytes = 4 << 20;

    private static readonly JsonSerializerOptions Strict = new(TwinJson.Options)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectRequiredConstructorParameters = true,
        AllowDuplicateProperties = false,
    };

    /// <summary>The server's limit on a body bounds it.</summary>
    public static async Task<ReadOnlyMemory<byte>> BytesAsync(this HttpRequest request)
    {
        var bytes = new MemoryStream((int)Math.Min(request.ContentLength ?? 0, 1 << 20));
        await request.BodyReader.CopyToAsync(bytes, request.HttpContext.RequestAborted);
        return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
    }

    /// <summary>Whatever its content type, since curl sends a form's unless it is told otherwise. No body is an empty object.</summary>
    public static async Task<T> JsonAsync<T>(this HttpRequest request)
    {
        var bytes = await request.BytesAsync();
        if (bytes.Length > MostJsonBytes)
            throw new BadHttpRequestException($"This route takes at most {InputFile.Size(MostJsonBytes)}.", StatusCodes.Status413PayloadTooLarge);
        try
        {
            var text = bytes.IsEmpty ? "{}" : TextInput.Decode(bytes.ToArray(), "The body");
            return JsonSerializer.Deserialize<T>(text, Strict) ?? JsonSerializer.Deserialize<T>("{}", Strict)!;
        }
        catch (JsonException fault)
        {
            throw new InputException(JsonFaults.Describe(fault));
        }
    }

    /// <summary>A campaign's entity tag is its number of events.</summary>
    public static string EntityTag(long events) => $"\"{events}\"";

    /// <returns>Null if the request sets no condition.</returns>
    public static long? ExpectedEvents(this HttpRequest request)
    {
        var tag = request.Headers.IfMatch.ToString().Trim();

        // A proxy that compresses makes a tag weak.
        var number = (tag.StartsWith("W/", StringComparison.Ordinal) ? tag[2..] : tag).Trim('"');
        return tag is "" or "*" ? null
            : long.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var events) ? events
            : throw new BadHttpRequestException("If-Match is not the campaign's ETag. Send the one that GET gives.", StatusCodes.Status412PreconditionFailed);
    }

    public static LocalDate? Date(string? text, string key) => text is null ? null : IsoText.Date(text)
        ?? throw new InputException($"{key}: {UserText.Quote(text)} is no date. Write year, month and day, like 2027-03-01.");

    public static int PageSize(int? limit) => limit is null or (>= 1 and <= LargestPage)
        ? limit ?? 100
        : throw new InputException($"limit must be from 1 to {LargestPage}, but is {limit}.");
}
