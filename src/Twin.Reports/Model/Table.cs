using System.Security.Cryptography;
using System.Text.Json;
using Twin.Audit.Ledger;

namespace Twin.Reports.Model;

/// <param name="Key">Its name in JSON, which never changes.</param>
/// <param name="IsPrinted">False keeps it to the data formats, whose shape is the same for every campaign.</param>
internal sealed record Column(string Key, string Title, CellKind Kind, bool IsPrinted = true)
{
    /// <summary>False keeps it to the pages.</summary>
    public bool IsData { get; init; } = true;

    public bool IsNumeric => Kind > CellKind.Index;
}

/// <param name="Id">Its name in JSON, and in words the name of its sheet.</param>
internal sealed record Table(string Id, string Title, IReadOnlyList<Column> Columns, IReadOnlyList<Cell[]> Rows) : Block
{
    public int Number { get; init; }

    public string? Note { get; init; }

    /// <summary>What is printed in its place when it has no rows.</summary>
    public string? WhenEmpty { get; init; }

    /// <inheritdoc cref="Column.IsPrinted"/>
    public bool IsPrinted { get; init; } = true;

    public string Caption => Number == 0 ? Title : $"Table {Number}. {Title}";

    /// <param name="rows">A value takes its column's kind, unless it is a <see cref="Cell"/> already.</param>
    public static Table Of(string id, string title, Column[] columns, IEnumerable<object?[]> rows) => new(id, title, columns,
        [.. rows.Select(row => columns.Select((column, at) => row[at] as Cell ?? new Cell(row[at], column.Kind)).ToArray())]);

    /// <summary>
    /// The SHA-256 of every number and date, in canonical JSON. Words are left out, so that they stay free to improve, and so
    /// are empty tables, so that one for a new kind of event does not disturb the reports of older campaigns.
    /// </summary>
    public static string Fingerprint(IEnumerable<Table> tables)
    {
        var figures = tables.Where(table => table.Rows.Count > 0).ToDictionary(
            table => table.Id,
            table => table.Rows.Select(row => row.Select(cell => cell.Value).Where(value => value is not string)));
        return Convert.ToHexStringLower(
            SHA256.HashData(CanonicalJson.Of(JsonSerializer.SerializeToUtf8Bytes(figures, TwinJson.Options))));
    }

    /// <summary>What a page shows of it: its printed columns, a sentence in its place, or nothing.</summary>
    public Block? OnPage() => this switch
    {
        { IsPrinted: false } or { Rows.Count: 0, WhenEmpty: null } => null,
        { Rows.Count: 0, WhenEmpty: { } sentence } => new Paragraph(sentence),
        _ => Only(column => column.IsPrinted),
    };

    /// <summary>The row is of the same trial as the one above it, so no rule parts them.</summary>
    public bool ContinuesGroup(int row) =>
        row > 0 && row < Rows.Count && Columns[0].Kind == CellKind.Index && Equals(Rows[row][0].Value, Rows[row - 1][0].Value);

    public Table AsData() => Only(column => column.IsData);

    private Table Only(Func<Column, bool> isKept) => this with
    {
        Columns = [.. Columns.Where(isKept)],
        Rows = [.. Rows.Select(row => row.Where((_, at) => isKept(Columns[at])).ToArray())],
    };
}
