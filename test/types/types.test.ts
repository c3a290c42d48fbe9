import { expect, test } from "vitest";
import { typeCheck } from "../support/tsc.js";

test("the built declarations accept right programs and refuse wrong ones", () => {
  expect(typeCheck("test/types/consumer.ts")).toEqual(["", 0]);
});
