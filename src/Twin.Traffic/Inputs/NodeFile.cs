using Twin.Traffic.Networks;

namespace Twin.Traffic.Inputs;

/// <summary>
/// Reads where the nodes are, and their zones if given, from a TNTP node file, a GMNS node table or GeoJSON points.
/// </summary>
internal sealed class NodeFile(SourceFile file, NetworkBuilder network)
{
    private static readonly string[] IdNames = ["node_id", "node", "id"];

    private readonly HashSet<string> seen = [];

    public void Read()
    {
        if (file.IsJson)
            ReadPoints();
        else if (IsTntp())
            ReadTntp();
        else
            ReadTable();
        file.ThrowIfFaulty();
        if (!network.Roads.Any(road => seen.Contains(network.NodeIds[road.Tail]) || seen.Contains(network.NodeIds[road.Head])))
            throw file.Refuse("none of its nodes is in the network. Check that the two files belong together.");
        if (network.NodeIds.Where(node => !seen.Contains(node)).ToList() is [_, ..] unlisted)
            file.Warn("unlisted_nodes", $"links use nodes that it does not list: {Prose.List(unlisted, SourceFile.MostNamed)}.");

        // A zone's trips use its centroids if it has any, and of several, the one that bears its id.
        foreach (var (zone, members) in network.Zones)
        {
            if (members.Exists(network.Centroids.Contains))
                members.RemoveAll(node => !network.Centroids.Contains(node));
            if (members.Exists(node => network.Centroids.Contains(node) && network.NodeIds[node] == zone))
                members.RemoveAll(node => network.NodeIds[node] != zone);
        }
    }

    /// <summary>
    /// Whether the first row is three values set apart by white space: a node and its coordinates, or their names.
    /// </summary>
    private bool IsTntp()
    {
        foreach (var line in file.Text.AsSpan().EnumerateLines())
        {
            if (line.Trim() is { IsEmpty: false } row)
            {
                return row is ['~' or '<', ..] || (TntpText.Fields(row.ToString()) is [var node, _, _] && !row.Contains(',')
                    && (TntpText.NodeNumber(node) is not null || node.Equals("node", StringComparison.OrdinalIgnoreCase)));
            }
        }
        return false;
    }

    private void ReadTntp()
    {
        var text = new TntpText(file);
        foreach (var (line, row) in text.Rows)
        {
            if (TntpText.Fields(row) is not [var node, var x, var y, ..])
                file.Fault(line, "the row is too short. Give a node's number, its X and its Y.");
            else if (text.NodeId(line, node) is { } id)
                Add($"line {line}", id, new Position(file.Number(line, x, "X"), file.Number(line, y, "Y")));
        }
    }

    private void ReadTable()
    {
        using var table = new Table(file, IdNames,
            "Nodes come in a TNTP node file, as GeoJSON points, or in a table with node_id, x_coord and y_coord.");
        var (id, zone, type) = (table.Require(IdNames), table.Find("zone_id"), table.Find("node_type"));
        var (x, y) = (table.Find("x_coord", "x", "longitude", "lon"), table.Find("y_coord", "y", "latitude", "lat"));
        if ((x < 0 || y < 0) && (zone < 0 || x >= 0 || y >= 0))
            file.Fault(table.HeaderLine, "the header lacks x_coord or y_coord. Add both.");
        table.ExpectNumbers(x, y);
        while (table.Read())
        {
            Position? position = table[x].IsEmpty && table[y].IsEmpty ? null : new Position(table.Number(x), table.Number(y));
            Add($"line {table.Line}", table.RequireId(id), position, table.Id(zone), table[type].ToString());
        }
    }

    private void ReadPoints()
    {
        using var json = GeoJson.Parse(file);
        foreach (var (number, shape) in GeoJson.Shapes(json.RootElement).Index())
        {
            var place = $"feature {number + 1}";
            var id = IdNames.Select(shape.Property).OfType<string>().FirstOrDefault() ?? shape.Id;
            if (id is null)
                file.Fault(place, "it names no node. Give it the property node_id.");
            else if (shape.Type != "Point" || GeoJson.Point(shape.Coordinates) is not { } at)
                file.Fault(place, $"node {UserText.Quote(id)} is not a point. Give it a Point with two numbers.");
            else
                Add(place, id, at, shape.Property("zone_id") ?? "", shape.Property("node_type") ?? "");
        }
    }

    private void Add(string place, string id, Position? position, string zone = "", string type = "")
    {
        if (!seen.Add(id))
        {
            file.Fault(place, $"node {UserText.Quote(id)} is listed twice. Keep one.");
            return;
        }
        var node = network.Node(id);
        if (position is { } at)
            network.Positions[node] = at;
        if (type.Equals("centroid", StringComparison.OrdinalIgnoreCase))
            network.Centroids.Add(node);
        if (zone != "" && !network.Zones.TryAdd(zone, [node]))
            network.Zones[zone].Add(node);
    }
}
