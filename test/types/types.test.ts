import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("the built declarations accept right programs and refuse wrong ones", () => {
  const flags = ["--ignoreConfig", "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  const { stdout, status } = spawnSync(
    process.execPath,
    ["node_modules/typescript/bin/tsc", ...flags, "test/types/consumer.ts"],
    { encoding: "utf8" },
  );
  expect([stdout, status]).toEqual(["", 0]);
});
