using Twin.Pricing.Readings;

namespace Twin.Counts.Sources;

/// <param name="Offset">Seconds ahead of UTC, where the file's stamp says.</param>
internal readonly record struct WrittenReading(Reading Reading, int? Offset);

/// <summary>One format's reader, once the file's layout is known.</summary>
internal interface IReadingSource
{
    IEnumerable<WrittenReading> Read();
}
