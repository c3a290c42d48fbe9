import { code } from "../page/code.js";
import { type Column, type Prefer, TICKS } from "./column.js";

/** A program that writes one column of the table, and its axis. */
export function snippetOf({ series, format }: Column, locale: string, prefer: Prefer): string {
  const { name, values, unit, usage } = series;
  return [
    'import { seriesFormat } from "cldr-measure";',
    'import { loadLocale } from "cldr-measure/load";',
    "",
    `await loadLocale(${code(locale)});`,
    `const prefer = ${code(prefer)};`,
    `const ${name} = ${code(values)};`,
    `const column = seriesFormat(${name}, ${code(locale)}, { unit: ${code(unit)}, usage: ${code(usage)}, prefer });`,
    `column.symbol; // ${code(format.symbol)}`,
    `${name}.map(column.format); // ${code(values.map(format.format))}`,
    `column.ticks(${TICKS}).map(column.format); // ${code(format.ticks(TICKS).map(format.format))}`,
  ].join("\n");
}
