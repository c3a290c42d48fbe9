import { type FormatOptions, type SeriesFormat, seriesFormat } from "cldr-measure";
import { element, inLanguage } from "../page/dom.js";
import { languageOf } from "../page/locales.js";
import { ENGLISH, HEADINGS, type Series } from "./sample.js";

export type Prefer = NonNullable<FormatOptions["prefer"]>;

/** A series as one reader sees it, in the table and on a chart alike. */
export interface Column {
  readonly series: Series;
  readonly format: SeriesFormat;
}

export const TICKS = 4;

export function columnOf(series: Series, locale: string, prefer: Prefer): Column {
  const { values, unit, usage } = series;
  return { series, format: seriesFormat(values, locale, { unit, usage, prefer }) };
}

/** In English, where the page has no words in the reader's language. */
export function heading(name: keyof typeof ENGLISH, locale: string): HTMLElement {
  const own = HEADINGS[languageOf(locale)];
  return own ? inLanguage(own[name], locale) : inLanguage(ENGLISH[name], "en");
}

export function titleOf({ series, format }: Column, locale: string): (Node | string)[] {
  return [
    heading(series.name, locale),
    " ",
    element("span", { className: "symbol" }, "(", element("bdi", {}, format.symbol), ")"),
  ];
}
