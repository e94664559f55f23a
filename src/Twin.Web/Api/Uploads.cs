using Microsoft.AspNetCore.Http.Features;
using Twin.Files;
using Twin.Files.Schemes;
using Twin.Pricing.Schemes;

namespace Twin.Web.Api;

/// <summary>Files sent with a request. They stay in memory, and their names are only ever labels.</summary>
internal static class Uploads
{
    public const string Multipart = "multipart/form-data";

    private const string SchemePart = "scheme";

    public static TakesBody SchemeBody { get; } = new(null, "application/yaml", "application/json", Multipart);

    public static bool IsMultipart(this HttpRequest request) =>
        request.ContentType?.StartsWith(Multipart, StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>
    /// A scheme as the whole body, or as the part named <c>scheme</c> with the files that it names in the other parts.
    /// </summary>
    /// <returns>Null if the request has no body.</returns>
    public static async Task<SchemePackage?> SchemeAsync(this HttpRequest request)
    {
        if (!request.IsMultipart())
        {
            var body = await request.BytesAsync();
            return body.IsEmpty ? null : Parse(new Upload(SchemePart, "scheme.yaml", body.ToArray()), []);
        }

        var files = await request.FilesAsync();
        return files.FindAll(file => file.Part == SchemePart) is [var scheme]
            ? Parse(scheme, files.FindAll(file => file.Part != SchemePart))
            : throw new InputException("Send one file in the part named scheme, as curl -F scheme=@scheme.yaml does.");
    }

    public static async Task<List<Upload>> FilesAsync(this HttpRequest request)
    {
        IFormCollection form;
        try
        {
            var inMemory = new FormOptions { MemoryBufferThreshold = int.MaxValue, MultipartBodyLengthLimit = int.MaxValue };
            form = await new FormFeature(request, inMemory).ReadFormAsync(request.HttpContext.RequestAborted);
        }
        catch (Exception fault)
            when (fault is InvalidDataException or InvalidOperationException or (IOException and not BadHttpRequestException))
        {
            throw new InputException($"The body is no whole {Multipart}. Send each file as curl -F file=@NAME does.");
        }
        if (form.Keys.FirstOrDefault() is { } field)
            throw new InputException(
                $"The part {UserText.Quote(field)} has no file name. Send files alone, and put options in the query.");

        var files = new List<Upload>();
        foreach (var file in form.Files)
        {
            await using var content = file.OpenReadStream();
            files.Add(new Upload(file.Name, file.FileName, new byte[file.Length], file.ContentType));
            await content.ReadExactlyAsync(files[^1].Content);
        }
        return files;
    }

    private static SchemePackage Parse(Upload scheme, List<Upload> inputs)
    {
        if (inputs.CountBy(input => input.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new InputException(
                $"Two files are named {UserText.Quote(twice)}. Give each the path that the scheme gives it.");
        return SchemeFile.Parse(
            TextInput.Decode(scheme.Content, scheme.Name), scheme.Name,
            inputs.ToDictionary(input => input.Name, input => input.Content), SchemeNeeds.Campaign);
    }
}

internal sealed record Upload(string Part, string Name, byte[] Content, string? ContentType = null)
{
    /// <summary>Its name, fit to be kept and shown.</summary>
    public string Label => UserText.Printable(Name.AsSpan(0, Math.Min(Name.Length, 200)));
}
