using System.Globalization;
using System.Text;
using System.Text.Json;
using CsCheck;
using Twin.Audit.Ledger;

namespace Twin.Audit.Tests;

public sealed class CanonicalJsonTests
{
    // From appendix B of RFC 8785.
    [Theory]
    [InlineData(0x8000000000000000, "0")]
    [InlineData(0x0000000000000001, "5e-324")]
    [InlineData(0xffefffffffffffff, "-1.7976931348623157e+308")]
    [InlineData(0x4340000000000000, "9007199254740992")]
    [InlineData(0x4430000000000000, "295147905179352830000")]
    [InlineData(0x44b52d02c7e14af5, "9.999999999999997e+22")]
    [InlineData(0x44b52d02c7e14af6, "1e+23")]
    [InlineData(0x444b1ae4d6e2ef4f, "999999999999999900000")]
    [InlineData(0x444b1ae4d6e2ef50, "1e+21")]
    [InlineData(0x3eb0c6f7a0b5ed8c, "9.999999999999997e-7")]
    [InlineData(0x3eb0c6f7a0b5ed8d, "0.000001")]
    [InlineData(0x41b3de4355555554, "333333333.33333325")]
    [InlineData(0xbecbf647612f3696, "-0.0000033333333333333333")]
    [InlineData(0x43143ff3c1cb0959, "1424953923781206.2")]
    public void Numbers_are_written_as_the_standard_lists_them(ulong bits, string expected) =>
        Assert.Equal(expected, Canonical(JsonSerializer.Serialize(BitConverter.UInt64BitsToDouble(bits))));

    [Theory]
    [InlineData("[1.50, 2.000, -0, -0.0, 0.00, 1E2, 0.0000001, 100]", "[1.5,2,0,0,0,100,1e-7,100]")]
    [InlineData(
        """{ "b": {"z": [], "y": {}}, "aa": null, "a": [true, {"d": 1, "c": 2}] }""",
        """{"a":[true,{"c":2,"d":1}],"aa":null,"b":{"y":{},"z":[]}}""")]
    [InlineData("""["\u20ac\/\u000F\u000a\u0022\\\ud83d\ude00\u007f"]""", "[\"€/\\u000f\\n\\\"\\\\😀\u007f\"]")]
    [InlineData("{\"\ufb33\":1,\"😀\":2,\"\\r\":3}", "{\"\\r\":3,\"😀\":2,\"\ufb33\":1}")]
    public void Spelling_and_key_order_make_no_difference(string json, string expected) =>
        Assert.Equal(expected, Canonical(json));

    [Theory]
    [InlineData("""{"a":1,"a":1}""")]
    [InlineData("""{"b":1,"a":2,"\u0062":3}""")]
    [InlineData("""["\ud83d"]""")]
    [InlineData("[1e999]")]
    [InlineData("{} {}")]
    [InlineData("[1")]
    [InlineData("")]
    public void What_has_no_single_meaning_is_refused(string json) => Assert.ThrowsAny<JsonException>(() => Canonical(json));

    [Fact]
    public void Every_double_keeps_its_bits() => Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite).Sample(
        value => double.Parse(Canonical(JsonSerializer.Serialize(value)), CultureInfo.InvariantCulture) == value,
        seed: "0N0XIzNsQ0O2", iter: 5000);

    [Fact]
    public void The_short_cut_for_plain_numbers_agrees_with_the_long_way() =>
        Gen.Select(Gen.Long[0, 99_999_999_999_999], Gen.Int[0, 13], Gen.Int[0, 16]).Sample(
        (digits, dropped, places) =>
        {
            var text = (digits / (long)Math.Pow(10, dropped) / (decimal)Math.Pow(10, places))
                .ToString(CultureInfo.InvariantCulture);
            return Canonical(text) == CanonicalNumber.Of(double.Parse(text, CultureInfo.InvariantCulture));
        },
        seed: "0N0XIzNsQ0O2",
        iter: 5000);

    private static string Canonical(string json) => Encoding.UTF8.GetString(CanonicalJson.Of(Encoding.UTF8.GetBytes(json)));
}
