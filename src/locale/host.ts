import type { LocaleData } from "../../data/shapes.js";
import { isAvailable } from "./available.js";

/**
 * Reads one of CLDR's locales from the installed package, on hosts that can do so synchronously. Node's modules are
 * reached without an import, so that this file is harmless in any bundle.
 */
export function readFromHost(tag: string): LocaleData | undefined {
  const modules = globalThis.process?.getBuiltinModule?.("node:module");
  // A bundler that writes CommonJS leaves `import.meta` empty.
  const { url } = import.meta;
  if (!modules || !url?.startsWith("file:") || !isAvailable(tag)) return undefined;
  try {
    return modules.createRequire(url)(`../../data/generated/locales/${tag}.js`).default;
  } catch (error) {
    // A server bundled into one file has left the locale files behind.
    if ((error as { code?: string }).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
