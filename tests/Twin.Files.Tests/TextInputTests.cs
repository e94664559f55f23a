using System.Text;

namespace Twin.Files.Tests;

public sealed class TextInputTests
{
    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Text_reads_the_same_in_every_encoding(string name, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var text = string.Concat(Enumerable.Repeat("Débit;5 €\r\nMünster\r", 9000));
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        Assert.Equal(text.ReplaceLineEndings("\n"), TextInput.Decode(bytes, "t"));
    }

    [Fact]
    public void A_guessed_code_page_is_owned_up_to_and_can_be_named()
    {
        byte[] bytes = [0xCC, 0xEE, 0xF1, 0xF2];
        using var guessed = new TextInput(new MemoryStream(bytes), "t");
        using var named = new TextInput(new MemoryStream(bytes), "t", "windows-1251");
        Assert.True(guessed.GuessedCodePage);
        Assert.Equal(("Мост", false), (named.ReadToEnd(), named.GuessedCodePage));
    }

    [Fact]
    public void Binary_files_are_refused()
    {
        var bytes = new byte[4000];
        new Random(1).NextBytes(bytes);
        Assert.Contains("not a text file", Assert.Throws<InputException>(() => TextInput.Decode(bytes, "t")).Message);
    }
}
