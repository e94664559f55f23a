using System.Text.RegularExpressions;
using Twin.Pricing.Events;

namespace Twin.Audit.Bundles;

/// <summary>The names and limits of a bundle's parts.</summary>
internal static partial class BundleLayout
{
    public const string Events = EventLine.FileName;
    public const string Checkpoint = "checkpoint";
    public const string Leaves = "leaves";
    public const string Key = "key";
    public const string Inputs = "inputs/";

    public const long MostFileBytes = 4L << 30;
    public const long MostUnpackedBytes = 16L << 30;
    public const int MostLineBytes = 64 << 20;
    public const int MostInputBytes = 1 << 30;
    public const int MostEntries = 10_000;
    public const int MostEvents = 20_000_000;

    /// <summary>Beyond <see cref="AnyRatioBytes"/>, real events never pack this tightly, and a zip bomb does.</summary>
    public const int MostRatio = 200;

    public const long AnyRatioBytes = 256 << 20;

    private const int LongestName = 100;

    /// <summary>Names that unpack safely anywhere, by hash: no folders, no devices, and none that differ only in case.</summary>
    public static Dictionary<string, string> InputNames(IEnumerable<InputHash> inputs)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return inputs.DistinctBy(input => input.Sha256).ToDictionary(input => input.Sha256, input =>
        {
            var name = Unsafe().Replace(input.Path[(input.Path.LastIndexOfAny(['/', '\\']) + 1)..], "_");
            name = name[Math.Max(0, name.Length - LongestName)..].Trim('.');
            var unique = name == "" || Device().IsMatch(name) ? $"file-{name}" : name;
            for (var copy = 2; !taken.Add(unique); copy++)
                unique = $"{copy}-{name}";
            return Inputs + unique;
        });
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}._-]")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"^(con|prn|aux|nul|com\d|lpt\d)(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
