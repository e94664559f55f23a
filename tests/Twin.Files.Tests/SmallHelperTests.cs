
namespace Twin.Files.Tests;

public sealed class NumberTextTests
{
    [Theory]
    [InlineData("12", DecimalMark.Unknown, 12.0)]
    [InlineData("12,5", DecimalMark.Unknown, 12.5)]
    [InlineData("0.125", DecimalMark.Unknown, 0.125)]
    [InlineData("1.234,5", DecimalMark.Unknown, 1234.5)]
    [InlineData("-1,234,567", DecimalMark.Unknown, -1234567.0)]
    [InlineData("1\u00a0234,5", DecimalMark.Comma, 1234.5)]
    [InlineData("1,234", DecimalMark.Point, 1234.0)]
    [InlineData("1,234", DecimalMark.Comma, 1.234)]
    [InlineData("\u22121.5E+2", DecimalMark.Point, -150.0)]
    [InlineData("１２", DecimalMark.Point, 12.0)]
    [InlineData("1,234", DecimalMark.Unknown, null)]
    [InlineData("12,5", DecimalMark.Point, null)]
    [InlineData("1.2.3", DecimalMark.Unknown, null)]
    [InlineData("12 34", DecimalMark.Unknown, null)]
    [InlineData("NaN", DecimalMark.Point, null)]
    [InlineData("1e999", DecimalMark.Point, null)]
    [InlineData("", DecimalMark.Point, null)]
    public void Only_text_with_one_meaning_is_a_number(string text, DecimalMark mark, double? expected) =>
        Assert.Equal(expected, NumberText.TryParse(text, mark, out var value) ? value : null);
}

public sealed class SpellingTests
{
    [Theory]
    [InlineData("treshold", "threshold")]
    [InlineData("Time-Zone", "time_zone")]
    [InlineData("nmae", "name")]
    [InlineData("zone", "time_zone")]
    [InlineData("banana", null)]
    public void The_nearest_word_is_suggested(string typed, string? expected) =>
        Assert.Equal(expected, Spelling.Nearest(typed, ["name", "threshold", "time_zone"]));
}

public sealed class UserTextTests
{
    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@a,\"b\"", "\"'@a,\"\"b\"\"\"")]
    [InlineData("-5", "-5")]
    [InlineData("a\u001b[31m\nb", "a\\u001b[31m\\u000ab")]
    public void Csv_fields_stay_text(string text, string expected) => Assert.Equal(expected, UserText.CsvField(text));
}

public sealed class InputFileTests
{
    [Theory]
    [InlineData("cuonts.csv", "counts.csv?")]
    [InlineData("", "is a folder")]
    [InlineData("counts.csv", "larger than 4 bytes")]
    public void A_file_that_cannot_be_used_says_why(string name, string expected)
    {
        using var folder = new ScratchFolder();
        folder.Write("counts.csv", "12345");
        Assert.Contains(expected, Assert.Throws<InputException>(() => InputFile.Open(folder.PathOf(name), "a file", 4)).Message);
        Assert.Contains(
            expected, Assert.Throws<InputException>(() => InputFile.ReadAllBytes(folder.PathOf(name), "a file", 4)).Message);
    }
}

public sealed class WriteFaultTests
{
    [Fact]
    public void The_cause_does_not_name_the_temporary_file()
    {
        using var folder = new ScratchFolder();
        var draft = folder.Write("draft.tmp", "");
        var failure = Assert.Throws<IOException>(() => File.Open(draft, FileMode.CreateNew));

        Assert.Contains("exists", WriteFault.Cause(failure));
        Assert.DoesNotContain("draft.tmp", WriteFault.Cause(failure));
        Assert.Equal("It broke", WriteFault.Cause(new IOException("It broke.")));
    }
}
