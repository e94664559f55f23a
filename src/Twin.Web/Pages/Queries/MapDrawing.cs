using Twin.Application.Browsing;
using Twin.Traffic.Networks;

namespace Twin.Web.Pages.Queries;

/// <summary>The links whose flow changes by about as much, as one SVG path.</summary>
internal sealed record MapLayer(string Class, string Label, string Path);

/// <param name="Outline">The points of a polygon through its entries.</param>
/// <param name="Centre">Where its number stands.</param>
internal sealed record MapCordon(
    int Number, string Outline, Position Centre, IReadOnlyList<(LinkFlow Flow, Position At)> Entries);

/// <summary>A twin's links laid out in a box <see cref="Width"/> wide.</summary>
/// <param name="Layers">From the largest fall to the largest rise.</param>
/// <param name="Unplaced">Links that lack coordinates at one end or both.</param>
internal sealed record MapDrawing(int Height, IReadOnlyList<MapLayer> Layers, IReadOnlyList<MapCordon> Cordons, int Unplaced)
{
    public const int Width = 800;

    private const double Margin = 24;

    // The two directions of a road are drawn side by side.
    private const double Offset = 1.6;

    private const double NumberSpacing = 44;

    /// <returns>Null if no link has a length on the ground.</returns>
    public static MapDrawing? Of(FlowMap map)
    {
        var placed = map.Links.Where(flow => flow.Link is { Start: not null, End: not null }).ToList();
        if (!placed.Exists(flow => flow.Link.Start != flow.Link.End))
            return null;
        var (project, height) = Fit([.. placed.SelectMany(flow => new[] { flow.Link.Start!.Value, flow.Link.End!.Value })]);

        var step = RoundDown(Math.Max(placed.Max(flow => Math.Abs(flow.Change)) / 10, 1));
        var (small, large) = ($"{step:N0} to {4 * step:N0}", $"{4 * step:N0} or more");
        var byLevel = placed.ToLookup(
            flow => Math.Sign(flow.Change) * (Math.Abs(flow.Change) / step) switch { < 1 => 0, < 4 => 1, _ => 2 });
        MapLayer Layer(int level, string name, string label) => new(name, label, string.Concat(byLevel[level].Select(flow =>
        {
            var (start, end) = Ends(flow);
            return $"M{start.X:0.#} {start.Y:0.#}L{end.X:0.#} {end.Y:0.#}";
        })));

        var cordons = new List<MapCordon>();
        foreach (var (at, cordon) in map.Cordons.Index())
        {
            var ids = cordon.Entries.ToHashSet();
            var entries = placed.Where(flow => ids.Contains(flow.Link.Id)).Select(flow => (Flow: flow, At: Middle(Ends(flow))))
                .ToList();
            if (entries.Count > 0)
                cordons.Add(Outline(at + 1, entries, cordons));
        }
        MapLayer[] layers =
        [
            Layer(-2, "fall large", $"Falls by {large}"), Layer(-1, "fall", $"Falls by {small}"),
            Layer(0, "steady", $"Changes by less than {step:N0}"),
            Layer(1, "rise", $"Rises by {small}"), Layer(2, "rise large", $"Rises by {large}"),
        ];
        return new MapDrawing(height, layers, cordons, map.Links.Count - placed.Count);

        (Position Start, Position End) Ends(LinkFlow flow)
        {
            var (start, end) = (project(flow.Link.Start!.Value), project(flow.Link.End!.Value));
            var length = Math.Max(double.Hypot(end.X - start.X, end.Y - start.Y), 1e-9);
            var (x, y) = (Offset * (start.Y - end.Y) / length, Offset * (end.X - start.X) / length);
            return (new Position(start.X + x, start.Y + y), new Position(end.X + x, end.Y + y));
        }
    }

    private static Position Middle((Position Start, Position End) ends) =>
        new((ends.Start.X + ends.End.X) / 2, (ends.Start.Y + ends.End.Y) / 2);

    private static MapCordon Outline(int number, List<(LinkFlow Flow, Position At)> entries, List<MapCordon> earlier)
    {
        var centre = new Position(entries.Average(entry => entry.At.X), entries.Average(entry => entry.At.Y));
        var around = entries.Select(entry => entry.At).OrderBy(at => Math.Atan2(at.Y - centre.Y, at.X - centre.X)).ToList();
        // Rings share their centre, so the number of a later one moves out to its line.
        var free = around.Prepend(centre).FirstOrDefault(
            at => earlier.TrueForAll(other => double.Hypot(other.Centre.X - at.X, other.Centre.Y - at.Y) >= NumberSpacing),
            centre);
        return new MapCordon(number, string.Join(' ', around.Select(at => $"{at.X:0.#},{at.Y:0.#}")), free, entries);
    }

    private static (Func<Position, Position> Project, int Height) Fit(List<Position> points)
    {
        var (west, east) = (points.Min(point => point.X), points.Max(point => point.X));
        var (south, north) = (points.Min(point => point.Y), points.Max(point => point.Y));
        // A degree of longitude shrinks toward the poles. No city spans two degrees, and few drawings span fewer units.
        var isDegrees = west >= -180 && east <= 180 && south > -85 && north < 85 && east - west < 2 && north - south < 2;
        var squeeze = isDegrees ? Math.Cos(double.DegreesToRadians((south + north) / 2)) : 1;
        var scale = (Width - 2 * Margin) / Math.Max((east - west) * squeeze, north - south);
        return (
            point => new Position(
                Width / 2.0 + (point.X - (west + east) / 2) * squeeze * scale, Margin + (north - point.Y) * scale),
            (int)Math.Ceiling(2 * Margin + (north - south) * scale));
    }

    /// <summary>To 1, 2 or 5 times a power of ten.</summary>
    private static double RoundDown(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power * (value / power) switch { >= 5 => 5, >= 2 => 2, _ => 1 };
    }
}
