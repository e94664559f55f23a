using System.Security.Cryptography;
using System.Text;
using CsCheck;
using Twin.Audit.Bundles;
using Twin.Audit.Signing;
using Twin.Audit.Tests.Support;
using Twin.Audit.Verifying;
using Twin.Pricing.Events;

namespace Twin.Audit.Tests;

public sealed class BundleTests
{
    private const string Events = "events.jsonl";

    private static readonly Rehearsed Campaign = Records.Converged();

    private readonly Bundled bundled = new(Campaign.Stored());

    [Fact]
    public async Task An_untouched_bundle_verifies_and_gives_back_its_events()
    {
        var result = bundled.Verify();
        Assert.Equal((true, true, "test", Campaign.Events.Count),
            (result.Verified, result.SignerConfirmed, result.Campaign, (int)result.Events));
        Assert.Empty(result.Warnings);
        using var bundle = bundled.Open();
        var read = await bundle.ReadEventsAsync(Records.Cancellation).ToListAsync(Records.Cancellation);
        Assert.Equal(Campaign.Stored().Select(stored => stored.LeafHash()), read.Select(stored => stored.LeafHash()));
    }

    [Fact]
    public void The_signer_is_unconfirmed_without_a_key_and_wrong_with_another()
    {
        var unconfirmed = bundled.Verify(Trust.None);
        Assert.True(unconfirmed is { Verified: true, SignerConfirmed: false });
        var warning = Assert.Single(unconfirmed.Warnings);
        Assert.Equal("signer_unconfirmed", warning.Code);
        Assert.Equal([Parameter.Key], Assert.Single(warning.Remedies).Arguments);
        Assert.Equal(FaultKind.Signature, Assert.Single(bundled.Verify(new Trust([SigningKey.Generate().Verifier])).Faults).Kind);
    }

    [Fact]
    public void Each_kind_of_change_is_named_and_located()
    {
        Expect(FaultKind.Edited, 5, lines => lines[5] = lines[5].Replace("\"ana\"", "\"eve\""));
        Expect(FaultKind.Deleted, 5, lines => lines.RemoveAt(5));
        Expect(FaultKind.Deleted, Campaign.Events.Count - 2, lines => lines.RemoveRange(lines.Count - 2, 2));
        Expect(FaultKind.Inserted, 5, lines => lines.Insert(5, lines[2]));
        Expect(FaultKind.Inserted, 5, lines => lines.Insert(5, lines[5].Replace("\"ana\"", "\"eve\"")));
        Expect(FaultKind.Inserted, Campaign.Events.Count, lines => lines.Add(lines[2]));
        Expect(FaultKind.Moved, 5, lines => (lines[5], lines[6]) = (lines[6], lines[5]));
        Expect(FaultKind.Moved, 3, lines => (lines[3], lines[9]) = (lines[9], lines[3]));

        static void Expect(FaultKind kind, long index, Action<List<string>> edit)
        {
            var first = new Bundled(Campaign.Stored()).EditLines(Events, edit).Verify().Faults[0];
            Assert.Equal((kind, index), (first.Kind, first.Event));
        }
    }

    [Fact]
    public void Any_one_byte_change_to_the_events_is_caught_at_its_event()
    {
        var original = bundled.Files[Events];
        Gen.Select(Gen.Int[0, original.Length - 1], Gen.Byte[1, 255], Gen.Int[0, 2]).Sample(
            (at, mask, way) =>
            {
                var changed = (byte)(original[at] ^ mask);
                byte[] replacement = way switch { 0 => [changed], 1 => [], _ => [changed, original[at]] };
                bundled.Files[Events] = [.. original[..at], .. replacement, .. original[(at + 1)..]];
                var line = original.AsSpan(0, at).Count((byte)'\n');
                Assert.Contains(bundled.Verify().Faults, fault =>
                    fault.Event == line || (changed == '\n' && fault.Event == line + 1));
            },
            seed: "0N0XIzNsQ0O2",
            iter: 600,
            threads: 1);
        bundled.Files[Events] = original[..^1];
        Assert.False(bundled.Verify().Verified);
    }

    [Fact]
    public void Rewriting_the_list_of_hashes_too_hides_the_place_but_not_the_change()
    {
        var forged = new Bundled(Campaign.Stored().Edit(1, data => data["tolls"]!["c0"] = 9));
        forged.Files["checkpoint"] = bundled.Files["checkpoint"];
        Assert.Equal(FaultKind.Root, Assert.Single(forged.Verify().Faults).Kind);
        bundled.Files["leaves"] = forged.Files["leaves"];
        Assert.Equal(FaultKind.Leaves, Assert.Single(bundled.Verify().Faults).Kind);
    }

    [Fact]
    public void An_earlier_checkpoint_exposes_a_cut_tail_and_a_rewrite_by_the_key_holder()
    {
        var earlier = Bundled.Trusted with { Earlier = new Bundled(Campaign.Stored().Take(9)).Checkpoint };
        Assert.Equal(9, bundled.Verify(earlier).Extends);
        Bundled[] forgeries =
        [
            new(Campaign.Stored().Take(8)),
            new(Campaign.Stored().Edit(1, data => data["tolls"]!["c0"] = 9)),
            new(Campaign.Stored().Edit(0, data => data["scheme"]!["name"] = "other")),
        ];
        Assert.All(forgeries, forged =>
        {
            Assert.True(forged.Verify().Verified);
            Assert.Equal(FaultKind.History, Assert.Single(forged.Verify(earlier).Faults).Kind);
        });
    }

    [Fact]
    public void A_checkpoint_from_before_a_rotation_is_still_compared()
    {
        var result = bundled.Verify(
            Bundled.Trusted with { Earlier = new Bundled(Campaign.Stored().Take(9), SigningKey.Generate()).Checkpoint });
        Assert.Equal(9, result.Extends);
        Assert.Equal("earlier_signer_unknown", Assert.Single(result.Warnings).Code);
    }

    [Theory]
    [InlineData(Events)]
    [InlineData("checkpoint")]
    [InlineData("leaves")]
    [InlineData("key")]
    public void A_part_that_is_missing_empty_garbled_or_doubled_is_a_fault(string name)
    {
        using var doubled = new Bundle(Bundled.Zip([.. bundled.Files, new(name, bundled.Files[name])]), "test.zip");
        Assert.False(doubled.Verify(Trust.None, Records.Cancellation).Verified);
        foreach (var content in new byte[][] { [], [0xff, 0, 10, 10, 7] })
        {
            bundled.Files[name] = content;
            Assert.False(bundled.Verify(Trust.None).Verified);
        }
        bundled.Files.Remove(name);
        Assert.False(bundled.Verify(Trust.None).Verified);
    }

    [Fact]
    public void A_bundle_that_was_unpacked_and_zipped_again_as_a_folder_verifies()
    {
        var files = bundled.Files.ToDictionary(file => "centre/" + file.Key, file => file.Value);
        (files["centre/"], files["__MACOSX/centre/._key"], files["centre/notes.txt"]) = ([], [1], [1]);
        using var bundle = new Bundle(Bundled.Zip(files), "test.zip");
        var result = bundle.Verify(Bundled.Trusted, Records.Cancellation);
        Assert.True(result.Verified);
        Assert.Contains("notes.txt", Assert.Single(result.Warnings).Text);
    }

    [Fact]
    public void Inputs_get_safe_names_and_are_checked_against_the_events()
    {
        string[] paths = ["../data/net.tntp", @"C:\other\NET.tntp", "/etc/..", "nul.csv", "Straße 1:2.csv"];
        var contents = paths.Select(Encoding.UTF8.GetBytes)
            .ToDictionary(bytes => Convert.ToHexStringLower(SHA256.HashData(bytes)));
        var opened = (CampaignOpened)Campaign.Events[0].Data with
        {
            Inputs = [.. paths.Zip(contents.Keys, (path, hash) =>
            new InputHash(path, hash))]
        };
        var withInputs = new Bundled([StoredEvent.From(Campaign.Events[0] with { Data = opened })], inputs: contents);
        Assert.Equal(
            ["inputs/net.tntp", "inputs/2-NET.tntp", "inputs/file-", "inputs/file-nul.csv", "inputs/Straße_1_2.csv"],
            withInputs.Files.Keys.Where(name => name.StartsWith("inputs", StringComparison.Ordinal)));
        Assert.True(withInputs.Verify() is { Verified: true, Inputs: 5, Warnings: [] });

        withInputs.Files["inputs/net.tntp"] = [1];
        withInputs.Files.Remove("inputs/file-nul.csv");
        Assert.Collection(
            withInputs.Verify().Faults,
            fault => Assert.Contains("\"../data/net.tntp\" of event 0 was altered", fault.Message.Text),
            fault => Assert.Contains("\"nul.csv\" of event 0 is missing", fault.Message.Text));
    }

    [Fact]
    public void What_is_no_zip_or_is_oversized_is_refused()
    {
        Assert.All(new[] { [], "name: centre\n"u8.ToArray(), bundled.Written[..^40] }, bytes =>
            Assert.Equal("not_a_bundle", Assert.Throws<InputException>(() => new Bundle(new MemoryStream(bytes), "x.zip")).Code));

        var bomb = bundled.Written.ToArray();
        const int UnpackedSizeInDirectory = 24;
        BitConverter.TryWriteBytes(bomb.AsSpan(bomb.AsSpan().IndexOf("PK\x01\x02"u8) + UnpackedSizeInDirectory), 2_000_000_000);
        Assert.Equal("bundle_too_large", Assert.Throws<InputException>(() => new Bundle(new MemoryStream(bomb), "x.zip")).Code);

        bundled.Files[Events] = new byte[BundleLayout.MostLineBytes + 1];
        Assert.Contains("line 1 of events.jsonl is longer than 64 MB",
            Assert.Throws<InputException>(() => bundled.Verify()).Message);
    }
}
