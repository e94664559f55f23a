using System.Reflection.PortableExecutable;
using PdfSharp.Fonts;
using Twin.Reports.Embedded;

namespace Twin.Reports.Rendering.Pdf;

/// <summary>
/// Gives PDFsharp the typeface Inter (SIL Open Font License) out of its NuGet package, so that no system font is needed.
/// </summary>
internal sealed class InterFont : IFontResolver
{
    public const string Family = "Inter";

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
        new(bold ? "Inter-SemiBold" : "Inter-Regular");

    /// <summary>The package's assembly has one resource: an index of paths, offsets and lengths, and then the files.</summary>
    public byte[] GetFont(string faceName)
    {
        using var assembly = new PEReader(Resources.Open("inter"));
        var resources = assembly.PEHeaders.CorHeader!.ResourcesDirectory;
        var bytes = assembly.GetSectionData(resources.RelativeVirtualAddress)
            .GetContent(sizeof(int), resources.Size - sizeof(int)).ToArray();
        using var index = new BinaryReader(new MemoryStream(bytes));
        var (firstFile, _, files) = (sizeof(int) + index.ReadInt32(), index.ReadInt32(), index.ReadInt32());
        while (files-- > 0)
        {
            var (path, offset, length) = (index.ReadString(), index.ReadInt32(), index.ReadInt32());
            if (path == $"/Assets/{faceName}.ttf")
                return bytes.AsSpan(firstFile + offset, length).ToArray();
        }
        throw new InvalidOperationException($"The font package does not hold {faceName}.ttf.");
    }
}
