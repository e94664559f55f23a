using Twin.Counts.Sources;
using Twin.Counts.Tables;

namespace Twin.Counts.Json;

/// <summary>Tells Twin's own message, FIWARE entities and a plain table apart.</summary>
internal static class JsonSources
{
    public static IReadingSource Open(ReadContext context)
    {
        var shape = JsonShape.Survey(context);
        if (shape.HasNextPage)
            context.Report.Warn("more_pages", "The file is one page of several. Fetch and load the next page too.");
        if (shape.SimilarList is { } other && shape.ListPath != "/readings")
        {
            throw context.Fault($"it holds several lists of the same kind, such as {UserText.Quote(shape.ListPath)} and "
                + $"{UserText.Quote(other)}. Flatten it to one list, with a site and a time in each item.");
        }
        var keys = new JsonKeys();
        bool isFiware = false, hasArrays = false;
        using (var rows = new JsonRows(context, shape, keys, []))
        {
            for (int known = 0, type = -1; rows.ReadAny(); known = keys.Names.Count)
            {
                type = known == keys.Names.Count ? type : keys.Find("type");
                isFiware |= FiwareSource.IsFlowType(rows[type]);
                hasArrays |= rows.Record.IsArray;
            }
        }
        if (isFiware)
            return new FiwareSource(context, shape, keys);
        if (shape.ListPath == "/readings" && (keys.Find("start") >= 0 || keys.Find("end") >= 0 || keys.Names.Count < 3))
            return new MessageSource(context, shape, keys);
        if (shape.ListPath is null && keys.Names.Count < 3 && keys.Find("count") < 0)
            throw context.Fault($"it holds no list of readings. Send {MessageSource.Example}, or a table as a list of objects.");
        if (shape.NestsLists)
            throw context.Fault(
                "its items hold lists of their own. Flatten it to one list, with a site and a time in each item.");
        context.Report.Format = "JSON table";
        List<string> header = [.. hasArrays ? shape.Columns : keys.Names];
        return new TableSource(context, TableSample.Take(context, () => new JsonRows(context, shape, keys, header)));
    }
}
