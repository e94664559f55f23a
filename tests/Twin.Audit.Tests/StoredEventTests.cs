using System.Text;
using System.Text.Json;
using NodaTime;
using Twin.Pricing.Events;

namespace Twin.Audit.Tests;

public sealed class StoredEventTests
{
    private static readonly EventMetadata Metadata = new(
        new Actor("Björn", ActorKind.Stated), Instant.FromUtc(2027, 1, 4, 12, 0).PlusTicks(1200), "1.0.0");

    [Fact]
    public void A_leaf_is_the_canonical_form_of_the_whole_event() => Assert.Equal(
        """{"actor":"Björn","actor_kind":"stated","at":"2027-01-04T12:00:00.00012Z","command":{"first_index":2,"name":"x"},"""
        + """ "data":{"a":1.5,"b":0},"index":3,"software":"1.0.0","type":"y"}""".TrimStart(),
        Encoding.UTF8.GetString(
            new StoredEvent(3, "y", Metadata, new Cause("x", 2), """{"b": -0.0, "a": 1.50}"""u8.ToArray()).ToLeaf()));

    [Theory]
    [InlineData("""{"site":"5","class":"","start":"2027-01-04T07:00:00Z","seconds":600,"counts":[312,0,null,0.1,3e9,-0]}""")]
    [InlineData("""{"counts":[],"seconds":1,"start":"2027-01-04T07:00:00.5Z","class":"\u00fc","site":"\"a\""}""")]
    [InlineData("""{"s\u0069te":"5","class":"","start":"2027-01-04T24:00:00Z","seconds":600,"counts":[1],"more":{"site":"6"}}""")]
    [InlineData("""{"site":"5","class":"","start":"2027-01-04T07:00:00Z","counts":[1]}""")]
    [InlineData("""{"site":null,"class":"","start":"2027-01-04T07:00:00Z","seconds":600,"counts":[1]}""")]
    [InlineData("""{"site":"5","class":"","start":"2027-01-04T07:00:00Z","seconds":600,"counts":["1"]}""")]
    [InlineData("""{"site":"5","class":"","start":"2027-02-30T07:00:00Z","seconds":600,"counts":[1]}""")]
    [InlineData("[]")]
    public void The_fast_reader_of_counts_agrees_with_the_serializer(string run)
    {
        var data = Encoding.UTF8.GetBytes($$"""{"source":{"kind":"file","name":"a"},"runs":[{{run}},{{run}}]}""");
        Assert.Equal(
            Outcome(() => EventTypes.Deserialize("counts_observed", data)),
            Outcome(() => new StoredEvent(0, "counts_observed", Metadata, new Cause("x", 0), data).ToRecorded().Data));

        static string Outcome(Func<CampaignEvent> read)
        {
            try
            {
                return Encoding.UTF8.GetString(EventTypes.Serialize(read()));
            }
            catch (Exception fault) when (fault is JsonException or DamagedRecordException)
            {
                return "refused";
            }
        }
    }
}
