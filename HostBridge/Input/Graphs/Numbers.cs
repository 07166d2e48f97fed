using System.Globalization;
using System.Text.RegularExpressions;
using V2Embedded.HostBridge.Input.Text;

namespace V2Embedded.HostBridge.Input.Graphs;

/// <summary>Parses the counts, vertex numbers and weights of graph files.</summary>
internal static partial class Numbers
{
    private const int ExactDigits = 28;

    /// <summary>A whole number from 0, or null. One too large for a long is still a count, to be refused.</summary>
    public static long? Count(string text) => text.Length == 0 || text.AsSpan().ContainsAnyExceptInRange('0', '9')
        ? null
        : long.TryParse(text, CultureInfo.InvariantCulture, out var count) ? count : long.MaxValue;

    /// <summary>The value of a number with a decimal point, or null.</summary>
    public static decimal? Value(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>Whether text is a number in any spelling, even one that <see cref="Weight"/> refuses.</summary>
    public static bool IsNumber(string text) => Number().IsMatch(text);

    /// <summary>The exact value of a weight, which may have a decimal comma.</summary>
    public static decimal Weight(string text, Source source, int line)
    {
        if (Thousands().IsMatch(text))
        {
            throw source.Fault(
                line,
                $"the weight {Source.Quote(text)} could have a decimal comma or a thousands separator; "
                + $"write {text.Replace(',', '.')} or {text.Replace(",", "")}");
        }

        var plain = text.Replace(',', '.').Replace('−', '-');
        var digits = string.Concat(plain.TakeWhile(c => c is not ('e' or 'E')).Where(char.IsAsciiDigit)).Trim('0');
        if (Value(plain) is { } weight && digits.Length <= ExactDigits && Digits(weight) == digits)
        {
            return weight;
        }

        var cause = IsNumber(text) && plain.AsSpan().Count('.') < 2
            ? "is too large, too small or too long to be held exactly"
            : "is not a plain number";
        throw source.Fault(line, $"the weight {Source.Quote(text)} {cause}");
    }

    private static string Digits(decimal value) =>
        Math.Abs(value).ToString(CultureInfo.InvariantCulture).Replace(".", "").Trim('0');

    [GeneratedRegex(@"^[-+−]?[.,]?[0-9][0-9.,]*([eE][-+]?[0-9]+)?$")]
    private static partial Regex Number();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex Thousands();
}
