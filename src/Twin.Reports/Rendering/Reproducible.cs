using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Twin.Reports.Rendering;

/// <summary>
/// Replaces the random names and clock times that libraries put in a file, so that the same report has the same hash.
/// </summary>
internal static partial class Reproducible
{
    private static readonly DateTimeOffset ZipEpoch = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static byte[] Workbook(Stream saved)
    {
        using var source = new ZipArchive(saved, ZipArchiveMode.Read, leaveOpen: true);
        using var result = new MemoryStream();
        using (var target = new ZipArchive(result, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in source.Entries)
            {
                var copy = target.CreateEntry(PropertiesPart().Replace(entry.FullName, "core.psmdcp"));
                copy.LastWriteTime = ZipEpoch;
                using var from = entry.Open();
                using var to = copy.Open();
                if (entry.FullName != "_rels/.rels")
                {
                    from.CopyTo(to);
                    continue;
                }

                // Nothing refers to the package's own relationships by id.
                using var reader = new StreamReader(from);
                var (text, number) = (PropertiesPart().Replace(reader.ReadToEnd(), "core.psmdcp"), 0);
                to.Write(Encoding.UTF8.GetBytes(RelationshipId().Replace(text, _ => $" Id=\"rId{++number}\"")));
            }
        }
        return result.ToArray();
    }

    /// <summary>Each replacement keeps its length, since a PDF indexes its objects by their offsets.</summary>
    /// <param name="id">The document's own, as 36 characters.</param>
    public static byte[] Pdf(byte[] saved, string id)
    {
        var tags = new List<string>();
        var text = SubsetTag().Replace(Encoding.Latin1.GetString(saved), tag =>
        {
            if (!tags.Contains(tag.Value))
                tags.Add(tag.Value);
            return $"TWINA{(char)('A' + tags.IndexOf(tag.Value))}";
        });
        return Encoding.Latin1.GetBytes(MetadataId().Replace(text, id));
    }

    [GeneratedRegex(@"[0-9a-f]{32}\.psmdcp")]
    private static partial Regex PropertiesPart();

    [GeneratedRegex(" Id=\"[^\"]+\"")]
    private static partial Regex RelationshipId();

    [GeneratedRegex(@"(?<=/)[A-Z]{6}(?=\+Inter)")]
    private static partial Regex SubsetTag();

    [GeneratedRegex("(?<=ID>uuid:)[0-9a-f-]{36}")]
    private static partial Regex MetadataId();
}
