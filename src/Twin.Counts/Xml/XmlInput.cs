using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Twin.Counts.Sources;
using Twin.Files;

namespace Twin.Counts.Xml;

/// <summary>Streams an XML file a record at a time. It expands no entity, fetches nothing, and bounds each record.</summary>
internal sealed partial class XmlInput : IDisposable, IPlace
{
    private const int MostAttributes = 64;

    private readonly ReadContext context;
    private readonly TextInput text;
    private readonly MeteredText metered;
    private readonly bool mentionsDoctype;
    private XmlReader? reader;
    private int line = 1;

    public XmlInput(ReadContext context)
    {
        this.context = context;
        text = context.OpenText();
        var declared = DeclaredCodePage().Match(text.Ahead[..Math.Min(text.Ahead.Length, 200)].ToString());
        if (context.Options.Encoding is null && declared.Success && text.EncodingName is "utf-8" or "windows-1252")
        {
            text.Dispose();
            text = new TextInput(context.Open(), context.Name, declared.Groups[1].Value);
        }
        while (text.Peek() is >= 0 and var first && char.IsWhiteSpace((char)first))
            text.Read();
        mentionsDoctype = text.Ahead.Contains("<!DOCTYPE", StringComparison.OrdinalIgnoreCase);
        metered = new MeteredText(this);
    }

    /// <summary>The line on which the last record starts.</summary>
    public string Place => $"line {line}";

    public static IReadingSource OpenSource(ReadContext context)
    {
        using var input = new XmlInput(context);
        string? root = null;
        for (var elements = 0; elements < 200 && input.MoveToElement(); elements++)
        {
            var name = input.reader!.LocalName;
            root ??= name;
            if (name is "d2LogicalModel" or "payloadPublication")
                return new DatexSource(context);
            if (root == "detector")
                return new SumoSource(context);
            if (input.reader.NamespaceURI.Contains("datex2.eu/schema/3", StringComparison.Ordinal))
                throw context.Fault("it is DATEX II version 3. Twin reads version 2; ask for that, or for a table.");
        }
        throw context.Fault(
            $"it is XML that starts with {UserText.Quote(root)}, not DATEX II v2 measured data or SUMO e1 detector output. "
            + "Check that it is the right file.");
    }

    /// <summary>Each element with one of these local names, whole.</summary>
    public IEnumerable<XElement> Records(params string[] names)
    {
        while (MoveToElement())
        {
            if (names.Contains(reader!.LocalName))
            {
                line = ((IXmlLineInfo)reader).LineNumber;
                yield return Guarded(ReadElement);
            }
        }
    }

    public void Dispose()
    {
        context.NoteEncoding(text);
        reader?.Dispose();
        metered.Dispose();
        text.Dispose();
    }

    [GeneratedRegex("""^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex DeclaredCodePage();

    private bool MoveToElement() => Guarded(() =>
    {
        reader ??= XmlReader.Create(metered, new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreWhitespace = true,
        });
        metered.Restart();
        while (Advance())
        {
            if (reader.NodeType == XmlNodeType.Element)
                return true;
        }
        return false;
    });

    /// <summary>
    /// The element at the reader, without namespaces. XElement.Load has no limit on depth, and slows with its square.
    /// </summary>
    private XElement ReadElement()
    {
        var element = new XElement(reader!.LocalName);
        var isEmpty = reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            if (reader.Prefix != "xmlns" && reader.LocalName != "xmlns" && element.Attributes().Count() < MostAttributes)
                element.SetAttributeValue(reader.LocalName, reader.Value);
        }
        while (!isEmpty && Advance() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType is XmlNodeType.Element or XmlNodeType.Text or XmlNodeType.CDATA)
                element.Add(reader.NodeType == XmlNodeType.Element ? ReadElement() : new XText(reader.Value));
        }
        return element;
    }

    private bool Advance() => reader!.Depth < CountLimits.Depth
        ? reader.Read()
        : throw context.Fault(
            $"its XML is nested deeper than the limit of {CountLimits.Depth}. Check that it is the right file.");

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (XmlException e) when (e.LineNumber == 0 && mentionsDoctype)
        {
            // The reader gives a position with a fault of syntax, and none when it refuses a DOCTYPE.
            throw context.Fault("it has a DOCTYPE, whose XML entities Twin never expands. Remove the DOCTYPE.", e);
        }
        catch (Exception e) when (e is XmlException or ArgumentException or InvalidOperationException)
        {
            var place = e is XmlException { LineNumber: > 0 } at ? $"line {at.LineNumber}, character {at.LinePosition}" : Place;
            throw context.Fault(
                place, "this is not well-formed XML, or it is cut short. Fetch the file again, or correct it.", e);
        }
    }

    private sealed class MeteredText(XmlInput input) : TextReader
    {
        private long used;

        public void Restart() => used = 0;

        public override int Read(char[] buffer, int index, int count)
        {
            var length = input.text.Read(buffer, index, count);
            return (used += length) <= CountLimits.RecordLength
                ? length
                : throw input.context.Fault(
                    input.Place,
                    $"an XML element here or below is longer than the limit of {InputFile.Size(CountLimits.RecordLength)}. "
                    + "Remove it.");
        }
    }
}
