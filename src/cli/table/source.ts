// Through `node:fs`, its promises load on first use and not at each start of the command.
import fs from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CommandError } from "../arguments.js";

/** Gives the next piece of something, or undefined at its end. */
export type Pull<Piece> = () => Promise<Piece | undefined>;

/** Where a table's bytes come from. */
export interface Source {
  /** Whether `read` may be called again, to start over. */
  readonly isFile: boolean;
  read(): Pull<Buffer>;
  close(): Promise<unknown>;
}

const CHUNK_BYTES = 1 << 16;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you may not read it",
};

function fromHandle(handle: FileHandle, isFile: boolean): Source {
  const read = (): Pull<Buffer> => {
    let position = 0;
    return async () => {
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      const { bytesRead } = await handle.read(buffer, 0, CHUNK_BYTES, isFile ? position : null);
      position += bytesRead;
      return bytesRead ? buffer.subarray(0, bytesRead) : undefined;
    };
  };
  return { isFile, read, close: () => handle.close() };
}

function standardInput(): Source {
  if (process.stdin.isTTY) console.error("Paste the table; Ctrl-D ends. See --help.");
  const chunks = process.stdin[Symbol.asyncIterator]();
  return { isFile: false, read: () => async () => (await chunks.next()).value, close: async () => chunks.return?.() };
}

export async function openSource(path: string): Promise<Source> {
  if (path === "-") return standardInput();
  try {
    const handle = await fs.promises.open(path);
    const stats = await handle.stat();
    if (!stats.isDirectory()) return fromHandle(handle, stats.isFile());
    await handle.close();
    throw Object.assign(new Error(), { code: "EISDIR" });
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new CommandError(`--csv ${path}: ${REASONS[code] ?? message}`);
  }
}

/** Copies a pipe to a temporary file. That loses its name at once, so nothing is left however the command ends. */
export async function asFile(source: Source): Promise<Source> {
  if (source.isFile) return source;
  try {
    const path = join(tmpdir(), `cldr-measure-${crypto.randomUUID()}`);
    const handle = await fs.promises.open(path, "wx+", 0o600);
    await fs.promises.unlink(path);
    const pull = source.read();
    for (let chunk = await pull(); chunk; chunk = await pull()) await handle.appendFile(chunk);
    return fromHandle(handle, true);
  } catch (error) {
    throw new CommandError(
      `cannot keep a copy of the table to pick its unit: ${(error as Error).message}; give a file`,
    );
  } finally {
    await source.close();
  }
}
