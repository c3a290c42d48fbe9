/** The parser is half of the code, and a program that only formats should not wait for Node to compile it. */
import { posix } from "node:path";
import type { Metafile, Plugin } from "esbuild";
import { filesIn } from "./files.js";

const PARSER = ["dist/parse/", "dist/match/"];
/** What makes so many calls into the parser that a getter for each would slow it. */
const CLOSE_USERS = [...PARSER, "dist/text/"];

export const importsOfParser = (): string =>
  PARSER.flatMap((folder) => filesIn(folder.slice(0, -1), ".js"))
    .map((file) => `import ${JSON.stringify(`./${file}`)};`)
    .join("\n");

/** A module with a chunk's exports, which requires the chunk when the first is read. */
function standIn(path: string, names: readonly string[]): string {
  return `let chunk;
    for (const name of ${JSON.stringify(names)}) {
      Object.defineProperty(exports, name, { enumerable: true, get: () => (chunk ??= require("${path}"))[name] });
    }`;
}

/** Leaves all of a chunk's imports external, with stand-ins for those of the parser. */
export function requireParserLate(importer: string, { outputs }: Metafile): Plugin {
  const outputAt = (path: string): string => posix.join(posix.dirname(importer), path);
  const holds = (output: string, folders: readonly string[]): boolean =>
    Object.keys(outputs[output]?.inputs ?? {}).some((input) => folders.some((folder) => input.startsWith(folder)));
  const mayWait = !holds(importer, CLOSE_USERS);
  return {
    name: "require-parser-late",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ path, namespace }) =>
        mayWait && namespace !== "late" && holds(outputAt(path), PARSER)
          ? { path, namespace: "late" }
          : { path, external: true },
      );
      onLoad({ filter: /./, namespace: "late" }, ({ path }) => ({
        contents: standIn(path, outputs[outputAt(path)]?.exports ?? []),
      }));
    },
  };
}
