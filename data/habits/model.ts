/** The shapes of the tables in this folder. `scripts/compile/habits.ts` checks and packs them. */
import type { DigitTable, Family } from "../shapes.js";
import type { Source } from "./sources.js";

/** One unit of a ladder. Its amounts are in that unit. */
export interface Rung {
  readonly unit: string;
  /** The least amount that goes to this unit; 1 by default. The last rung takes what is left. */
  readonly from?: number;
  /** In a family, an amount that is already in this unit stays in it from here; 1 by default. */
  readonly keptFrom?: number;
  /** And up to here; 1,000 by default. */
  readonly keptBelow?: number;
}

/** The units that some territories use for a purpose, largest first. */
export interface UsageRow {
  /** Left out, it is every territory that neither another row nor CLDR names. */
  readonly in?: readonly string[];
  readonly units: readonly (string | Pick<Rung, "unit" | "from">)[];
  readonly source: Source;
}

export interface UsageHabits {
  /** For one of CLDR's usages, only where people differ from it. */
  readonly rows?: readonly UsageRow[];
  /** They beat the unit's own. */
  readonly digits?: DigitTable;
  /** Units that no territory has as its first choice, but that a settings menu should offer. */
  readonly alsoCommon?: readonly string[];
}

/** Units that stand in for one another as an amount grows, largest first, and who uses them. */
export interface LadderRow {
  /** Left out, it is every territory but those of `except`. */
  readonly in?: readonly string[];
  readonly except?: readonly string[];
  readonly units: readonly (string | Rung)[];
  /** The foreign unit of amounts under the last rung's `from`, as Americans give a dose in milliliters. */
  readonly small?: string;
  /** Whether `toBest` moves along it too. */
  readonly best?: true;
  readonly source: Source;
}

export interface NamedFamily extends Family<LadderRow> {
  readonly name: string;
}

/** What people do with one of CLDR's quantities, and with its reciprocal. */
export interface Habits {
  readonly families?: readonly NamedFamily[];
  /** Units that are the same trade's in every country, and so stay as they are. */
  readonly worldwide?: readonly string[];
  readonly usages?: Readonly<Record<string, UsageHabits>>;
  /** Whatever the usage. */
  readonly digits?: DigitTable;
  /** What a settings menu offers for the whole quantity. */
  readonly common?: readonly string[];
  /** Ladders that only `toBest` moves along. */
  readonly bestOnly?: readonly (readonly string[])[];
  /** By unit and system: what `toSystem` gives where the unit nearest in size is not the one that people use. */
  readonly counterparts?: Readonly<Record<string, Readonly<Record<string, string>>>>;
}
