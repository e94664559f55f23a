using Twin.Counts.Sources;
using Twin.Files;

namespace Twin.Counts.Rows;

internal sealed class DelimitedRows : RowReader
{
    private readonly ReadContext context;
    private readonly DelimitedReader reader;

    public DelimitedRows(ReadContext context)
    {
        this.context = context;
        reader = new DelimitedReader(context.Open(), context.Name, context.Options.Encoding);
        context.Report.Format = reader.Separator switch
        {
            ',' => "CSV",
            '\t' => "TSV",
            var other => $"CSV separated by \"{other}\"",
        };
    }

    public override int Count => reader.Count;

    public override string Place => $"line {reader.Line}";

    public override char? Separator => reader.Separator;

    public override ReadOnlySpan<char> this[int column] => reader[column];

    public override bool Read() => reader.Read();

    public override void Dispose()
    {
        context.NoteEncoding(reader.Text);
        reader.Dispose();
    }
}
