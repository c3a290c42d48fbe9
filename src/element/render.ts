import { type Unit, UnitFormat } from "../index.js";
import type { IssueCode } from "../messages/shape.js";
import type { Entry } from "./entry.js";
import { type FieldReader, isNumber } from "./reader.js";
import { setAttribute, setText, type View } from "./view.js";

/** The attributes that pass to the input as they are. */
export const INPUT_ATTRIBUTES = ["placeholder", "inputmode", "enterkeyhint", "title"];

/** Digits, signs and separators. An apostrophe groups thousands, but elsewhere it means feet. */
const BARE_NUMBER = /^(?:[\p{N}\p{Cf}\s.,٫٬+−/-]|['’](?=\d{3}))*$/u;

/** A number for which languages have a plain plural. */
const MANY = 100;

const FLAGS: Partial<Record<IssueCode, keyof ValidityStateFlags>> = {
  required: "valueMissing",
  "too-small": "rangeUnderflow",
  "too-large": "rangeOverflow",
};

/** All that decides what the element shows and tells its form. */
export interface State {
  readonly entry: Entry;
  /** None while the element is set up wrongly. */
  readonly reader: FieldReader | undefined;
  /** What is set up wrongly, or else what `setCustomValidity` was given. */
  readonly customError: string;
  /** Whether the person is done for now, so that it is fair to point out an issue. */
  readonly isJudged: boolean;
}

/** Beside "5 kg" or "5 11", the unit of a bare number would only mislead. In a mixed unit, it is the first part. */
function unitHint({ text, value, previous }: Entry, { units, locale, settings, bareUnit, read }: FieldReader): string {
  if (!BARE_NUMBER.test(text.normalize("NFKC"))) return "";
  const first = units.unit(MANY, bareUnit(previous)).parts()[0] as Unit;
  if (isNumber(value) && read(`${text} ${first.unit}`, previous).value !== value) return "";
  // A short display name is a heading, such as "deg. F". What follows a number is "°F".
  const parts = new UnitFormat(locale, { unitDisplay: "short", registry: settings.registry }).formatToParts(first);
  return parts.flatMap((part) => (part.type === "unit" ? part.value : [])).join(" ");
}

export function render(state: State, host: HTMLElement, internals: ElementInternals, view: View): void {
  const { entry, reader, customError, isJudged } = state;
  const { input } = view;
  const isLocked = host.matches(":disabled, [readonly]");
  // What cannot be filled in is not missing. HTML, "The required attribute".
  const issue = isLocked && entry.value === null ? undefined : reader && entry.reading?.issue;
  const message = customError || (issue ? issue.message || issue.code : "");
  const flags: ValidityStateFlags = { customError: Boolean(customError) };
  if (issue) flags[FLAGS[issue.code] ?? "badInput"] = true;
  internals.setValidity(flags, message, input);

  // Even the same text, if assigned, may move the caret and end a composition.
  if (input.value !== entry.text) input.value = entry.text;
  input.readOnly = !reader || host.hasAttribute("readonly");
  input.disabled = host.matches(":disabled");
  for (const name of INPUT_ATTRIBUTES) setAttribute(input, name, host.getAttribute(name));
  const shown = !reader || (isJudged && internals.willValidate) ? message : "";
  input.setAttribute("aria-required", String(host.hasAttribute("required")));
  input.setAttribute("aria-invalid", String(Boolean(shown)));
  view.box.part.toggle("invalid", Boolean(shown));
  setText(view.message, shown);
  setText(view.unit, reader ? unitHint(entry, reader) : "");
  setText(view.echo, reader && entry.reading ? reader.echo(entry.reading) : "");
}
