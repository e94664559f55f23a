using System.Text;
using Xunit;

namespace Twin.Testing;

/// <summary>Feeds a parser seeded damage of a valid input. It may read it or refuse it, and do nothing else.</summary>
internal static class Mutations
{
    private const long MostBytesForOneInput = 64 << 20;

    private static readonly byte[][] Splinters =
    [
        [0], [0xff], [0xff, 0xfe], [0xff, 0xff, 0xff, 0x7f],
        .. "[]{}<>:;,.-+=~\"\\\n\r\t 0\u2014".Select(character => Encoding.UTF8.GetBytes($"{character}")),
        .. "null NaN inf 1e400 1e308 1e-320 -1 2147483647 99999999999999999999 \\ud800 [] {} \"\"".Split(' ')
            .Select(Encoding.UTF8.GetBytes),
    ];

    public static void AreReadOrRefused(string valid, int rounds, Action<byte[]> read) =>
        AreReadOrRefused(Encoding.UTF8.GetBytes(valid), rounds, read);

    /// <param name="read">Parses the bytes, and asserts what must hold of whatever it accepts.</param>
    public static void AreReadOrRefused(byte[] valid, int rounds, Action<byte[]> read)
    {
        read(valid);
        var random = new Random(1);
        for (var round = 0; round < rounds; round++)
        {
            var (damaged, before) = (Damage(valid, random), GC.GetAllocatedBytesForCurrentThread());
            var failure = Record.Exception(() => read(damaged));
            var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            if (failure is not (null or InputException) || allocated > MostBytesForOneInput)
                Assert.Fail($"Round {round} took {allocated:N0} bytes. {failure}\n{Encoding.UTF8.GetString(damaged)}");
        }
    }

    private static byte[] Damage(byte[] bytes, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Length > 0; edits--)
        {
            var at = random.Next(bytes.Length);
            var end = Math.Min(at + random.Next(random.Next(4) == 0 ? 30 : 3), bytes.Length);
            bytes = random.Next(20) switch
            {
                0 => bytes[..at],
                < 4 => [.. bytes[..at], .. bytes[end..]],
                < 7 => [.. bytes[..end], .. bytes[at..]],
                < 10 => [.. bytes[..at], (byte)('0' + random.Next(10)), .. bytes[(at + 1)..]],
                < 13 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                _ => [.. bytes[..at], .. Splinters[random.Next(Splinters.Length)], .. bytes[end..]],
            };
        }
        return bytes;
    }
}
