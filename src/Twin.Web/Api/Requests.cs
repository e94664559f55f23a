using System.Text.Json;
using System.Text.Json.Serialization;
using NodaTime;
using Twin.Application;
using Twin.Files;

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

    /// <summary>
    /// Whatever its content type, since curl sends a form's unless it is told otherwise. No body is an empty object.
    /// </summary>
    public static async Task<T> JsonAsync<T>(this HttpRequest request)
    {
        var bytes = await request.BytesAsync();
        if (bytes.Length > MostJsonBytes)
            throw new BadHttpRequestException(
                $"This route takes at most {InputFile.Size(MostJsonBytes)}.", StatusCodes.Status413PayloadTooLarge);
        var text = bytes.Span.Trim(" \t\r\n"u8).IsEmpty ? "" : TextInput.Decode(bytes.ToArray(), "The body");
        if (text.AsSpan().Trim(" \t\r\n") is "" or "null")
            text = "{}";
        try
        {
            return JsonSerializer.Deserialize<T>(text, Strict)!;
        }
        catch (JsonException fault)
        {
            throw new InputException(JsonFaults.Describe(fault, text, Strict.GetTypeInfo(typeof(T))));
        }
    }

    /// <summary>A query turns an unescaped plus into a space, so the one before a time's offset is put back.</summary>
    public static string? Moment(string? text) => text is [.. var time, ' ', _, _, ':', _, _] && time.Contains(':')
        ? $"{time}+{text[^5..]}"
        : text;

    public static LocalDate? Date(string? text, string key) => text is null ? null : IsoText.Date(text)
        ?? throw new InputException($"{key}: {UserText.Quote(text)} is no date. Write year, month and day, like 2027-03-01.");

    public static int PageSize(int? limit) => limit is null or (>= 1 and <= LargestPage)
        ? limit ?? 100
        : throw new InputException($"limit must be from 1 to {LargestPage}, but is {limit}.");
}
