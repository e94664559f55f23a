using System.IO.Compression;

namespace Twin.Web.Pages.Shared;

/// <summary>
/// A file that came with a form. A preview packs it into its own form, since a browser will not send a file twice: so no server
/// keeps what was never confirmed, and any server can take the confirmation.
/// </summary>
internal sealed record SentFile(string Name, byte[] Bytes)
{
    public static string NameIn(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];

    public static async Task<IReadOnlyList<SentFile>> ReadAsync(HttpRequest request, string field)
    {
        var files = new List<SentFile>();
        foreach (var file in request.HasFormContentType ? request.Form.Files.GetFiles(field) : [])
        {
            var bytes = new byte[file.Length];
            await using var content = file.OpenReadStream();
            await content.ReadExactlyAsync(bytes, request.HttpContext.RequestAborted);
            files.Add(new SentFile(UserText.Printable(NameIn(file.FileName)), bytes));
        }
        return files;
    }

    public static string Pack(IReadOnlyList<SentFile> files)
    {
        using var packed = new MemoryStream();
        using (var writer = new BinaryWriter(new GZipStream(packed, CompressionLevel.Optimal)))
        {
            writer.Write(files.Count);
            foreach (var file in files)
            {
                writer.Write(file.Name);
                writer.Write(file.Bytes.Length);
                writer.Write(file.Bytes);
            }
        }
        return Convert.ToBase64String(packed.ToArray());
    }

    /// <exception cref="InputException">
    /// The text is not what <see cref="Pack"/> gave for files of at most that many bytes.
    /// </exception>
    public static IReadOnlyList<SentFile> Unpack(string text, int mostBytes)
    {
        try
        {
            using var packed = new GZipStream(new MemoryStream(Convert.FromBase64String(text)), CompressionMode.Decompress);
            using var plain = new MemoryStream();
            var buffer = new byte[1 << 16];
            for (int read; plain.Length <= mostBytes && (read = packed.Read(buffer)) > 0;)
                plain.Write(buffer, 0, read);
            plain.Position = 0;

            using var reader = new BinaryReader(plain);
            var files = new List<SentFile>();
            for (var left = reader.ReadInt32(); left > 0; left--)
            {
                var (name, length) = (reader.ReadString(), reader.ReadInt32());
                if (length < 0 || length > plain.Length - plain.Position || files.Count == 1024)
                    throw new InvalidDataException();
                files.Add(new SentFile(UserText.Printable(name), reader.ReadBytes(length)));
            }
            return files;
        }
        catch (Exception fault) when (fault is FormatException or InvalidDataException or IOException)
        {
            throw new InputException("The previewed files did not come back whole. Choose them again.", fault);
        }
    }

    public Stream Open() => new MemoryStream(Bytes, writable: false);
}
