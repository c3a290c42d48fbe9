/**
 * A table is held as `Bytes`, so that a row comes through in any encoding that has ASCII's separators, quotes and line
 * ends. UTF-16 does not, and is held as UTF-8.
 */
import { isUtf8 } from "node:buffer";
import { CommandError } from "../arguments.js";
import { type Encoding, encodingOf } from "../lines.js";
import type { Pull } from "./source.js";

/** A string with one character for each byte. */
export type Bytes = string;

export const BYTE_ORDER_MARK: Bytes = "\xef\xbb\xbf";

/** How the files start that are given by mistake. */
const SIGNATURES: readonly (readonly [start: Bytes, what: string])[] = [
  ["PK\x03\x04", "a workbook (.xlsx, .ods) or a zip archive"],
  ["\xd0\xcf\x11\xe0", "a workbook (.xls)"],
  ["\x1f\x8b", "compressed with gzip"],
  ["%PDF", "a PDF"],
  ["\xff\xfe\0\0", "UTF-32"],
  ["\0\0\xfe\xff", "UTF-32"],
];
const SIGNATURE_BYTES = 4;

/** Its characters from 0x80 to 0x9f. The rest are Latin-1's, as which some versions of Node decode these too. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);

/** Whether they are in a code page rather than UTF-8. */
export const isLegacy = (bytes: Bytes): boolean => !isAscii(bytes) && !isUtf8(Buffer.from(bytes, "latin1"));

/** As UTF-8, or else as Windows-1252. */
export function decodedText(bytes: Bytes): string {
  if (isLegacy(bytes)) return bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  return isAscii(bytes) ? bytes : Buffer.from(bytes, "latin1").toString();
}

export const inUtf8 = (text: string): Bytes => Buffer.from(text).toString("latin1");

/** Undefined if it lacks a character. */
export function inWindows1252(text: string): Bytes | undefined {
  const bytes = text.replace(/[\u0100-\uffff]/g, (char) =>
    WINDOWS_1252.includes(char) ? String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char)) : char,
  );
  return /[\u0100-\uffff]/.test(bytes) ? undefined : bytes;
}

function transcoder(encoding: Encoding): (chunk?: Buffer) => Bytes | undefined {
  if (encoding === "utf-8") return (chunk) => chunk?.toString("latin1");
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (chunk) => {
    try {
      const text = decoder.decode(chunk, { stream: !!chunk });
      return chunk && inUtf8(text);
    } catch {
      throw new CommandError("the file is not valid UTF-16; save it as CSV in UTF-8");
    }
  };
}

export async function openBytes(pull: Pull<Buffer>): Promise<{ encoding: Encoding; more: Pull<Bytes> }> {
  let start: Buffer | undefined = Buffer.alloc(0);
  while (start.length < SIGNATURE_BYTES) {
    const chunk = await pull();
    if (!chunk) break;
    start = Buffer.concat([start, chunk]);
  }
  const first = start.toString("latin1", 0, SIGNATURE_BYTES);
  const [, what] = SIGNATURES.find(([signature]) => first.startsWith(signature)) ?? [];
  if (what) throw new CommandError(`the file is ${what}; save it as CSV in UTF-8`);
  const encoding = encodingOf(start);
  const transcode = transcoder(encoding);
  const more = async (): Promise<Bytes | undefined> => {
    const chunk = start ?? (await pull());
    start = undefined;
    return transcode(chunk);
  };
  return { encoding, more };
}

/** Whole rows, in the file's own encoding again. */
export function encoded(bytes: Bytes, encoding: Encoding): Buffer {
  const buffer = Buffer.from(bytes, "latin1");
  if (encoding === "utf-8") return buffer;
  const wide = Buffer.from(buffer.toString(), "utf16le");
  return encoding === "utf-16be" ? wide.swap16() : wide;
}
