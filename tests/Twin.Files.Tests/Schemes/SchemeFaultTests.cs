using Twin.Files.Schemes;

namespace Twin.Files.Tests.Schemes;

public sealed class SchemeFaultTests
{
    [Fact]
    public void Every_fault_is_reported_at_once_in_the_order_of_the_file()
    {
        var faults = Sample.Faults("""
            name: my city
            cordons:
              - name: centre
                entries: [5, 6, 5]
                treshold: 6000
              - name: north
                entries: [1]
                threshold: -5
            method:
              first_toll: 1,50
              first_toll: 2
            """);

        Assert.Equal(
            [
                "city.yaml, line 1: name: A campaign's name starts with a letter or a digit, and holds only letters, digits, "
                    + "'.', '_' and '-'. Use a name like my-city.",
                "city.yaml, line 4: cordons.centre.entries: \"5\" is listed twice. Remove one.",
                "city.yaml, line 5: cordons.centre.treshold is an unknown key. Did you mean threshold?",
                "city.yaml, line 8: cordons.north.threshold must be above 0 and at most 1000000000 vehicles an hour, but is -5.",
                "city.yaml, line 10: method.first_toll must be an amount, such as 1.50, but is \"1,50\". "
                    + "Use a decimal point, not a comma: 1.50.",
                "city.yaml, line 11: method.first_toll is given twice, first on line 10. Remove one.",
            ],
            faults);
    }

    [Theory]
    [InlineData("tolerance: 0.01", 5, "tolerance is an unknown key. It belongs under method.")]
    [InlineData("zebra: 1", 5, "The keys here are: name, currency")]
    [InlineData("rules: {max_toll:15}", 5, "Put a space after the colon.")]
    [InlineData("time_zone: Europe/Berln", 5, "Did you mean \"Europe/Berlin\"?")]
    [InlineData("time_zone: W. Europe Standard Time", 5, "Did you mean \"Europe/Berlin\"?")]
    [InlineData("counting:\n  file:\n    time_zone: Mars", 7, "counting.file.time_zone: \"Mars\" is not a time zone")]
    [InlineData("method: pc", 5, "method must be keys with values")]
    [InlineData("method:\n  name: fitt", 6, "must be one of pc or fit, but is \"fitt\". Did you mean \"fit\"?")]
    [InlineData("method:\n\tname: pc", 6, "indented with a tab")]
    [InlineData("method:\n\u00a0\u00a0name: pc", 6, "indented with a no-break space")]
    [InlineData("currency:\u00a0EUR", 5, "no-break space follows the colon")]
    [InlineData("```", 5, "Markdown fence")]
    [InlineData("// a note", 5, "starts with #")]
    [InlineData("method:\n  tolerance: .nan", 6, "method.tolerance must be a number")]
    [InlineData("method:\n  tolerance: NaN", 6, "method.tolerance must be a number")]
    [InlineData("method:\n  initial_step: 1e999", 6, "method.initial_step must be a number")]
    [InlineData("method:\n  tolerance: 2%", 6, "without the percent sign: 0.02.")]
    [InlineData("method:\n  tolerance: 2", 6, "0.02 means 2%")]
    [InlineData("method:\n  tolerance:", 6, "method.tolerance has no value")]
    [InlineData("method:\n  max_trials: 1,000", 6, "write 1000 for thousands")]
    [InlineData("method:\n  max_trials: 1.000", 6, "no thousands separator")]
    [InlineData("method:\n  max_trials: 2.5", 6, "must be a whole number")]
    [InlineData("method:\n  max_trials: 99999999999", 6, "too large")]
    [InlineData("method:\n  first_toll: 7e28\n  start: {centre: 1}", 6, "method.first_toll must be below 10000000")]
    [InlineData("rules:\n  increment: 0.0000001", 6, "rules.increment must have at most 6 decimal places")]
    [InlineData("rules:\n  max_change: 0", 6, "rules.max_change must be above 0")]
    [InlineData("method:\n  relaxation: 2", 6, "below 2")]
    [InlineData("method:\n  start:\n    Center.1: 1", 7, "method.start.Center.1: No cordon is named \"Center.1\"")]
    [InlineData("method:\n  start: {centre: -1}", 6, "0 or more")]
    [InlineData("rules: {max_toll: 5}\nmethod:\n  start: {centre: 6}", 7, "6 is above rules.max_toll, 5")]
    [InlineData("method:\n  start: {centre: 101}", 6, "100 times method.first_toll")]
    [InlineData("rules:\n  increment: 0.5\n  max_change: 0.2", 7, "0.2 is below the increment, 0.5")]
    [InlineData("rules:\n  increment: 2\n  max_toll: 1", 6, "no toll could be levied")]
    [InlineData("rules:\n  max_toll: $15", 6, "no unit")]
    [InlineData("rules: {max_toll: 2,50}", 5, "Use a decimal point, not a comma: 2.50.")]
    [InlineData("counting:\n  class_weights: {truck: 2,5}", 6, "class_weights.truck must be a number, but is \"2,5\"")]
    [InlineData("counting:\n  class_weights: {truck: -1}", 6, "class_weights.truck must be from 0")]
    [InlineData("counting:\n  class_weights: {truck: 2, Truck: 3}", 6, "class_weights.Truck is given twice")]
    [InlineData("counting:\n  min_coverage: 80", 6, "0.8 means 80%")]
    [InlineData("counting:\n  file: {site_table: a.xml}", 6, "site_table is an unknown key")]
    [InlineData("counting:\n  hours: 7-10", 6, "such as 07:00-10:00")]
    [InlineData("counting:\n  days: mon, tue", 6, "square brackets: [mon, tue]")]
    [InlineData("counting:\n  days: []", 6, "at least one day")]
    [InlineData("counting:\n  days:\n    - mon\n    - tues", 8, "Did you mean \"tue\"?")]
    [InlineData("counting:\n  exclude: [03/04/2027]", 6, "year-month-day")]
    [InlineData("counting:\n  exclude: [2027-02-30]", 6, "year-month-day")]
    [InlineData("counting:\n  file: {day_first: true, month_first: true}", 6, "both day first and month first")]
    [InlineData("counting:\n  file: {where: inbound}", 6, "COLUMN=VALUE")]
    [InlineData("  - {name: centre, entries: [1], threshold: 1}", 5, "Two cordons are named \"centre\"")]
    [InlineData("  - {name: b, entries: [1]}", 5, "cordons.b.threshold: Every cordon needs a threshold")]
    [InlineData("  - {entries: [1], threshold: 1}", 5, "Every cordon needs a name")]
    [InlineData("  - {name: b, threshold: 1}", 5, "cordons.b.entries: List the links")]
    [InlineData("  - {name: b, inside: [1], threshold: 1}", 5, "Add a twin section")]
    [InlineData("  - {name: b, entries: [“1”], threshold: 1}", 5, "curly quotes")]
    [InlineData("  - {name: \"a\\e[2J\", entries: [1], threshold: 1}", 5, "control character U+001B")]
    [InlineData("  - {name: a\u202eb, entries: [1], threshold: 1}", 5, "a\\u202eb.name holds the unprintable character U+202E")]
    [InlineData("  - north", 5, "cordons must be keys with values")]
    [InlineData("    inside: [1]", 5, "cordons.centre.inside cannot stand beside entries")]
    [InlineData("currency: a\0b", 5, "control character U+0000")]
    [InlineData("currency: \"C:\\data\"", 5, "Windows path")]
    [InlineData("currency: \"a\n  C:\\data\"", 5, "Windows path")]
    [InlineData("currency: !env HOME", 5, "no tags")]
    [InlineData("currency: &a [*a]", 5, "refers to no earlier &a")]
    [InlineData("currency: a: b", 5, "not valid YAML")]
    [InlineData("---\nname: b", 5, "second YAML document")]
    [InlineData("twin:\n  network: link.csv\n  trips: demand.csv\n  route_choice: logit", 5, "twin.theta is missing")]
    public void One_mistake_gives_one_fault_with_its_line_and_cure(string appended, int line, string wanted)
    {
        var fault = Assert.Single(Sample.Faults(Sample.OneCordon + appended));

        Assert.StartsWith($"city.yaml, line {line}: ", fault);
        Assert.Contains(wanted, fault);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("# nothing yet\n", "empty")]
    [InlineData("site,count\n5,12\n", "not a scheme")]
    [InlineData("- a\n- b\n", "not a scheme")]
    public void Another_kind_of_file_is_refused(string text, string wanted)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Sample.Parse(text)).Notices);

        Assert.Contains(wanted, fault.Text);
        Assert.Equal(("not_a_scheme", Operation.Init), (fault.Code, Assert.Single(fault.Remedies).Operation));
    }

    [Fact]
    public void Inputs_past_the_limits_are_refused()
    {
        var bomb = "a0: &a0 [x, x]\n"
            + string.Concat(Enumerable.Range(1, 80).Select(n => $"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n"));

        Assert.Contains("aliases", Assert.Single(Sample.Faults(bomb)));
        Assert.Contains("nested", Assert.Single(Sample.Faults("name: " + new string('[', 200_000))));
        Assert.Contains("2 MB", Assert.Single(Sample.Faults(new string('#', SchemeFile.MaxBytes + 1))));
    }

    [Fact]
    public void A_flood_of_faults_is_cut_short()
    {
        var faults = Sample.Faults(Sample.OneCordon + string.Concat(Enumerable.Range(0, 5000).Select(n => $"key{n}: 1\n")));

        Assert.Equal((101, "city.yaml: 4900 more faults are not shown."), (faults.Count, faults[^1]));
    }

    [Fact]
    public void A_mutated_scheme_is_read_or_refused_and_never_crashes()
    {
        var original = File.ReadAllText(Folders.Example("seven-node/scheme.yaml"))
            + "counting: {exclude: [2027-01-18], days: [mon]}";
        string[] pieces =
        [
            .. "[]{}:,-?&*!|>'\"%#\n\t \\0e.\ud800\u0085\u2028".Select(character => character.ToString()),
            "null", "<<: ", "1e400", "\"\\U", "\\ud800", "---\n", "%YAML 1.", "9999999999999999999999999999", "!!",
        ];
        var random = new Random(1);
        var refused = 0;
        for (var round = 0; round < 3000; round++)
        {
            var text = original;
            for (var edit = random.Next(3); edit >= 0; edit--)
            {
                var at = random.Next(text.Length - 4);
                text = text.Remove(at, random.Next(4)).Insert(at, pieces[random.Next(pieces.Length)]);
            }
            var failure = Record.Exception(() => Sample.Parse(text));
            Assert.True(failure is null or InputException, $"{failure}\n{text}");
            refused += failure is null ? 0 : 1;
        }
        Assert.InRange(refused, 1000, 2999);
    }
}
