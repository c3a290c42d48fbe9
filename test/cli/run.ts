import { spawnSync } from "node:child_process";

/** Runs the built command. In "latin1", its output has a character for each byte. */
export function run(args, input = "", { encoding = "utf8", env = {} } = {}) {
  const { stdout, stderr, status } = spawnSync(process.execPath, ["dist/node/cli.js", ...args], {
    input,
    env: { LC_ALL: "en_US", ...env },
    maxBuffer: 1 << 26,
  });
  return { stdout: stdout.toString(encoding), stderr: stderr.toString(), status };
}
