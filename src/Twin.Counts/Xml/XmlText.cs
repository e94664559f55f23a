using System.Xml.Linq;

namespace Twin.Counts.Xml;

internal static class XmlText
{
    /// <summary>The text of the first element of this name at any depth; null if there is none.</summary>
    public static string? Text(this XElement parent, string name) => parent.Descendants(name).FirstOrDefault()?.Text();

    public static string Text(this XElement element) => element.HasElements ? "" : element.Value.Trim();
}
