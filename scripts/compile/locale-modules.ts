/**
 * The locale modules, in both module systems. npm packs files of one name side by side, so gzip stores the second copy,
 * and the plain page's third, as references to the first. It looks back only 32 KB, so a longer locale comes in parts.
 */
import { reject } from "./cldr.js";
import { BANNER, emitFile } from "./emit.js";
import { WIDTHS } from "./names.js";

export interface LocaleModule {
  readonly tag: string;
  readonly parent: LocaleModule | undefined;
  /** Its fields, as code. */
  readonly text: string;
}

/** Leaves room in gzip's window for a file's first lines, its header in the tarball and its padding. */
const MOST_BYTES = 31_300;

const emitted = new Map<string, LocaleModule>();
export const emittedLocales = (): LocaleModule[] => [...emitted.values()];

const fits = (code: string): boolean => Buffer.byteLength(code) <= MOST_BYTES;
const objectOf = (members: readonly string[]): string => `{${members.join(",\n")}}`;

/** `imports` has a path for each name that `value` uses. */
function emitModule(path: string, imports: readonly (readonly [name: string, path: string])[], value: string): void {
  const imported = imports.map(([name, from]) => `import ${name} from "./${from}.js";\n`).join("");
  const required = imports.map(([name, from]) => `const ${name} = require("./${from}.js").default;\n`).join("");
  const marker = 'Object.defineProperty(exports, "__esModule", { value: true });\n';
  emitFile(`locales/${path}.js`, `${BANNER}${imported}export default ${value};\n`);
  emitFile(`commonjs/${path}.js`, `${BANNER}${marker}${required}exports.default = ${value};\n`);
}

/** A value's JSON, in pieces that fit and that `+` joins again. */
function piecesOf(json: string, where: string): string[] {
  if (fits(json)) return [json];
  const value: unknown = JSON.parse(json);
  if (typeof value !== "string") return reject("a field that is too long for one module, and no string", where);
  const characters = [...value];
  const halves = [characters.slice(0, characters.length / 2), characters.slice(characters.length / 2)];
  return halves.flatMap((half) => piecesOf(JSON.stringify(half.join("")), where));
}

const byLength = (a: string, b: string): number => Buffer.byteLength(a) - Buffer.byteLength(b);
const isWidth = (member: string): boolean => WIDTHS.some((width) => member.startsWith(`${width}:`));

/** The fewest members without which the rest fits. */
function longestOf(members: readonly string[]): string[] {
  if (fits(objectOf(members))) return [];
  const sorted = members.toSorted(byLength);
  return [...sorted.slice(-1), ...longestOf(sorted.slice(0, -1))];
}

/** Moves the longest values into parts. */
function withParts(tag: string, members: readonly string[]): { rest: readonly string[]; parts: string[] } {
  const moved = longestOf(members);
  const parts: string[] = [];
  if (!moved.length) return { rest: members, parts };
  const rest = members.map((member) => {
    if (!moved.includes(member)) return member;
    const key = member.slice(0, member.indexOf(":") + 1);
    const names = piecesOf(member.slice(key.length), tag).map((piece) => `part${parts.push(piece)}`);
    return key + names.join("+");
  });
  // A bundle has the parts first, which mostly end in long names. It compresses best with the other names next, and tables last.
  return { rest: [...rest.filter(isWidth), ...rest.filter((member) => !isWidth(member)).sort(byLength)], parts };
}

/** Each member is the code of a field, or `parent`. A parent is written before its children. */
export function emitLocale(tag: string, parentTag: string | undefined, members: readonly string[]): void {
  const { rest, parts } = withParts(tag, members);
  const imports: [name: string, path: string][] = parentTag ? [["parent", parentTag]] : [];
  for (const [index, part] of parts.entries()) {
    const path = `parts/${tag}-${index + 1}`;
    emitModule(path, [], part);
    imports.push([`part${index + 1}`, path]);
  }
  emitModule(tag, imports, objectOf(rest));
  emitted.set(tag, { tag, parent: parentTag ? emitted.get(parentTag) : undefined, text: objectOf(members) });
}
