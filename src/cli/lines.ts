import { MAX_TEXT_LENGTH } from "../support/limits.js";

/** A line's text, or why it has none. */
export type Line = { readonly text: string } | { readonly problem: string };

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** More bytes than any text within the length limit has. The rest of such a line is not kept. */
const MAX_LINE_BYTES = 4 * MAX_TEXT_LENGTH + 8;
const [LF, CR] = [10, 13];

/** By the byte-order mark or, where there is none, by the zero half of the first character. */
export function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

export function decode(bytes: Uint8Array, encoding: Encoding): Line {
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    return { problem: `the text is not ${encoding === "utf-8" ? "UTF-8" : "valid UTF-16"}; save it as UTF-8` };
  }
}

/** Splits bytes into lines before decoding them, so that one bad line spoils no other. Lines end in LF, CRLF or CR. */
export async function* linesOf(input: AsyncIterable<Uint8Array>): AsyncGenerator<Line> {
  let encoding: Encoding | undefined;
  let unread: Buffer = Buffer.alloc(0);
  let line: number[] = [];
  let afterReturn = false;
  const finish = (bytes: readonly number[]): Line =>
    bytes.length > MAX_LINE_BYTES
      ? { problem: `the line is longer than ${MAX_TEXT_LENGTH} characters` }
      : decode(Uint8Array.from(bytes), encoding ?? "utf-8");
  for await (const chunk of input) {
    unread = Buffer.concat([unread, chunk]);
    if (!encoding && unread.length < 2) continue;
    encoding ??= encodingOf(unread);
    const size = encoding === "utf-8" ? 1 : 2;
    let at = 0;
    for (; at + size <= unread.length; at += size) {
      const code = encoding === "utf-16be" ? unread.readUInt16BE(at) : unread.readUIntLE(at, size);
      if (code === CR || (code === LF && !afterReturn)) {
        yield finish(line);
        line = [];
      } else if (code !== LF && line.length <= MAX_LINE_BYTES) line.push(...unread.subarray(at, at + size));
      afterReturn = code === CR;
    }
    unread = unread.subarray(at);
  }
  if (line.length || unread.length) yield finish([...line, ...unread]);
}
