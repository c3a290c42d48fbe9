import { measurementSystem } from "cldr-measure";
import { localizeText } from "cldr-measure/text";
import { byId, chip, note, offer } from "../page/dom.js";
import { Entry, type Typed } from "../page/entry.js";
import { directionOf, territoryName, territoryOf } from "../page/locales.js";
import { marked } from "./marks.js";
import { SAMPLES, sampleFor, TERRITORIES } from "./samples.js";

/** A reader for whom there is something to rewrite: the visitor, if their units are not the writer's. */
function suitedTerritory(writer: string, home: string): string {
  const system = measurementSystem(writer);
  if (system !== measurementSystem(home)) return territoryOf(home);
  return system === "ussystem" ? "FR" : "US";
}

function summary(count: number, isChanged: boolean): string {
  if (!count) return "No amounts found.";
  const found = count === 1 ? "1 amount found" : `${count} amounts found`;
  return isChanged ? `${found}.` : `${found}, with nothing to rewrite for this reader.`;
}

export function startProsePanel(home: string): void {
  const [reader, mode] = [byId<HTMLSelectElement>("reader"), byId<HTMLSelectElement>("mode")];
  const [found, rewritten] = [byId("found"), byId("rewritten")];
  const territories = [...new Set([...TERRITORIES, territoryOf(home)])].sort((a, b) =>
    territoryName(a).localeCompare(territoryName(b), "en"),
  );
  let chosen: string | undefined;

  function show(typed: Typed): void {
    const { locale } = typed;
    const to = offer(reader, territories, chosen ?? suitedTerritory(locale, home), territoryName);
    const text = localizeText(typed.text, locale, { to, mode: mode.value as "replace" | "append" });
    found.replaceChildren(marked(typed));
    // Gallons and pints in the result are the reader's.
    rewritten.replaceChildren(marked({ text, locale }, mode.value === "replace" ? { territory: to } : {}));
    for (const view of [found, rewritten]) Object.assign(view, { lang: locale, dir: directionOf(locale) });
    byId("prose-status").replaceChildren(note("hint", summary(found.children.length, text !== typed.text)));
  }

  const entry = new Entry(byId<HTMLTextAreaElement>("prose-text"), byId("prose-locale"), home, {
    show,
    refuse(error: Error): void {
      for (const view of [found, rewritten]) view.replaceChildren();
      byId("prose-status").replaceChildren(note("error", error.message));
    },
  });
  reader.oninput = (): void => {
    chosen = reader.value;
    void entry.refresh();
  };
  mode.oninput = (): void => void entry.refresh();
  byId("prose-samples").append(
    ...SAMPLES.map((sample) =>
      chip(sample.title, sample.locale, () => {
        chosen = undefined;
        entry.fill(sample);
      }),
    ),
  );
  entry.fill(sampleFor(home));
}
