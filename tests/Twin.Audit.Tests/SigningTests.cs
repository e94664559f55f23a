using System.Text;
using Twin.Audit.Bundles;
using Twin.Audit.Ledger;
using Twin.Audit.Signing;
using Twin.Audit.Tests.Support;

namespace Twin.Audit.Tests;

public sealed class SigningTests
{
    private static readonly Checkpoint Signed = Checkpoint.Sign("zentrum-süd", 57, Hash.OfLeaf("x"u8), Bundled.Key);

    [Fact]
    public void The_example_of_the_signed_note_specification_verifies()
    {
        var key = VerifierKey.Parse("example.com/foo+530d903a+AekyeRrm56hApGFkyQR4ZCbV54Id2LKaANYcrnKv3U2k")!;
        var signature = Convert.FromBase64String(
            "Uw2QOkn8srV1yJGh2VYRlL1Tnagv1YEq6TfXppzi2ONncAlTgK7Ztg1ERYNZXsYjOBH3mFXmRKuwHjG1Yu72IneyaQM=");
        Assert.True(key.Verifies(Encoding.UTF8.GetBytes("This is an example message.\n"), signature[4..]));
        Assert.False(key.Verifies(Encoding.UTF8.GetBytes("This is an example message!\n"), signature[4..]));
    }

    [Fact]
    public void A_checkpoint_has_origin_size_root_and_a_signature_by_its_key_alone()
    {
        Assert.StartsWith($"twin/zentrum-s%C3%BCd\n57\n{Hash.OfLeaf("x"u8)}\n\n— twin-test ", Signed.Note);
        Assert.Equal(SignatureCheck.Valid, Checkpoint.Parse(Signed.Note).Check(Bundled.Key.Verifier));
        Assert.Equal(SignatureCheck.Absent, Signed.Check(SigningKey.Generate().Verifier));
    }

    [Fact]
    public void A_checkpoint_is_read_with_sixteen_post_quantum_signatures_of_witnesses()
    {
        using var folder = new ScratchFolder();
        var witnesses = Enumerable.Range(0, 16).Select(at => $"— witness-{at} {Convert.ToBase64String(new byte[5000])}\n");

        var read = TrustFiles.ReadCheckpoint(folder.Write("checkpoint", Signed.Note + string.Concat(witnesses)));

        Assert.Equal(SignatureCheck.Valid, read.Check(Bundled.Key.Verifier));
    }

    [Fact]
    public void No_change_to_one_character_of_a_checkpoint_leaves_it_valid() =>
        Assert.All(Enumerable.Range(0, Signed.Note.Length), at =>
    {
        var note = Signed.Note[..at] + (char)(Signed.Note[at] + 1) + Signed.Note[(at + 1)..];
        var failure = Record.Exception(() =>
            Assert.NotEqual(SignatureCheck.Valid, Checkpoint.Parse(note).Check(Bundled.Key.Verifier)));
        Assert.True(failure is null or FormatException, note);
    });

    [Fact]
    public async Task Racing_first_uses_agree_on_one_key_that_only_its_owner_can_read()
    {
        using var scratch = new ScratchFolder();
        var home = scratch.PathOf("new/home");
        Assert.Empty(new KeyStore(home).Trusted());
        var keys = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(() => new KeyStore(home).Current().Verifier)));
        Assert.Equal(new KeyStore(home).Current().Verifier, Assert.Single(keys.Distinct()));
        if (!OperatingSystem.IsWindows())
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(new KeyStore(home).KeyPath));
    }

    [Fact]
    public void A_rotation_keeps_only_the_public_half_of_the_old_key_and_a_running_store_follows_it()
    {
        using var scratch = new ScratchFolder();
        var running = new KeyStore(scratch.Root);
        var (first, second, third) = (running.Current(), new KeyStore(scratch.Root).Rotate(),
            new KeyStore(scratch.Root).Rotate());
        Assert.Equal([third.Verifier, second.Verifier, first.Verifier], running.Trusted());
        Assert.DoesNotContain(Directory.GetFiles(scratch.Root), file => File.ReadAllText(file).Contains(first.Reveal()));
    }

    [Fact]
    public void A_supplied_key_wins_as_text_or_as_a_file_and_a_bad_one_is_never_quoted()
    {
        using var scratch = new ScratchFolder();
        var key = KeyStore.Create(scratch.PathOf("mine"));
        Assert.Equal(key.Verifier, new KeyStore(scratch.Root, scratch.PathOf("mine")).Current().Verifier);
        Assert.Equal(key.Verifier, new KeyStore(scratch.Root, key.Reveal()).Current().Verifier);
        Assert.False(File.Exists(new KeyStore(scratch.Root).KeyPath));
        Assert.Throws<RefusalException>(new KeyStore(scratch.Root, key.Reveal()).Rotate);
        Assert.Throws<InputException>(() => KeyStore.Create(scratch.PathOf("mine")));
        Assert.All([key.Reveal()[..^2], key.Reveal()[1..]], broken =>
            Assert.DoesNotContain(
                broken[^20..], Assert.Throws<InputException>(new KeyStore(scratch.Root, broken).Current).Message));
        Assert.Equal("secret_key_given", Assert.Throws<InputException>(() => VerifierKeys.Parse(key.Reveal(), "key")).Code);
    }
}
