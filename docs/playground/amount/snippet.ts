import type { FormatOptions } from "cldr-measure";
import type { Reading } from "./reading.js";
import { written } from "./wording.js";

const code = (value: unknown): string => JSON.stringify(value);

function objectCode(options: object): string {
  const fields = Object.entries(options).map(([name, value]) => `${name}: ${code(value)}`);
  return fields.length ? `{ ${fields.join(", ")} }` : "{}";
}

/** A program that writes what some readers see. The first of them typed the text. */
export function snippetOf(reading: Reading, readers: readonly string[], options: FormatOptions): string {
  const { source, only, end, converted, daysPerYear } = reading;
  const context = code(readers[0]) + (only ? `, ${objectCode({ only })}` : "");
  const conversion = converted
    ? `.to(${code(converted.unit)}${daysPerYear ? `, ${objectCode({ daysPerYear })}` : ""})`
    : "";
  const call = (reader: string): string =>
    end ? `new UnitFormat(${code(reader)}, options).formatRange(from, to)` : `amount.format(${code(reader)}, options)`;
  return [
    `import { ${end ? "UnitFormat, UnitParser" : "parse"} } from "cldr-measure";`,
    'import { loadLocale } from "cldr-measure/load";',
    "",
    `await Promise.all([${readers.map(code).join(", ")}].map(loadLocale));`,
    end
      ? `const { from, to } = new UnitParser(${context}).parseRange(${code(source)});`
      : `const amount = parse(${code(source)}, ${context})${conversion};`,
    `const options = ${objectCode(options)};`,
    ...readers.map((reader) => `${call(reader)}; // ${code(written(reading, reader, options))}`),
  ].join("\n");
}
