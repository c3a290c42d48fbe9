/** A number's own characters, in any script, with the separators between them. */
const NUMBER = /([\p{Nd}](?:.?[\p{Nd}])*)/u;

/**
 * A number in parts, as the host writes it. Where it lacks `formatToParts` they are told apart by their characters,
 * and the last separator is the decimal one if the value has a fraction.
 */
export function hostParts(format: Intl.NumberFormat, value: number): Intl.NumberFormatPart[] {
  if (format.formatToParts) return format.formatToParts(value);
  const [before = "", number = "", after = ""] = format.format(value).split(NUMBER);
  const around = (text: string): Intl.NumberFormatPart[] =>
    (text.match(/[-−]|[\s\p{Cf}]+|[^-−\s\p{Cf}](?:.*[^-−\s\p{Cf}])?/gu) ?? []).map((piece) => ({
      type: /^[-−]$/.test(piece) ? "minusSign" : /^[\s\p{Cf}]/u.test(piece) ? "literal" : "currency",
      value: piece,
    }));
  const pieces = number.split(/([^\p{Nd}])/u);
  const hasPoint = (format.resolvedOptions().minimumFractionDigits ?? 0) > 0 || !Number.isInteger(value);
  const digits = pieces.map((piece, at): Intl.NumberFormatPart => {
    const isDecimal = hasPoint && at >= pieces.length - 2 && pieces.length > 1;
    const separator = /\p{L}/u.test(piece) ? "exponentSeparator" : isDecimal ? "decimal" : "group";
    return { type: at % 2 ? separator : isDecimal ? "fraction" : "integer", value: piece };
  });
  return [...around(before), ...digits, ...around(after)];
}
