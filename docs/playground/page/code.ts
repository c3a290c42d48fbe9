import { element } from "./dom.js";

/** A value as a programmer would write it. */
export function code(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(code).join(", ")}]`;
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  const fields = Object.entries(value).flatMap(([name, each]) => (each === undefined ? [] : `${name}: ${code(each)}`));
  return fields.length ? `{ ${fields.join(", ")} }` : "{}";
}

const STRING_OR_COMMENT = /("(?:[^"\\]|\\.)*"|\/\/.*)/;

/** Strings are set apart, in color and in direction, so that Arabic in one does not reorder the code around it. */
export function highlighted(program: string): (Node | string)[] {
  return program.split(STRING_OR_COMMENT).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part.startsWith("//")) return element("span", { className: "comment" }, "//", ...highlighted(part.slice(2)));
    return element("span", { className: "string" }, '"', element("bdi", {}, part.slice(1, -1)), '"');
  });
}
