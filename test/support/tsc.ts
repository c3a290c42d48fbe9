import { spawnSync } from "node:child_process";

const FLAGS = ["--ignoreConfig", "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];

/** The output and exit status of type-checking files against the built package. */
export function typeCheck(...files) {
  const { stdout, status } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", ...FLAGS, ...files], {
    encoding: "utf8",
  });
  return [stdout, status];
}
