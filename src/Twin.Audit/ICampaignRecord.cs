namespace Twin.Audit;

/// <summary>A campaign's stored events and input files, in a database or in a bundle.</summary>
public interface ICampaignRecord
{
    /// <summary>From the first, in stored order, and the same each time.</summary>
    /// <exception cref="DamagedRecordException">What is stored is no event.</exception>
    IAsyncEnumerable<StoredEvent> ReadEventsAsync(CancellationToken cancellation);

    /// <returns>Null if the record has no file under that hash.</returns>
    Task<byte[]?> ReadInputAsync(string sha256, CancellationToken cancellation);
}
