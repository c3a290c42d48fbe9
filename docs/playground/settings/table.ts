import { element } from "../page/dom.js";
import { type Column, heading, titleOf } from "./column.js";
import { weekdays } from "./sample.js";

/** The head and the body of a table with a row for each day. */
export function tableView(columns: readonly Column[], locale: string): HTMLElement[] {
  const titles = [[heading("day", locale)], ...columns.map((column) => titleOf(column, locale))];
  const cells = columns.map(({ series, format }) => series.values.map(format.format));
  const row = (day: string, index: number): HTMLElement =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, day),
      ...cells.map((texts) => element("td", {}, texts[index] ?? "")),
    );
  return [
    element("thead", {}, element("tr", {}, ...titles.map((title) => element("th", { scope: "col" }, ...title)))),
    element("tbody", {}, ...weekdays(locale).map(row)),
  ];
}
