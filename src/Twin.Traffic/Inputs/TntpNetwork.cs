using System.Globalization;
using Twin.Traffic.Networks;

namespace Twin.Traffic.Inputs;

/// <summary>Reads a TNTP network file. A link's id is its position in the file, from 1.</summary>
internal static class TntpNetwork
{
    private const int FewestFields = 7;
    private const int TollField = 8;

    public static void Read(SourceFile file, NetworkBuilder network)
    {
        var text = new TntpText(file);
        var rows = text.Rows.Select(row => (row.Line, Fields: TntpText.Fields(row.Text))).ToList();

        // White space sets values apart, so an empty one shows only as a row shorter than the others.
        var usual = rows.Count == 0 ? 0 : rows.CountBy(row => row.Fields.Length).MaxBy(width => width.Value).Key;
        var tolled = 0;
        foreach (var (line, fields) in rows)
        {
            if (fields.Length != Math.Max(usual, FewestFields))
            {
                file.Fault(line, $"the row has {fields.Length} values, not {Math.Max(usual, FewestFields)}. Mend it; " +
                    "a row starts with from, to, capacity, length, free-flow time, B and power.");
            }
            else if ((text.NodeId(line, fields[0]), text.NodeId(line, fields[1])) is ({ } from, { } to))
            {
                network.Roads.Add(LinkChecks.Checked(file, line, new Road(
                    (network.Roads.Count + 1).ToString(CultureInfo.InvariantCulture), network.Node(from), network.Node(to),
                    FreeTime: file.Amount(line, fields[4], "free-flow time"), Capacity: file.Amount(line, fields[2], "capacity"),
                    Alpha: file.Amount(line, fields[5], "B"), Beta: file.Amount(line, fields[6], "power"),
                    Length: file.Amount(line, fields[3], "length"))));
                tolled += fields.Length > TollField && LinkChecks.IsToll(fields[TollField]) ? 1 : 0;
            }
        }

        var firstThrough = text.Metadata("FIRST THRU NODE") ?? 0;
        network.Centroids.UnionWith(
            Enumerable.Range(0, network.NodeIds.Count).Where(node => TntpText.NodeNumber(network.NodeIds[node]) < firstThrough));
        if (text.Metadata("NUMBER OF LINKS") is { } declared && declared != rows.Count)
        {
            throw file.Refuse($"<NUMBER OF LINKS> is {declared}, but the file lists {rows.Count}. " +
                "Check that it is complete, and correct the number.");
        }
        LinkChecks.WarnOfTolls(file, tolled);
    }
}
