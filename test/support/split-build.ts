/** Builds an app with code splitting. Each file of the result has its gzipped size, its sources and its static imports. */
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import * as vite from "vite";

const sizeOf = (code) => gzipSync(code).length;

async function withVite(root, entry) {
  const { output } = await vite.build({
    root,
    configFile: false,
    logLevel: "silent",
    build: { write: false, rolldownOptions: { input: join(root, entry) } },
  });
  return output.map(({ fileName, code, facadeModuleId, moduleIds, imports }) => ({
    name: fileName,
    code,
    size: sizeOf(code),
    entry: facadeModuleId,
    sources: moduleIds,
    imports,
  }));
}

async function withEsbuild(root, entry) {
  const { metafile, outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: [entry],
    outdir: "out",
    bundle: true,
    splitting: true,
    format: "esm",
    minify: true,
    metafile: true,
    write: false,
  });
  return outputFiles.map(({ path, text }) => {
    const name = `out/${basename(path)}`;
    const { entryPoint, inputs, imports } = metafile.outputs[name];
    return {
      name,
      code: text,
      size: sizeOf(text),
      entry: entryPoint,
      sources: Object.keys(inputs),
      imports: imports.flatMap((each) => (each.kind === "import-statement" ? each.path : [])),
    };
  });
}

export const bundlers = { Vite: withVite, esbuild: withEsbuild };

/** The files that a page fetches to run the module whose path ends so. */
export function filesFor(files, ending) {
  const first =
    files.find(({ entry }) => entry?.endsWith(ending)) ??
    files.find(({ sources }) => sources.some((source) => source.endsWith(ending)));
  const needed = new Set([first]);
  for (const { imports } of needed) for (const name of imports) needed.add(files.find((file) => file.name === name));
  return [...needed];
}

export const totalSize = (files) => files.reduce((sum, { size }) => sum + size, 0);
