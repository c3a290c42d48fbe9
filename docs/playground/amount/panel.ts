import { grammaticalCases, UnitError, usages } from "cldr-measure";
import { highlighted } from "../page/code.js";
import { byId, chip, element, note, offer } from "../page/dom.js";
import { Entry, type Typed } from "../page/entry.js";
import { directionOf } from "../page/locales.js";
import { alternativesOf } from "./alternatives.js";
import { type Correction, correctionsOf } from "./corrections.js";
import type { Reading, Setting } from "./model.js";
import { readingOf } from "./reading.js";
import { EXAMPLES, openingText, READERS, readersWith } from "./samples.js";
import { snippetOf } from "./snippet.js";
import { addressOf, type Choices, choicesOf, formatOptions } from "./state.js";
import { SAME_UNIT, suitedUsage } from "./usage.js";
import { factsView, readingView, territoryCard } from "./view.js";
import { answerDigits, digitsFor, written } from "./wording.js";

const selects = {
  usage: byId<HTMLSelectElement>("usage"),
  width: byId<HTMLSelectElement>("width"),
  grammaticalCase: byId<HTMLSelectElement>("case"),
};

function showWorld(reading: Reading, locale: string, choices: Choices): void {
  const { amount, converted } = reading;
  const readers = readersWith(locale);
  const suited = suitedUsage(reading);
  const known = ["", SAME_UNIT, ...(amount.quantity ? usages(amount.quantity) : [])];
  const cases = [...new Set(["nominative", ...readers.flatMap(grammaticalCases)])];
  const shown: Choices = {
    ...choices,
    usage: offer(selects.usage, known, choices.usage, (usage) => usage || `auto: ${suited}`) || suited,
    width: offer(selects.width, ["long", "short", "narrow"], choices.width),
    grammaticalCase: offer(selects.grammaticalCase, cases, choices.grammaticalCase),
  };
  const options = formatOptions(shown, converted ? answerDigits(converted) : digitsFor(amount));
  byId("territories").replaceChildren(...readers.map((each) => territoryCard(each, written(reading, each, options))));
  byId("facts").replaceChildren(...factsView(reading, locale));
  byId("code").replaceChildren(...highlighted(snippetOf(reading, readers.slice(0, 3), options)));
}

/** The cards stay, so that the page does not jump while an amount is half typed. */
function clearWorld(): void {
  if (!byId("territories").children.length) byId("territories").append(...READERS.map((tag) => territoryCard(tag, "")));
  for (const text of byId("territories").querySelectorAll("p bdi")) text.textContent = "–";
  byId("amounts").replaceChildren();
  byId("facts").replaceChildren(...factsView());
  byId("code").replaceChildren(...highlighted("// The code appears once the amount is read."));
}

/** The readers' locales and `home` must be loaded. */
export function startAmountPanel(query: URLSearchParams, home: string): void {
  const box = byId<HTMLInputElement>("text");
  let choices = choicesOf(query);

  function suggest(lead: string, corrections: readonly Correction[]): void {
    const { locale } = entry.typed;
    const chips = corrections.map(({ label, text, only }) =>
      chip(label, locale, () => {
        // The button is about to go, and the keyboard's focus would go with it.
        box.focus();
        choices = { ...choices, only };
        entry.fill({ text, locale });
      }),
    );
    byId("corrections").replaceChildren(...(chips.length ? [lead, ...chips] : []));
  }

  function offerAmounts(setting: Setting | undefined, locale: string): void {
    const chips = (setting?.spans ?? []).map((span, index) => {
      const button = chip(span.text, locale, async () => {
        choices = { ...choices, only: "", at: String(span.start) };
        await entry.refresh();
        // The buttons are made anew, so the focus moves to the one in this one's place.
        byId("amounts").querySelectorAll("button")[index]?.focus();
      });
      button.setAttribute("aria-pressed", String(span === setting?.shown));
      return button;
    });
    const lead = element("span", { dir: "ltr" }, `${chips.length} amounts`);
    byId("amounts").replaceChildren(...(chips.length > 1 ? [lead, ...chips] : []));
  }

  function show(typed: Typed): void {
    // For a sample, the buttons would move from under the pointer.
    if (!entry.isLent) document.dir = directionOf(typed.locale);
    if (/^[-\p{N}\s.,]*$/u.test(typed.text)) {
      byId("reading").replaceChildren(note("hint", "Type a number and a unit, such as 5 km or 10 km to miles."));
      suggest("", []);
      clearWorld();
      return;
    }
    const reading = readingOf(typed, choices.only || undefined, Number(choices.at));
    byId("reading").replaceChildren(...readingView(reading, typed.locale));
    offerAmounts(reading.setting, typed.locale);
    suggest("Or did you mean", alternativesOf(reading, typed));
    showWorld(reading, typed.locale, choices);
  }

  const entry = new Entry(box, byId("locale"), home, {
    show,
    refuse(error: Error): void {
      byId("reading").replaceChildren(note("error", error.message));
      suggest("Did you mean", error instanceof UnitError ? correctionsOf(error, entry.typed) : []);
      clearWorld();
    },
    edited(): void {
      choices = { ...choices, only: "", at: "" };
    },
  });

  for (const [name, select] of Object.entries(selects)) {
    select.oninput = (): void => {
      choices = { ...choices, [name]: select.value };
      void entry.refresh();
    };
  }
  // Browsers ration changes of address, so it follows finished edits and not every key.
  for (const event of ["change", "click"]) {
    byId("amount").addEventListener(event, () =>
      history.replaceState(null, "", addressOf({ ...entry.typed, ...choices })),
    );
  }
  byId("examples").append(
    ...EXAMPLES.map((example) =>
      chip(example.text, example.locale, () => {
        choices = { ...choices, only: "", at: "", usage: "" };
        entry.fill(example);
      }),
    ),
  );
  entry.fill({ text: query.get("text") ?? openingText(home), locale: query.get("locale") ?? home });
}
