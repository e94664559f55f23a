using System.Text;

namespace Twin.Files.Tests;

public sealed class DelimitedReaderTests
{
    [Theory]
    [InlineData("a,b\n1,2\n", "1:a|b 2:1|2")]
    [InlineData("a;b\r\n1,5;2,5\r\n", "1:a|b 2:1,5|2,5")]
    [InlineData("a\tb\r1\t2", "1:a|b 2:1|2")]
    [InlineData("sep=;\na,x;b\n1;2", "2:a,x|b 3:1|2")]
    [InlineData("Counts, 2025\n\na;b\n;;\n1;2;\n3", "1:Counts, 2025 3:a|b 5:1|2 6:3")]
    [InlineData("a, \"x, \"\"y\"\"\" \n\"two\nlines\",2\n3,4", "1:a|x, \"y\" 2:two\nlines|2 4:3|4")]
    [InlineData("12\" pipe,1\nroad,2\n8\" pipe,3", "1:12\" pipe|1 2:road|2 3:8\" pipe|3")]
    [InlineData("a,b\nx;y,2\nz,3", "1:a|b 2:x;y|2 3:z|3")]
    [InlineData("\"a\";\"b,c\"\n\"1\";\"\"", "1:a|b,c 2:1")]
    [InlineData("", "")]
    public void Rows_are_split_with_their_line_numbers(string text, string expected) => Assert.Equal(expected, Rows(text));

    [Theory]
    [InlineData("a,b\n\"open,2\n3,4\n")]
    [InlineData("a,b\n\"open,2\n\"x\",4\n")]
    public void An_unclosed_quote_names_its_line(string text) =>
        Assert.StartsWith("t.csv, line 2: the quote", Assert.Throws<InputException>(() => Rows(text)).Message);

    [Theory]
    [InlineData('x', 2_000_000)]
    [InlineData('x', 20_000_000)]
    [InlineData(',', 20_000)]
    public void An_endless_row_is_refused(char filler, int length) =>
        Assert.Contains(
            "past the limit", Assert.Throws<InputException>(() => Rows("a,b\n" + new string(filler, length))).Message);

    [Fact]
    public void Line_ends_and_quotes_survive_block_boundaries()
    {
        var rows = Enumerable.Range(1, 30_000).ToList();
        var text = string.Concat(rows.Select(row => $"\"é,{row}\",x\"{row}\r\n"));
        Assert.Equal(string.Join(' ', rows.Select(row => $"{row}:é,{row}|x\"{row}")), Rows(text));
    }

    private static string Rows(string text)
    {
        using var reader = new DelimitedReader(new MemoryStream(Encoding.UTF8.GetBytes(text)), "t.csv");
        var rows = new List<string>();
        while (reader.Read())
            rows.Add($"{reader.Line}:{string.Join('|', reader.ToArray())}");
        return string.Join(' ', rows);
    }
}
