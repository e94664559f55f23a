using System.Globalization;
using Twin.Pricing.Schemes;
using Twin.Traffic.Networks;

namespace Twin.Traffic.Inputs;

/// <summary>Reads a GMNS link table, or any table with like columns.</summary>
internal sealed class LinkTable
{
    private const double UsualAlpha = 0.15;
    private const double UsualBeta = 4;

    private static readonly string[] FromNames = ["from_node_id", "from_node", "init_node", "a_node", "from"];
    private static readonly string[] CarUses = ["all", "auto", "a", "car", "cars", "sov", "drive", "motor_vehicle"];

    private readonly SourceFile file;
    private readonly Table table;
    private readonly TwinSettings settings;
    private readonly int id, from, to, time, length, speed, capacity, wholeCapacity, lanes, alpha, beta;
    private readonly int directed, flag, uses, toll;
    private readonly List<double> derivedHours = [];

    private LinkTable(SourceFile file, Table table, TwinSettings settings)
    {
        (this.file, this.table, this.settings) = (file, table, settings);
        id = table.Find("link_id", "id", "link");
        from = table.Require(FromNames);
        to = table.Require("to_node_id", "to_node", "term_node", "b_node", "to");
        time = table.Find("free_flow_time", "vdf_fftt1", "vdf_fftt", "fftt");
        length = table.Find("length");
        speed = table.Find("free_speed", "speed");
        wholeCapacity = table.Find("vdf_cap1", "vdf_cap");
        capacity = wholeCapacity < 0 ? table.Require("capacity") : table.Find("capacity");
        lanes = table.Find("lanes");
        alpha = table.Find("alpha", "vdf_alpha1", "vdf_alpha", "b");
        beta = table.Find("beta", "vdf_beta1", "vdf_beta", "power");
        directed = table.Find("directed");
        flag = directed < 0 ? table.Find("dir_flag") : -1;
        uses = table.Find("allowed_uses");
        toll = table.Find("toll");
        if (time < 0 && (length < 0 || speed < 0))
        {
            file.Fault(
                table.HeaderLine, "the header has neither free_flow_time nor both length and free_speed. Add one or the other.");
        }
        table.ExpectNumbers(time, length, speed, capacity, wholeCapacity, alpha, beta);
    }

    public static void Read(SourceFile file, NetworkBuilder network, TwinSettings settings)
    {
        using var table = new Table(file, FromNames,
            "A network is a TNTP file, or a table with link_id, from_node_id, to_node_id, free_flow_time and capacity.");
        new LinkTable(file, table, settings).ReadRows(network);
    }

    private void ReadRows(NetworkBuilder network)
    {
        var lineOfId = new Dictionary<string, int>();
        var flagged = new List<string>();
        int rows = 0, tolled = 0;
        while (table.Read())
        {
            var road = ReadRoad(network, ++rows);
            Road[] roads =
                IsTwoWay() ? [road, road with { Id = road.Id + ":reverse", Tail = road.Head, Head = road.Tail }] : [road];
            network.Roads.AddRange(roads);
            foreach (var added in roads.Where(added => added.Id != "" && !lineOfId.TryAdd(added.Id, table.Line)).Take(1))
            {
                file.Fault(
                    table.Line, $"link {UserText.Quote(added.Id)} is on line {lineOfId[added.Id]} too. Give each its own id.");
            }
            tolled += LinkChecks.IsToll(table[toll]) ? 1 : 0;
            if (table.Id(flag) is not ("" or "1"))
                flagged.Add(road.Id);
        }
        if (flagged.Count > 0)
        {
            file.Warn("dir_flag_not_used", "links whose dir_flag is not 1 are still read as one-way, from from_node_id: " +
                $"{Prose.List(flagged, SourceFile.MostNamed)}. Mark two-way links with false in a column named directed.");
        }
        LinkChecks.WarnOfTolls(file, tolled);
        if (network.Roads.Where(road => road.Closed).Select(road => road.Id).ToList() is [_, ..] closed)
        {
            file.Warn("closed_links",
                $"links without a lane or an allowed use for cars carry no traffic: {Prose.List(closed, SourceFile.MostNamed)}.");
        }
        derivedHours.Sort();
        if (settings.LengthUnit is null && derivedHours.Count > 0
            && derivedHours[derivedHours.Count / 2] is > 0.5 and var typical)
        {
            throw file.Refuse(
                $"length divided by free_speed makes a typical link take {typical:G3} hours, so the two seem to be in " +
                "different units. Give twin.length_unit and twin.speed_unit, such as metres and kph.");
        }
    }

    private Road ReadRoad(NetworkBuilder network, int row)
    {
        var name = id < 0 ? row.ToString(CultureInfo.InvariantCulture) : table.RequireId(id);
        var (tail, head) = (network.Node(table.RequireId(from)), network.Node(table.RequireId(to)));
        var distance = table.OptionalAmount(length);
        var laneCount = table.OptionalAmount(lanes);
        var whole = table.OptionalAmount(wholeCapacity);
        if (!AllowsCars() || (laneCount == 0 && whole is null or 0))
            return new Road(name, tail, head, 0, 0, 0, 0, distance ?? 0) { Closed = true };
        return LinkChecks.Checked(file, table.Line, new Road(
            name, tail, head, FreeTime(distance), whole ?? (table.OptionalAmount(capacity) ?? 0) * (laneCount ?? 1),
            table.OptionalAmount(alpha) ?? UsualAlpha, table.OptionalAmount(beta) ?? UsualBeta, distance ?? 0));
    }

    private double FreeTime(double? distance)
    {
        if (table.OptionalAmount(time) is { } given)
            return given;
        if (distance is null || table.OptionalAmount(speed) is not (> 1e-9 and var perHour))
        {
            file.Fault(table.Line, "the link has no free-flow time. Give one, or a length and a free_speed above zero.");
            return 0;
        }
        const double Mile = 1609.344;
        var metresPerLength = settings.LengthUnit switch
        {
            LengthUnit.Metres => 1,
            LengthUnit.Feet => 0.3048,
            LengthUnit.Miles => Mile,
            _ => 1000,
        };
        var hours = distance.Value / perHour * (metresPerLength / (settings.SpeedUnit == SpeedUnit.Mph ? Mile : 1000));
        derivedHours.Add(hours);
        return hours * settings.TimeUnit.PerHour();
    }

    private bool AllowsCars() => table[uses].IsEmpty
        || table[uses].ToString().ToLowerInvariant().Split([',', ';', '|', ' ']).Any(CarUses.Contains);

    private bool IsTwoWay()
    {
        var written = table.Id(directed).ToLowerInvariant();
        if (written is not ("" or "1" or "true" or "yes" or "0" or "false" or "no"))
            file.Fault(table.Line, $"directed is {UserText.Quote(table[directed])}. Give true or false.");
        return written is "0" or "false" or "no";
    }
}
