/** CLDR's preferences, and the habits of `data/habits/`. */
import * as packed from "../../data/generated/tables.js";
import type { DigitTable, Family, UsageTable } from "../../data/shapes.js";
import { namedUnits } from "../units/named.js";
import { unpackTable } from "./packing.js";

const unpack = <Table>(text: string): Table => unpackTable(text, [...namedUnits.keys()]);

type By<Value> = Readonly<Record<string, Value>>;

/** By quantity: CLDR's usages, the rows where people differ from them, and the usages that CLDR lacks. */
export const cldrUsages: By<UsageTable> = /* @__PURE__ */ unpack(packed.cldrUsages);
export const correctedUsages: By<UsageTable> = /* @__PURE__ */ unpack(packed.correctedUsages);
export const addedUsages: By<UsageTable> = /* @__PURE__ */ unpack(packed.addedUsages);

export const families: readonly Family[] = /* @__PURE__ */ unpack(packed.families);

/** By usage. */
export const digitTables: By<DigitTable> = /* @__PURE__ */ unpack(packed.digitTables);

/** For `toBest`; and for `toSystem`, by unit and system. */
export const ladders: readonly (readonly string[])[] = /* @__PURE__ */ unpack(packed.ladders);
export const counterparts: By<By<string>> = /* @__PURE__ */ unpack(packed.counterparts);
