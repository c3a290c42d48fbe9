/** "1,250" is 1.25 or 1250. The locale decides, unless the file says that it is written in another. */
import { quote } from "../../support/errors.js";
import { decodedText } from "./bytes.js";
import type { Row } from "./rows.js";
import type { Table } from "./table.js";

type Mark = "." | ",";

interface Example {
  readonly line: number;
  readonly number: string;
}

/** The first number to show each mark as the decimal one. */
type Evidence = Partial<Record<Mark, Example>>;

export interface DecimalMarks {
  /** Takes in rows before they are converted. If they cast doubt on rows that are already written, it says so. */
  study(rows: readonly Row[], table: Table): Promise<string | undefined>;
  /** Why a cell's number cannot be trusted. */
  doubtAbout(cell: string, line: number): string | undefined;
}

/** After a group such as the 1 of "1 234,567", a mark is decimal. */
const EITHER_WAY = /(?<![\d.,]|\d[ '’\xa0\u202f])[1-9]\d{0,2}[.,]\d{3}(?![.,]?\d)/;
const NUMBER = /\d*(?:[.,]\d+)+/;
const NUMBER_ALONE = /^ *[-+]?(?:0|[1-9]\d*)(?:[.,]\d{3})*[.,]\d+ *$/;

const NAMES: Readonly<Record<Mark, string>> = { ".": "a decimal point", ",": "a decimal comma" };
const EXAMPLES: Readonly<Record<Mark, string>> = { ".": "en", ",": "de" };

/** A spreadsheet separates with semicolons where the comma is decimal. */
const MARK_BY_SEPARATOR: Readonly<Record<string, Mark>> = { ";": ",", ",": "." };

const other = (mark: Mark): Mark => (mark === "." ? "," : ".");

/** The decimal mark that a number must have: that of "2,5" and of "1.234,567", and not that of "1.234.567". */
function markOf(number: string): Mark | undefined {
  const last = number.lastIndexOf(".") > number.lastIndexOf(",") ? "." : ",";
  if (number.indexOf(last) === number.lastIndexOf(last)) return EITHER_WAY.test(number) ? undefined : last;
  return /^\d{1,3}(?:[.,]\d{2,3})+[.,]\d{3}$/.test(number) ? other(last) : undefined;
}

function note(evidence: Evidence, cell: string, line: number): void {
  const number = NUMBER.exec(cell)?.[0];
  const mark = number && markOf(number);
  if (mark) evidence[mark] ??= { line, number };
}

/** `isStated` is whether the user has said which locale the file is in. Then only the column itself can gainsay it. */
export function decimalMarks(table: Table, decimal: string, isStated: boolean): DecimalMarks {
  const own: Mark = decimal === "," ? "," : ".";
  const foreign = other(own);
  const { column, separator, row: header } = table;
  const [inColumn, elsewhere]: [Evidence, Evidence] = [{}, {}];
  const separatorMark = header.cells.length > 1 ? MARK_BY_SEPARATOR[separator] : undefined;
  let hasLookedAhead = false;
  let trusted: Example | undefined;

  function observe(rows: readonly Row[]): void {
    for (const { cells, line } of rows) {
      if (cells.length <= header.cells.length) note(inColumn, cells[column] ?? "", line);
      for (const cell of cells) if (NUMBER_ALONE.test(cell)) note(elsewhere, cell, line);
    }
  }

  /** What speaks against the locale's reading of a number: the column, or else the other columns or the separator. */
  function objection(number: string): string | undefined {
    const shown = (sighting: Example | undefined): string | undefined =>
      sighting && `${quote(sighting.number)} on line ${sighting.line} has ${NAMES[foreign]}`;
    if (isStated) return inColumn[own] ? undefined : shown(inColumn[foreign]);
    if (inColumn[own] || inColumn[foreign]) return shown(inColumn[foreign]);
    if (elsewhere[foreign] && !elsewhere[own]) return shown(elsewhere[foreign]);
    // A "1.2" in another column vouches for "1.250". It may be a version, so it does not make "1,250" a thousand.
    const isVouchedFor = elsewhere[own] && !elsewhere[foreign] && number.includes(own);
    if (separatorMark !== foreign || isVouchedFor) return undefined;
    return `a file with '${separator}' between cells usually has ${NAMES[foreign]}`;
  }

  const fix = `give the file's locale, such as --from-locale ${EXAMPLES[foreign]} for ${NAMES[foreign]} or ${EXAMPLES[own]} for ${NAMES[own]}`;
  const hasDoubt = ({ cells }: Row): boolean => EITHER_WAY.test(decodedText(cells[column] ?? ""));

  return {
    async study(rows, { ahead, isFile }) {
      observe(rows);
      // A pipe that agrees with the locale so far is not kept waiting.
      const isSettled = !isFile && !objection(own) && (isStated || inColumn[own] || separatorMark === own);
      if (!hasLookedAhead && !isSettled && rows.some(hasDoubt)) {
        hasLookedAhead = true;
        for await (const later of ahead()) observe(later);
      }
      const [earlier, reason] = [trusted, trusted && objection(trusted.number)];
      if (!earlier || !reason) return undefined;
      trusted = undefined;
      return `line ${earlier.line}: ${quote(earlier.number)} and the like may have been misread, since ${reason}; ${fix}`;
    },
    doubtAbout(cell, line) {
      const number = EITHER_WAY.exec(cell)?.[0];
      if (!number) return undefined;
      const reason = objection(number);
      if (!reason) trusted ??= { line, number };
      const readings = `${Number(number.replace(",", "."))} or ${number.replace(/\D/, "")}`;
      return reason && `${quote(number)} may be ${readings}, since ${reason}; ${fix}`;
    },
  };
}
