using Twin.Reports.Rendering.Pdf;

namespace Twin.Reports;

/// <summary>Inter (SIL Open Font License), so that pages can be set in the same type as the PDF.</summary>
public static class Typeface
{
    public static byte[] TrueType(bool bold) => new InterFont().GetFont(bold ? "Inter-SemiBold" : "Inter-Regular");
}
