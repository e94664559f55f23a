using System.Text.Json;
using Twin.Counts.Rows;
using Twin.Counts.Sources;

namespace Twin.Counts.Json;

/// <summary>A JSON file's records as the rows of a table, after a header if one is given.</summary>
internal sealed class JsonRows : RowReader
{
    private readonly ReadContext context;
    private readonly JsonShape shape;
    private readonly JsonTokens tokens;
    private readonly IEnumerator<JsonTokens> records;
    private readonly IReadOnlyList<string> header;
    private long item;

    public JsonRows(ReadContext context, JsonShape shape, JsonKeys keys, IReadOnlyList<string> header)
    {
        (this.context, this.shape, this.header) = (context, shape, header);
        tokens = new JsonTokens(context);
        records = shape.Records(tokens).GetEnumerator();
        Record = new JsonRecord(context, keys);
        item = header.Count > 0 ? -2 : -1;
    }

    public JsonRecord Record { get; }

    public override int Count => item < 0 ? header.Count : Record.Count;

    public override string Place => item < 0 ? "its keys" : $"{ListName}[{item}]";

    public override bool StartsWithHeader => header.Count > 0;

    private string ListName =>
        shape.ListPath?.TrimStart('/').Replace('/', '.') is { Length: > 0 } list ? UserText.Printable(list) : "items";

    public override ReadOnlySpan<char> this[int column] => item >= 0 ? Record[column] : header.ElementAtOrDefault(column);

    public override bool IsTypedNumber(int column) => item >= 0 && Record.TypeOf(column) == JsonTokenType.Number;

    public override bool Read()
    {
        while (ReadAny())
        {
            if (Count > 0)
                return true;
        }
        return false;
    }

    /// <summary>Stops at empty records too.</summary>
    public bool ReadAny()
    {
        if (++item < 0)
            return true;
        if (!records.MoveNext())
            return false;
        Record.Read(tokens);
        return Record.RepeatedKey is { } key
            ? throw context.Fault(Place, $"the key {UserText.Quote(key)} is given twice. Keep one.")
            : true;
    }

    public override void Dispose()
    {
        records.Dispose();
        tokens.Dispose();
    }
}
