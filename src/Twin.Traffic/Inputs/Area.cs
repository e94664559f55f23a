using System.Text.Json;
using Twin.Traffic.Networks;

namespace Twin.Traffic.Inputs;

/// <summary>All the polygons of a GeoJSON file, less their holes. It covers its own outline.</summary>
internal sealed class Area
{
    // Each polygon is its rings: the outline, then any holes.
    private readonly List<List<Position[]>> polygons = [];

    public Area(SourceFile file)
    {
        using var json = GeoJson.Parse(file);
        foreach (var shape in GeoJson.Shapes(json.RootElement))
        {
            var parts = shape.Type switch
            {
                "Polygon" => [shape.Coordinates],
                "MultiPolygon" => GeoJson.Items(shape.Coordinates),
                _ => [],
            };
            foreach (var part in parts)
                polygons.Add([.. GeoJson.Items(part).Select(ring => Ring(file, ring))]);
        }
        if (Corners.Any())
            return;
        throw file.Refuse("it holds no Polygon or MultiPolygon. Draw the cordon as an area, not as a line or a point.");
    }

    public IEnumerable<Position> Corners => polygons.SelectMany(rings => rings).SelectMany(ring => ring);

    public bool Covers(Position point) => polygons.Exists(rings => Covers(rings, point));

    private static Position[] Ring(SourceFile file, JsonElement ring)
    {
        var corners = GeoJson.Items(ring).Select(GeoJson.Point).ToList();
        return corners.Count >= 3 && !corners.Contains(null)
            ? [.. corners.OfType<Position>()]
            : throw file.Refuse(
                "a polygon has a ring that is not a list of three or more [x, y] positions. Export it again as GeoJSON.");
    }

    /// <summary>Counts the edges that a ray from the point to the east crosses.</summary>
    private static bool Covers(List<Position[]> rings, Position point)
    {
        var inside = false;
        foreach (var ring in rings)
        {
            var from = ring[^1];
            foreach (var to in ring)
            {
                var side = (to.X - from.X) * (point.Y - from.Y) - (to.Y - from.Y) * (point.X - from.X);
                if (side == 0 && (point.X - from.X) * (point.X - to.X) <= 0 && (point.Y - from.Y) * (point.Y - to.Y) <= 0)
                    return true;
                if (from.Y > point.Y != to.Y > point.Y && side > 0 == to.Y > from.Y)
                    inside = !inside;
                from = to;
            }
        }
        return inside;
    }
}
