/** The codec of `LocaleFields.numbers`. scripts/compile/numbers.ts packs, and ./numbering.ts unpacks. */
import type { NumberSymbols, PackedSymbols } from "../../data/shapes.js";

/** The order in which the fields are stored. The three patterns of `rational` follow them. */
const FIELDS = [
  "digits",
  "decimal",
  "group",
  "minus",
  "plus",
  "exponent",
  "infinity",
  "nan",
  "approximately",
  "range",
  "percent",
  "permille",
  "grouping",
  "percentGrouping",
] as const satisfies readonly (keyof NumberSymbols)[];

export function packSymbols(symbols: NumberSymbols): PackedSymbols {
  const { simple, mixed, withGlyph } = symbols.rational;
  return [...FIELDS.map((field) => symbols[field]), simple, mixed, withGlyph];
}

export function unpackSymbols(packed: PackedSymbols): NumberSymbols {
  const [simple, mixed, withGlyph] = packed.slice(FIELDS.length);
  const fields = Object.fromEntries(FIELDS.map((field, index) => [field, packed[index]]));
  return { ...fields, rational: { simple, mixed, withGlyph } } as NumberSymbols;
}
