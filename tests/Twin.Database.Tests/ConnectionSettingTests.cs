using Npgsql;

namespace Twin.Database.Tests;

public sealed class ConnectionSettingTests
{
    [Theory]
    [InlineData("Host=db;Username=ann;Password=\"a;b\"", "Host=db;Username=ann;Password=\"a;b\"")]
    [InlineData("Server=db:6432;User Id=ann;", "Host=db:6432;Username=ann")]
    [InlineData("postgres://ann:p%40ss%3B@db:6432/tolls", "Host=db;Port=6432;Username=ann;Password=\"p@ss;\";Database=tolls")]
    [InlineData("postgresql://ann:p@s/s#+@db/tolls", "Host=db;Username=ann;Password=p@s/s#+;Database=tolls")]
    [InlineData("postgres://ann%40city@[::1]:6432", "Host=::1;Port=6432;Username=ann@city")]
    [InlineData("postgres://%2Frun%2Fpg/tolls", "Host=/run/pg;Database=tolls")]
    [InlineData("postgres://ann@/tolls?host=/run/pg&port=5433", "Host=/run/pg;Port=5433;Username=ann;Database=tolls")]
    [InlineData("postgres://db?user=a@city&password=b&dbname=c", "Host=db;Username=a@city;Password=b;Database=c")]
    [InlineData("postgres://a:1,b:2?target_session_attrs=read-write", "Host=a:1,b:2;Target Session Attributes=read-write")]
    [InlineData("postgres://a:1,b:2", "Host=a:1,b:2;Target Session Attributes=read-write")]
    [InlineData("postgres://db?target_session_attrs=read-write", "Host=db")]
    [InlineData("postgres://db?sslmode=verify-full&sslrootcert=/ca.pem", "Host=db;SSL Mode=VerifyFull;Root Certificate=/ca.pem")]
    [InlineData("postgres://db?sslcert=c&sslkey=k&sslpassword=p", "Host=db;SSL Certificate=c;SSL Key=k;SSL Password=p")]
    [InlineData("postgres://db?sslmode=require&channel_binding=require", "Host=db;SSL Mode=Require;Channel Binding=Require")]
    [InlineData("postgres://db?connect_timeout=3&application_name=x&keepalives=1", "Host=db;Timeout=3;Application Name=x")]
    [InlineData("postgres://db?options=-c%20jit%3Doff&gssencmode=disable",
        "Host=db;Options=\"-c jit=off\";GSS Encryption Mode=Disable")]
    public void A_url_or_connection_string_is_read(string setting, string wanted)
    {
        static IEnumerable<string> Settings(NpgsqlConnectionStringBuilder builder) =>
            builder.Keys.Select(key => $"{key}={builder[key]}").Order();

        Assert.Equal(Settings(new NpgsqlConnectionStringBuilder(wanted)), Settings(ConnectionSetting.Parse(setting)));
    }

    [Theory]
    [InlineData("secret", "neither")]
    [InlineData("mysql://ann:secret@db/t", "neither")]
    [InlineData("Hots=db;Password=secret", "unknown setting \"hots\"")]
    [InlineData("Password=secret", "no host")]
    [InlineData("Host=db;Password=a;secret=b", "unknown setting")]
    [InlineData("Host=db;Port=secret", "\"port\" a value")]
    [InlineData("Host=db;Port=70000", "port above")]
    [InlineData("host=db password=secret", "semicolon")]
    [InlineData("Host=db;Username=ann Password=secret", "semicolon")]
    [InlineData("postgres://ann:secret/tolls", "host or port")]
    [InlineData("postgres://ann:1?secret@db/tolls", "percent-encode")]
    [InlineData("postgres://ann:secret@db?sslmode=always", "\"sslmode\" a value")]
    [InlineData("postgres://ann:secret@db?sslmod=require", "unknown setting \"sslmod\"")]
    public void A_bad_setting_is_explained_without_its_password(string setting, string wanted)
    {
        var failure = Assert.Throws<InputException>(() => ConnectionSetting.Parse(setting));

        Assert.Contains(wanted, failure.Message);
        Assert.DoesNotContain("secret", failure.ToString());
    }

    [Fact]
    public void A_server_is_described_without_its_password() => Assert.Equal(
        "database \"tolls\" at db:5432, as user \"ann\"", ConnectionSetting.Describe("postgres://ann:secret@db/tolls"));
}
