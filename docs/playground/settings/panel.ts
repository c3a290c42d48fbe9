import { commonUnits, displayName, type measurementSystem } from "cldr-measure";
import { loadLocale } from "cldr-measure/load";
import { highlighted } from "../page/code.js";
import { byId, note, offer } from "../page/dom.js";
import { directionOf, localeName } from "../page/locales.js";
import { chartView } from "./chart.js";
import { columnOf, type Prefer } from "./column.js";
import { LOCALES, RAIN, TEMPERATURE, WIND } from "./sample.js";
import { snippetOf } from "./snippet.js";
import { tableView } from "./table.js";

const menu = {
  language: byId<HTMLSelectElement>("language"),
  system: byId<HTMLSelectElement>("system"),
  temperature: byId<HTMLSelectElement>("temperature"),
  wind: byId<HTMLSelectElement>("wind"),
};

/** A choice that is not made has no key, so the system or the territory's habits decide it. */
function chosen(): Prefer {
  const { system, temperature, wind } = menu;
  return {
    ...(system.value && { system: system.value as ReturnType<typeof measurementSystem> }),
    ...(temperature.value && { temperature: temperature.value }),
    ...(wind.value && { speed: { wind: wind.value } }),
  };
}

function offerUnits(select: HTMLSelectElement, quantity: string, usage: string): void {
  offer(select, ["", ...commonUnits(quantity, { usage })], "", (id) => (id ? displayName(id, "en") : "Automatic"));
}

function showWeek(locale: string): void {
  const prefer = chosen();
  const temperature = columnOf(TEMPERATURE, locale, prefer);
  const wind = columnOf(WIND, locale, prefer);
  Object.assign(byId("week"), { lang: locale, dir: directionOf(locale) });
  byId("week-table").replaceChildren(...tableView([temperature, wind, columnOf(RAIN, locale, prefer)], locale));
  byId("charts").replaceChildren(chartView(temperature, locale), chartView(wind, locale));
  byId("prefer").replaceChildren(...highlighted(JSON.stringify(prefer, null, 1).replace(/\n */g, " ")));
  byId("settings-code").replaceChildren(...highlighted(snippetOf(temperature, locale, prefer)));
}

async function refresh(): Promise<void> {
  const locale = menu.language.value;
  const problem = await loadLocale(locale).then(
    () => undefined,
    (error: Error) => note("error", error.message),
  );
  if (locale !== menu.language.value) return;
  byId("settings-status").replaceChildren(problem ?? "");
  if (!problem) showWeek(locale);
}

export function startSettingsPanel(home: string): void {
  offer(menu.language, [...new Set([home, ...LOCALES])], home, localeName);
  offerUnits(menu.temperature, "temperature", TEMPERATURE.usage);
  offerUnits(menu.wind, "speed", WIND.usage);
  byId("menu").oninput = (): void => void refresh();
  void refresh();
}
