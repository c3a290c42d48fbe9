import { uneceCodes, uneceStandIns } from "../../data/generated/codes.js";
import { checkCode, noCode, noUnit, unlisted } from "./errors.js";
import { unpackCodes, unpackPairs } from "./packing.js";
import { measureToWrite } from "./registry.js";

const SYSTEM = "UN/ECE";

interface Tables {
  readonly ids: ReadonlyMap<string, string>;
  readonly codes: ReadonlyMap<string, string>;
  readonly standIns: ReadonlyMap<string, string>;
}

let unpacked: Tables | undefined;

function unpack(): Tables {
  const rows = unpackCodes(uneceCodes);
  return {
    ids: new Map(rows.map(({ code, id }) => [code, id])),
    codes: new Map(rows.filter(({ isWritten }) => isWritten).map(({ code, id }) => [id, code])),
    standIns: new Map(unpackPairs(uneceStandIns)),
  };
}

/**
 * The unit id for a common code of UN/ECE Recommendation 20. It may be one of `extraUnits`.
 *
 * @example
 * fromUnece("MTK"); // "square-meter"
 */
export function fromUnece(code: string): string {
  checkCode(code, SYSTEM);
  unpacked ??= unpack();
  const id = unpacked.ids.get(code);
  if (id === undefined) throw noUnit(code, SYSTEM, unlisted(code));
  return id;
}

/**
 * The current common code of UN/ECE Recommendation 20 for a unit id.
 *
 * @example
 * toUnece("kilowatt-hour"); // "KWH"
 */
export function toUnece(id: string): string {
  const canonical = measureToWrite(id, SYSTEM).id;
  unpacked ??= unpack();
  const code = unpacked.codes.get(unpacked.standIns.get(canonical) ?? canonical);
  if (code === undefined) throw noCode(id, SYSTEM, "no current code names it");
  return code;
}
