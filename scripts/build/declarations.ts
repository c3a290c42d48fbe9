/** Cuts declaration files down to what the public types reach. `tsc` starts each statement in the first column. */
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { filesIn } from "./files.js";

const STATEMENT = /(?:^\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)*^\w.*\n(?:^[ }\]].*\n)*/gm;
const COMMENT = /\/\*[\s\S]*?\*\//g;
const DECLARED = /^(?:export )?(?:declare )?(?:abstract )?(?:const|function|class|interface|type) (\w+)/;
/** An import or an export of names from another file. */
const LINK = /^(?:import|export) (?:type )?\{(.*)\} from "(.+)";/;
const INLINE_IMPORT = /import\("(\.[^"]+)"\)\.(\w+)/g;

const codeOf = (statement: string): string => statement.replace(COMMENT, "").trim();
const localName = (specifier: string): string => specifier.trim().split(" ").at(-1) as string;
const targetOf = (file: string, path: string): string =>
  posix.join(posix.dirname(file), path.replace(/\.js$/, ".d.ts"));

/** Removes from a folder all but its roots, and what those refer to. */
export function keepReached(folder: string, roots: readonly string[]): void {
  const files = filesIn(folder, ".d.ts");
  const statements = new Map(files.map((file) => [file, readFileSync(file, "utf8").match(STATEMENT) ?? []]));
  const needed = new Map<string, Set<string>>();

  function follow(file: string, code: string): void {
    for (const [, path = "", name = ""] of code.matchAll(INLINE_IMPORT)) need(targetOf(file, path), name);
    for (const word of code.match(/\w+/g) ?? []) need(file, word);
  }

  function need(file: string, name: string): void {
    const names = needed.get(file) ?? new Set();
    if (names.has(name)) return;
    needed.set(file, names.add(name));
    for (const code of statements.get(file)?.map(codeOf) ?? []) {
      const [, specifiers, path = ""] = LINK.exec(code) ?? [];
      const specifier = specifiers?.split(",").find((each) => localName(each) === name);
      if (specifier) need(targetOf(file, path), specifier.replace(/^ *(type )?| .*/g, ""));
      else if (DECLARED.exec(code)?.[1] === name || code.startsWith("declare global")) follow(file, code);
    }
  }

  function kept(statement: string, names: ReadonlySet<string>): string {
    const code = codeOf(statement);
    const specifiers = LINK.exec(code)?.[1];
    if (!specifiers) return names.has(DECLARED.exec(code)?.[1] ?? "") || !DECLARED.test(code) ? statement : "";
    const wanted = specifiers.split(",").filter((each) => names.has(localName(each)));
    return wanted.length ? `${code.replace(specifiers, ` ${wanted.map((each) => each.trim()).join(", ")} `)}\n` : "";
  }

  for (const root of roots) follow(root, codeOf(readFileSync(root, "utf8")));
  for (const [file, all] of statements) {
    const names = needed.get(file);
    if (names) writeFileSync(file, all.map((statement) => kept(statement, names)).join(""));
    else rmSync(file);
  }
}
