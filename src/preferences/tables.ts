/** CLDR's preferences, and the habits of `data/habits/`. */
import { preferenceTables } from "../../data/generated/tables.js";
import type { PreferenceTables } from "../../data/shapes.js";
import { namedUnits } from "../units/named.js";
import { unpackTable } from "./packing.js";

export const [cldrUsages, correctedUsages, addedUsages, families, ladders, counterparts, digitTables] =
  unpackTable<PreferenceTables>(preferenceTables, [...namedUnits.keys()]);
