import type { FormatOptions } from "cldr-measure";
import { code } from "../page/code.js";
import type { Reading } from "./model.js";
import { written } from "./wording.js";

/** The lines that import, and those that give `amount`, or `from` and `to`. */
function readingCode(reading: Reading, locale: string): [imports: string[], statement: string] {
  const { source, only, amount, end, converted, daysPerYear, setting } = reading;
  const domain = setting?.domain;
  const context = code(locale) + (only || domain ? `, ${code({ only, domain })}` : "");
  const conversion = converted ? `.to(${code(converted.unit)}${daysPerYear ? `, ${code({ daysPerYear })}` : ""})` : "";
  const fromMain = (names: string): string => `import { ${names} } from "cldr-measure";`;
  if (setting) {
    const finder = 'import { findAmounts } from "cldr-measure/text";';
    const found = `findAmounts(${code(source)}, ${context})[${setting.index}]`;
    if (setting.change === "sure") {
      const asChange = (name: string): string => `unit(found.${name}.value, ${code(amount.unit)})`;
      const made = end
        ? `[from, to] = [${asChange("amount")}, ${asChange("to")}]`
        : `amount = ${asChange("amount")}${conversion}`;
      return [[fromMain(end ? "unit, UnitFormat" : "unit"), finder], `const found = ${found};\nconst ${made};`];
    }
    return end
      ? [[fromMain("UnitFormat"), finder], `const { amount: from, to } = ${found};`]
      : [[finder], `const amount = ${found}.amount${conversion};`];
  }
  return end
    ? [
        [fromMain("UnitFormat, UnitParser")],
        `const { from, to } = new UnitParser(${context}).parseRange(${code(source)});`,
      ]
    : [[fromMain("parse")], `const amount = parse(${code(source)}, ${context})${conversion};`];
}

/** A program that writes what some readers see. The first of them typed the text. */
export function snippetOf(reading: Reading, readers: readonly string[], options: FormatOptions): string {
  const [imports, statement] = readingCode(reading, readers[0] as string);
  const call = (reader: string): string =>
    reading.end
      ? `new UnitFormat(${code(reader)}, options).formatRange(from, to)`
      : `amount.format(${code(reader)}, options)`;
  return [
    ...imports,
    'import { loadLocale } from "cldr-measure/load";',
    "",
    `await Promise.all(${code(readers)}.map(loadLocale));`,
    statement,
    `const options = ${code(options)};`,
    ...readers.map((reader) => `${call(reader)}; // ${code(written(reading, reader, options))}`),
  ].join("\n");
}
