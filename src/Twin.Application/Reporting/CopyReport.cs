using FluentValidation;
using MediatR;

namespace Twin.Application.Reporting;

/// <summary>The file that issuing this report would give, for someone who may only read. Nothing goes on record.</summary>
public sealed record CopyReport(IssueReport Report) : IRequest<ReportCopy>;

public sealed record ReportCopy(string FileName, string ContentType, ReadOnlyMemory<byte> Content);

internal sealed class CopyReportValidator : AbstractValidator<CopyReport>
{
    public CopyReportValidator() => RuleFor(request => request.Report).SetValidator(new IssueReportValidator());
}
