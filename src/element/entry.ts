import { type FieldReader, type FieldReading, isNumber } from "./reader.js";

/** The text in the box, and the value that it stands for. */
export interface Entry {
  readonly text: string;
  readonly value: number | null;
  /** The value whose text was last written. Typing leaves it, so a bare number's unit does not shift on the way. */
  readonly previous?: number | undefined;
  /** That of the reader that the text belongs to. There is none until the value's text is written. */
  readonly style?: string | undefined;
  readonly reading?: FieldReading | undefined;
}

/** An entry whose text is yet to be written. */
export const entryOf = (value: number | null): Entry => ({ text: "", value });

export function typedEntry(text: string, previous: number | undefined, reader: FieldReader): Entry {
  const reading = reader.read(text, previous);
  return { text, value: reading.value, previous, style: reader.style, reading };
}

/**
 * The same value under a reader that may be new. Its text is written afresh where the old one would mean something
 * else. Text that could not be read is dropped before it is given a meaning that its writer never saw.
 */
export function settled(entry: Entry, reader: FieldReader): Entry {
  const { text, value, previous, style } = entry;
  if (style === reader.style || Number.isNaN(value)) {
    const again = typedEntry(text, previous, reader);
    if (Object.is(again.value, value)) return again;
  }
  return isNumber(value) ? typedEntry(reader.write(value), value, reader) : typedEntry("", undefined, reader);
}

/** For the browser's history. JSON has no NaN, so the value is text. */
export const savedEntry = ({ text, value, previous, style }: Entry, unit: string | null): string =>
  JSON.stringify({ text, value: value === null ? null : String(value), previous, style, unit });

/** Undefined if the page now stores another unit. */
export function restoredEntry(state: string, unit: string | null): Entry | undefined {
  const { unit: savedUnit, ...entry } = JSON.parse(state) as Entry & { unit: string | null };
  return savedUnit === unit ? { ...entry, value: entry.value === null ? null : Number(entry.value) } : undefined;
}
