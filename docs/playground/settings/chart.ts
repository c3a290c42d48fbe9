import { convert } from "cldr-measure";
import { element } from "../page/dom.js";
import { type Column, TICKS, titleOf } from "./column.js";
import { weekdays } from "./sample.js";

/** A line through evenly spaced heights, each from 0 to 1. It stretches to fill the plot. */
function line(heights: readonly number[]): SVGElement {
  const [svg, polyline] = ["svg", "polyline"].map((tag) =>
    document.createElementNS("http://www.w3.org/2000/svg", tag),
  ) as [SVGElement, SVGElement];
  svg.setAttribute("viewBox", `0 0 ${heights.length} 1`);
  svg.setAttribute("preserveAspectRatio", "none");
  polyline.setAttribute("points", heights.map((height, index) => `${index + 0.5},${1 - height}`).join(" "));
  svg.append(polyline);
  return svg;
}

function raised(node: HTMLElement, height: number): HTMLElement {
  node.style.bottom = `${height * 100}%`;
  return node;
}

/** It is drawn in the reader's unit, so that the axis has round numbers at even steps. */
export function chartView(column: Column, locale: string): HTMLElement {
  const { series, format } = column;
  const ticks = format.ticks(TICKS);
  const values = series.values.map((value) => convert(value, series.unit, format.unit));
  const all = [...values, ...ticks.map(({ value }) => value)];
  const [low, high] = [Math.min(...all), Math.max(...all)];
  const heightOf = (value: number): number => (value - low) / (high - low);
  const heights = values.map(heightOf);
  const labels = ticks.map((tick) => format.format(tick));

  const axis = ticks.map(({ value }, index) =>
    raised(element("div", { className: "tick" }, element("span", {}, labels[index] ?? "")), heightOf(value)),
  );
  const days = weekdays(locale).map((day, index) =>
    element("div", { className: "day" }, raised(element("i", {}), heights[index] ?? 0), element("span", {}, day)),
  );
  const plot = element("div", { className: "plot", role: "img", lang: "en" }, ...axis, line(heights), ...days);
  plot.ariaLabel = `The table's ${series.name}, on an axis from ${labels[0]} to ${labels.at(-1)} ${format.symbol}`;
  for (const label of [...axis, ...days]) label.lang = locale;
  return element("figure", { id: `${series.name}-chart` }, element("figcaption", {}, ...titleOf(column, locale)), plot);
}
