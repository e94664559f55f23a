using System.IO.Compression;
using NodaTime;

namespace Twin.Counts.Tests;

public sealed class GzipTests
{
    private static readonly byte[] Table = Pack(Sample.Bytes("hour,count|2025-01-13 07:00,10|"));

    [Fact]
    public void Joined_parts_are_one_file_named_without_its_endings()
    {
        byte[] joined = [.. Table, .. Pack(Sample.Bytes("2025-01-13 08:00,20"))];
        var file = CountFile.Open(() => new MemoryStream(joined), "north.csv.gz", new(), DateTimeZone.Utc);
        Assert.Equal("north 01-13 07:00+60=10|north 01-13 08:00+60=20", Sample.Show(file));
    }

    [Fact]
    public void Every_format_can_be_gzipped() => Assert.All(
        [Sample.Bytes(FeedFormatTests.Entity), Sample.Bytes(FeedFormatTests.Datex("1:60", "NLNDW")),
            Sample.Workbook(("S", "site,date,hour,count|A,d45670,7,1"))],
        bytes => Assert.Equal(Sample.Open(bytes).Readings(), Sample.Open(Pack(bytes)).Readings()));

    [Fact]
    public void A_file_cut_short_anywhere_is_refused() =>
        Assert.All(Enumerable.Range(2, Table.Length - 2), length => Assert.Contains("cut short", Sample.Fault(Table[..length])));

    [Fact]
    public void A_damaged_file_is_refused_or_reads_the_same() => Mutations.AreReadOrRefused(
        Table, rounds: 300, bytes => Assert.Equal("file 01-13 07:00+60=10", Sample.Show(Sample.Open(bytes))));

    [Fact]
    public void A_file_that_swells_or_is_packed_twice_is_refused()
    {
        var megabyte = Pack(new byte[1 << 20]);
        Assert.Contains("limit of 64 MB", Sample.Fault([.. Enumerable.Repeat(megabyte, 65).SelectMany(part => part)]));
        Assert.Contains("twice", Sample.Fault(Pack(Table)));
    }

    private static byte[] Pack(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var target = new GZipStream(packed, CompressionLevel.SmallestSize))
            target.Write(bytes);
        return packed.ToArray();
    }
}
