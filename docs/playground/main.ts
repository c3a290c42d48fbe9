import { displayName, grammaticalCases, parse, type Unit, UnitError, usages } from "cldr-measure";
import { loadLocale } from "cldr-measure/load";
import { correctionsOf } from "./corrections.js";
import { EXAMPLES, READERS, SUGGESTED_LOCALES } from "./samples.js";
import { snippetOf } from "./snippet.js";
import { type State, stateOf } from "./state.js";
import { chip, element, offer, problemOf, readingOf, territoryCard } from "./view.js";

const RIGHT_TO_LEFT = /[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Adlm}]/u;

const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const inputs = { text: byId<HTMLInputElement>("text"), locale: byId<HTMLInputElement>("locale") };
const selects = {
  usage: byId<HTMLSelectElement>("usage"),
  width: byId<HTMLSelectElement>("width"),
  grammaticalCase: byId<HTMLSelectElement>("case"),
};

let state = stateOf(new URLSearchParams(location.search));

function showAmount(amount: Unit): void {
  const shown: State = {
    ...state,
    usage: offer(selects.usage, amount.quantity ? usages(amount.quantity) : ["default"], state.usage),
    width: offer(selects.width, ["long", "short", "narrow"], state.width),
    grammaticalCase: offer(
      selects.grammaticalCase,
      [...new Set(["nominative", ...READERS.flatMap(grammaticalCases)])],
      state.grammaticalCase,
    ),
  };
  byId("reading").replaceChildren(readingOf(amount, state.locale));
  byId("territories").replaceChildren(...READERS.map((reader) => territoryCard(amount, reader, shown)));
  byId("code").textContent = snippetOf(amount, shown);
  byId("corrections").replaceChildren();
}

function showProblem(error: Error): void {
  const corrections = error instanceof UnitError ? correctionsOf(error, state) : [];
  byId("reading").replaceChildren(problemOf(error));
  byId("corrections").replaceChildren(
    ...corrections.map(({ label, change }) =>
      chip(label, state.locale, () => {
        // The button is about to go, and the keyboard's focus would go with it.
        inputs.text.focus();
        update(change);
      }),
    ),
  );
}

async function render(): Promise<void> {
  const started = state;
  let invalid: HTMLInputElement | undefined = inputs.locale;
  try {
    await Promise.all([state.locale, ...READERS].map(loadLocale));
    if (started !== state) return;
    document.dir = RIGHT_TO_LEFT.test(displayName("hour", state.locale)) ? "rtl" : "ltr";
    invalid = inputs.text;
    showAmount(parse(state.text, state.locale, { only: state.only || undefined }));
    invalid = undefined;
  } catch (error) {
    if (started !== state) return;
    showProblem(error as Error);
  }
  for (const input of Object.values(inputs)) input.ariaInvalid = String(input === invalid);
  byId("world").hidden = invalid !== undefined;
}

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  for (const name of ["text", "locale"] as const) {
    if (inputs[name].value !== state[name]) inputs[name].value = state[name];
  }
  void render();
}

for (const [name, input] of Object.entries(inputs)) input.oninput = () => update({ [name]: input.value, only: "" });
for (const [name, select] of Object.entries(selects)) select.oninput = () => update({ [name]: select.value });
// Browsers ration changes of address, so it follows finished edits and not every key.
for (const event of ["change", "click"]) {
  addEventListener(event, () => history.replaceState(null, "", `?${new URLSearchParams({ ...state })}`));
}

const languages = new Intl.DisplayNames("en", { type: "language" });
byId("locales").append(...SUGGESTED_LOCALES.map((tag) => element("option", { value: tag }, languages.of(tag) ?? tag)));
byId("examples").append(
  ...EXAMPLES.map((example) => chip(example.text, example.locale, () => update({ ...example, only: "" }))),
);
update({});
