namespace Twin.Database.Tests;

public sealed class TestDatabaseTests
{
    [Fact]
    public async Task Each_test_database_is_empty_and_its_own()
    {
        await using var first = await TestDatabase.CreateAsync();
        await using var second = await TestDatabase.CreateAsync();

        await Sql.RunAsync(first.ConnectionString, "create table marks (n int)");

        Assert.Equal(true, await Sql.RunAsync(first.ConnectionString, "select to_regclass('marks') is not null"));
        Assert.Equal(false, await Sql.RunAsync(second.ConnectionString, "select to_regclass('marks') is not null"));
    }
}
