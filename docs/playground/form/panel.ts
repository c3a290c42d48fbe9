import { defineUnitInput } from "cldr-measure/element";
import { loadLocale } from "cldr-measure/load";
import * as messages from "cldr-measure/messages";
import { byId, note, offer } from "../page/dom.js";
import { directionOf, languageOf, localeName } from "../page/locales.js";

/** Locales whose language has messages. */
const LOCALES: readonly string[] = "en-US en-GB ar-EG bn zh fr de hi id ja pt ru es ur".split(" ");

/** The element refuses a language that CLDR lacks, where `loadLocale` falls back to English. */
async function servedLocale(locale: string): Promise<string> {
  const data = await loadLocale(locale);
  return data === "en" && languageOf(locale) !== "en" ? "en-US" : locale;
}

export function startFormPanel(home: string): void {
  defineUnitInput();
  const form = byId<HTMLFormElement>("profile");
  const select = byId<HTMLSelectElement>("form-locale");
  const inputs = [...form.querySelectorAll("unit-input")];
  for (const input of inputs) input.messages = Object.values(messages);

  function showData(): void {
    byId("form-data").textContent = [...new FormData(form)].map(([name, value]) => `${name}=${value}`).join("\n");
    byId("form-status").replaceChildren();
  }

  async function showLocale(): Promise<void> {
    const wanted = select.value;
    const lang = await servedLocale(wanted);
    if (wanted !== select.value) return;
    for (const input of inputs) Object.assign(input, { lang, dir: directionOf(lang) });
  }

  offer(select, [...new Set([home, ...LOCALES])], home, localeName);
  select.oninput = (): void => void showLocale();
  for (const event of ["input", "change"]) form.addEventListener(event, showData);
  // The browser's bubble would cover the element's own message with the same words.
  form.addEventListener(
    "invalid",
    (event) => {
      event.preventDefault();
      inputs.find((input) => !input.validity.valid)?.focus();
    },
    { capture: true },
  );
  form.onsubmit = (event): void => {
    event.preventDefault();
    byId("form-status").replaceChildren(note("hint", "The form is valid. This page sends it nowhere."));
  };
  showData();
  void showLocale();
}
