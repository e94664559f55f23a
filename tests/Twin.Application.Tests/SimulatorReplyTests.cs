using Twin.Application.Simulation;

namespace Twin.Application.Tests;

public sealed class SimulatorReplyTests
{
    [Fact]
    public void A_damaged_reply_gives_a_flow_for_every_entry_or_an_input_error()
    {
        const string Reply = """{"days": [{"5": 2100.5, "6": 1980, "7": 1714, "note": "wet"}, {"5": 2e3, "6": 0, "7": 1700}]}""";
        var scheme = Examples.SevenNode().Scheme;
        Mutations.AreReadOrRefused(Reply, rounds: 3000, damaged => Assert.All(SimulatorReply.Read(damaged, scheme, 1), day =>
        {
            Assert.Equal(["5", "6", "7"], day.Keys);
            Assert.All(day.Values, flow => Assert.InRange(flow, 0, 1e7));
        }));
    }
}
