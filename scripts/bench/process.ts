import { execFileSync } from "node:child_process";
import { PACKAGE } from "./subject.js";
import { median, millisecondsOf } from "./timing.js";

export function runNode(source: string): string {
  return execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "--eval", source], { encoding: "utf8" });
}

/** The wall time of a fresh process beyond that of an empty one. */
export function reportColdStart(): void {
  const wallTime = (source: string): number => millisecondsOf(() => runNode(source));
  console.table(
    ["en", "en-US", "de"].map((locale) => {
      const source = `import { unit } from "${PACKAGE}"; unit(5, "meter").format("${locale}");`;
      const extra = median(Array.from({ length: 21 }, () => wallTime(source) - wallTime("")));
      return { "import and first format": locale, "over bare Node": `${extra.toFixed(0)} ms` };
    }),
  );
}

const MAX_GROWTH_MB = 30;

/** What stays on the heap after a million calls that each have something new to cache. */
export function reportHeap(): void {
  const jobs = {
    ids: 'unit(1, "gram-per-" + (i + 2) + "-liter").to("gram-per-liter"), convert(1, "per-" + (i + 2), "percent")',
    "locale tags": 'unit(1, "meter").format("de-x-" + i)',
    "option sets": 'unit(1, "meter").format("en", { ["note" + (i % 9)]: i })',
  };
  console.table(
    Object.entries(jobs).map(([distinct, call]) => {
      const growth = runNode(`
        import { convert, unit } from "${PACKAGE}";
        const heap = () => (gc(), process.memoryUsage().heapUsed / 1e6);
        const before = heap();
        for (let i = 0; i < 1e6; i++) ${call};
        console.log((heap() - before).toFixed(1));`);
      if (Number(growth) > MAX_GROWTH_MB) process.exitCode = 1;
      return { "a million distinct": distinct, "heap growth": `${growth.trim()} MB` };
    }),
  );
}
