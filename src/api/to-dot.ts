import type { Definition } from "../custom/entry.js";
import { toText } from "../number/write.js";
import { checkOptions, choice } from "../support/options.js";
import { conversionOf } from "../units/conversion.js";
import { sortedQuantities } from "../units/listing.js";
import { measureOf } from "../units/measure.js";
import type { Measure } from "../units/model.js";
import { listedUnits } from "../units/named.js";
import { baseMeasure, quantityOf } from "../units/quantity.js";
import { readRegistry } from "./registry-option.js";
import type { UnitRegistry } from "./unit-registry.js";

const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;

/** The unit that a measure is defined in, and how; undefined for a base unit. */
function definitionOf(measure: Measure): [target: Measure, label: string] | undefined {
  const { registry, id } = measure;
  const { size }: Definition = registry.custom?.details.get(id) ?? {};
  const target = size?.of === undefined ? baseMeasure(measure) : measureOf(registry, size.of);
  if (target.id === id) return undefined;
  const { kind, factor, shift } =
    size?.kind === "multiple" ? { ...size, shift: size.offset } : conversionOf(measure, target);
  if (kind === "scale" || size?.kind === "functions") return [target, "f(x)"];
  return [target, `× ${toText(factor)}${shift.n ? ` + ${toText(shift)}` : ""}`];
}

/**
 * Draws how units are defined from one another, in Graphviz's DOT language. With a quantity it has all the units of
 * that quantity, and without, a registry's own units and those that they rest on. Custom units are filled.
 *
 * @example
 * writeFileSync("volume.dot", toDot(kitchen, { quantity: "volume" }));
 */
export function toDot(registry?: UnitRegistry<string>, options: { quantity?: string | undefined } = {}): string {
  checkOptions(options);
  const units = readRegistry(registry);
  const quantity = choice("quantity", options.quantity, sortedQuantities(units));
  const isCustom = (id: string): boolean => units.custom?.details.has(id) ?? false;
  const wanted = (measure: Measure): boolean =>
    quantity ? quantityOf(measure) === quantity : !units.custom || isCustom(measure.id);
  const nodes = new Map(
    listedUnits(units)
      .filter(wanted)
      .map((measure) => [measure.id, measure]),
  );
  const lines: string[] = [];
  // The loop also visits the nodes that it adds.
  for (const [id, measure] of nodes) {
    lines.push(quoted(id) + (isCustom(id) ? " [style=filled]" : ""));
    const [target, label = ""] = definitionOf(measure) ?? [];
    if (!target) continue;
    nodes.set(target.id, target);
    lines.push(`${quoted(id)} -> ${quoted(target.id)} [label=${quoted(label)}]`);
  }
  return `digraph units {\n${["rankdir=LR", "node [shape=box]", ...lines].map((line) => `  ${line};\n`).join("")}}\n`;
}
