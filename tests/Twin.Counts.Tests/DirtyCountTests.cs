using Twin.Counts.Sources;

namespace Twin.Counts.Tests;

public sealed class DirtyCountTests
{
    private const string Header = "site,start,end,count";
    private const string Seven = "|A,2025-01-13 07:00,2025-01-13 08:00,";
    private const string Eight = "|A,2025-01-13 08:00,2025-01-13 09:00,";

    [Theory]
    [InlineData("")]
    [InlineData("-1")]
    [InlineData("N/A")]
    [InlineData("NaN")]
    [InlineData("-")]
    [InlineData("#DIV/0!")]
    [InlineData("12*")]
    public void A_blank_negative_or_marked_value_is_missing(string value)
    {
        var file = Sample.Open($"{Header}{Seven}0{Eight}{value}");
        Assert.Equal([0, null], file.Readings().Select(reading => reading.Count));
        Assert.Equal((2, 2, 1), (file.Report.Rows, file.Report.Readings, file.Report.Missing));
    }

    [Theory]
    [InlineData("status", "ok", "FAULT")]
    [InlineData("is_valid", "true", "false")]
    [InlineData("data_error", "0", "1")]
    [InlineData("error", "N", "E")]
    [InlineData("gültig", "WAHR", "FALSCH")]
    [InlineData("flag", "", "E")]
    public void A_flagged_zero_is_missing(string column, string good, string bad) => Assert.Equal(
        [5, null], Sample.Open($"{Header},{column}{Seven}5,{good}{Eight}0,{bad}").Readings().Select(reading => reading.Count));

    [Fact]
    public void An_unknown_flag_is_pointed_out()
    {
        var warning = Assert.Single(Sample.Open($"{Header},status{Seven}5,{Eight}0,E").Report.Warnings);
        Assert.Equal("unknown_flags", warning.Code);
        Assert.Contains("\"E\"", warning.Text);
    }

    [Fact]
    public void Letter_case_and_no_break_spaces_do_not_make_a_second_site() => Assert.Equal(
        "A b:car 01-13 07:00+60=1|A b:car 01-13 08:00+60=2|A b:car 01-13 09:00+60=3",
        Sample.Read("site,class,date,hour,count|A B,CAR,2025-01-13,7,1|A\u00a0b,car,2025-01-13,8,2|A b,car,2025-01-13,9,3"));

    [Fact]
    public void Repeats_are_given_to_the_store_and_shown_once()
    {
        const string Text = $"{Header}{Seven}5{Eight}{Seven}5{Eight}6";
        var preview = Sample.Preview(Text);
        Assert.Equal(4, Sample.Open(Text).Readings().Count());
        Assert.Equal([5, 6], preview.Readings().Select(reading => reading.Count));
        Assert.Equal(2, preview.Repeated);
    }

    [Theory]
    [InlineData(Seven + "9", "readings disagree: 5 and 9")]
    [InlineData("|A,2025-01-13 07:15,2025-01-13 07:30,1", "2 readings overlap with different intervals")]
    public void Conflicting_readings_are_listed_and_never_summed(string row, string reason)
    {
        var preview = Sample.Preview($"{Header}{Seven}5{Eight}6{row}");
        Assert.Equal((6, 2), (preview.Sites.Single().Vehicles, preview.Conflicting));
        Assert.Equal(new SetAsideValue("site \"A\", 2025-01-13T07:00:00+00:00", reason), Assert.Single(preview.Conflicts));
    }

    [Fact]
    public void Rows_that_cannot_be_placed_are_listed_and_the_list_is_bounded()
    {
        var file = Sample.Open(
            $"{Header}{Seven}5|,2025-01-13 07:00,2025-01-13 08:00,1|A;2025-01-13 08:00;6"
                + string.Concat(Enumerable.Repeat("|A,,,1", 200)));
        Assert.Single(file.Readings());
        Assert.Equal((202, 50), (file.Report.SetAsideCount, file.Report.SetAside.Count));
        Assert.Equal(["line 3", "line 4", "line 5"], file.Report.SetAside.Take(3).Select(value => value.Place));
    }
}
