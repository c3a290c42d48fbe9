import { ucumAtoms, ucumPrefixes } from "../../data/codes/ucum.js";
import { ucumStandIns } from "../../data/codes/ucum-stand-ins.js";
import { uneceCodes } from "../../data/codes/unece.js";
import { retiredUneceCodes, uneceStandIns, uneceSynonyms } from "../../data/codes/unece-variants.js";
import { type Pair, packCodes, packPairs } from "../../src/codes/packing.js";
import { compare } from "../../src/number/rational.js";
import type { Measure, Registry, SimpleUnit } from "../../src/units/model.js";
import { unitPrefixes } from "./conversions.js";
import { emitTables, type Tables } from "./emit.js";

/** The measure of an id in a table, which must be canonical. */
type Lookup = (id: string) => Measure;

function fault(message: string): never {
  throw new Error(`data/codes/: ${message}`);
}

function checkUnique(what: string, items: readonly string[]): void {
  const repeated = items.find((item, index) => items.indexOf(item) !== index);
  if (repeated !== undefined) fault(`'${repeated}' has two rows as ${what}`);
}

function checkSameSize(rows: readonly Pair[], lookUp: Lookup): void {
  for (const [id, standIn] of rows) {
    const [a, b] = [lookUp(id), lookUp(standIn)];
    if (a.dimension !== b.dimension || compare(a.factor, b.factor)) fault(`'${id}' is not the size of '${standIn}'`);
  }
}

function compileUcum(lookUp: Lookup): Tables {
  const atoms = Object.entries(ucumAtoms);
  for (const [, { id }] of atoms) lookUp(id);
  for (const name of Object.values(ucumPrefixes)) if (!(name in unitPrefixes)) fault(`'${name}' is not a prefix`);
  checkUnique(
    "a written UCUM atom",
    atoms.flatMap(([, { id, readOnly }]) => (readOnly ? [] : id)),
  );
  checkSameSize(Object.entries(ucumStandIns), lookUp);
  const groups = [true, false].flatMap((isMetric) =>
    [true, false].map((isWritten) => {
      const members = atoms.filter(([, atom]) => !!atom.metric === isMetric && !atom.readOnly === isWritten);
      return { isMetric, isWritten, rows: packPairs(members.map(([code, { id }]) => [code, id])) };
    }),
  );
  return {
    ucumAtoms: ["readonly { isMetric: boolean; isWritten: boolean; rows: string }[]", groups],
    ucumPrefixes: ["string", packPairs(Object.entries(ucumPrefixes))],
    ucumStandIns: ["string", packPairs(Object.entries(ucumStandIns))],
  };
}

function compileUnece(lookUp: Lookup): Tables {
  const rows = [uneceCodes, uneceSynonyms, retiredUneceCodes].flatMap((table) =>
    Object.entries(table).map(([code, id]) => ({ code, id, isWritten: table === uneceCodes })),
  );
  const written = Object.values(uneceCodes);
  for (const { code, id } of rows) {
    if (!/^[1-9A-Z][\dA-Z]{1,2}$/.test(code)) fault(`'${code}' is not a UN/ECE code`);
    lookUp(id);
  }
  checkUnique(
    "a UN/ECE code",
    rows.map(({ code }) => code),
  );
  checkUnique("an id to write in UN/ECE", [...written, ...Object.keys(uneceStandIns)]);
  checkSameSize(Object.entries(uneceStandIns), lookUp);
  for (const id of [...Object.values(uneceSynonyms), ...Object.values(uneceStandIns)])
    if (!written.includes(id)) fault(`'${id}' has no code in unece.ts`);
  return {
    uneceStandIns: ["string", packPairs(Object.entries(uneceStandIns))],
    uneceCodes: ["readonly [string, string, string]", packCodes(rows, Object.keys(unitPrefixes))],
  };
}

/** In the groups that src/codes/registry.ts reads. */
function extraNames(extras: readonly SimpleUnit[], lastRank: number): Record<string, string> {
  const groupOf = ({ name, kind, rank, takesPrefix }: SimpleUnit): string => {
    if (rank === lastRank && kind === "multiple") return takesPrefix ? "prefixable" : "plain";
    if (rank === lastRank && !takesPrefix && (kind === "reading" || kind === "scale")) return `${kind}s`;
    return fault(`src/codes/registry.ts has no group for the extra unit '${name}'`);
  };
  const namesIn = (group: string): string =>
    extras.flatMap((unit) => (groupOf(unit) === group ? unit.name : [])).join(" ");
  return Object.fromEntries(["plain", "prefixable", "readings", "scales"].map((group) => [group, namesIn(group)]));
}

/** The registry of the extra units is imported late, as it needs the other tables. */
export async function emitCodes(): Promise<void> {
  const { extendRegistry } = await import("../../src/custom/extend.js");
  const { generalUnits } = await import("../../src/custom/extra-general.js");
  const { technicalUnits } = await import("../../src/custom/extra-technical.js");
  const { builtIn, LAST_RANK } = await import("../../src/units/built-in.js");
  const { measureOf } = await import("../../src/units/measure.js");
  const registry: Registry = extendRegistry(builtIn, { ...generalUnits, ...technicalUnits }, {});
  const lookUp: Lookup = (id) => {
    let measure: Measure;
    try {
      measure = measureOf(registry, id);
    } catch (error) {
      fault((error as Error).message);
    }
    return measure.id === id ? measure : fault(`write '${id}' as '${measure.id}'`);
  };
  const extras = [...registry.units.values()].filter(({ name }) => !builtIn.units.has(name));
  emitTables("codes", {
    extraNames: [
      'Readonly<Record<"plain" | "prefixable" | "readings" | "scales", string>>',
      extraNames(extras, LAST_RANK),
    ],
    ...compileUcum(lookUp),
    ...compileUnece(lookUp),
  });
}
