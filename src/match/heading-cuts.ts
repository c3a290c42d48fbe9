/* Where a heading may part into its label and its unit. No rule here knows a unit. */

/** How the unit is set off: by brackets, by a word such as "in", by a slash, or only by a gap, a comma or a capital. */
export type Setting = "brackets" | "link" | "slash" | "gap";

/** Whether the writer marked it as apart from the label. */
export const isSetOff = (setting: Setting): boolean => setting === "brackets" || setting === "link";

export interface Cut {
  readonly label: string;
  readonly name: string;
  readonly setting: Setting;
  /** Whether its capital is all that sets it off. */
  readonly isCamelCase?: boolean;
}

const MAX_NAME_WORDS = 7;
const MAX_BRACKETS = 4;

const BRACKETS = /[([{（【［]((?:[^()[\]{}（）【】［］]|\([^()]*\))+)[)\]}）】］]/g;
/** Signs between words, and the place before a capital, a percent sign or a degree sign. */
const JOINT =
  /[\s_,，、;:：/|.–—-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll})|(?<=\p{L})(?=[%％°℃℉])|(?<=\p{Lo})(?=[a-z])/gu;
const SHARE = /^% \p{L}{2}[^/]*$|^\p{L}+ %$/u;
const AROUND_LABEL = /^[\s_,;:.–—-]+|[\s_,，、;:：/|–—-]+$|(?<=\p{Ll}{5})\.$/gu;

const trimmed = (label: string): string => label.replace(AROUND_LABEL, "");

/** Two parts of a label as one, which keep the gap that followed the unit. */
export const rejoined = (before: string, after: string): string =>
  /[\p{L}\d]/u.test(after) ? trimmed(trimmed(before) + after) : trimmed(before);

/** The last bracket first. One may also hold "in kg", or "% of GDP". */
export function bracketCuts(heading: string, links: readonly string[]): Cut[] {
  return [...heading.matchAll(BRACKETS)]
    .slice(-MAX_BRACKETS)
    .reverse()
    .map(({ 0: whole, 1: inside = "", index }) => {
      const label = rejoined(heading.slice(0, index), heading.slice(index + whole.length));
      const [first = "", ...others] = inside.trim().split(/\s+/);
      const words = others.length && links.includes(first.toLowerCase()) ? others.join(" ") : inside.trim();
      const name = SHARE.test(words) ? "%" : words;
      // The "(s)" of "Item(s)" is no more set off than the last word of a key.
      const isEnding = /\p{Ll}$/u.test(heading.slice(0, index)) && /^\((s|e|n|es|en)\)$/.test(whole);
      return { label, name, setting: isEnding ? "gap" : "brackets" };
    });
}

/** The longest name first. */
export function endingCuts(heading: string, links: readonly string[]): Cut[] {
  if (/[)\]}）】］]$/.test(heading)) return [];
  const joints = [...heading.matchAll(JOINT)].filter(
    ({ index, 0: joint }) => index && index + joint.length < heading.length,
  );
  return joints.slice(-MAX_NAME_WORDS).map(({ index, 0: joint }) => {
    const name = heading.slice(index + joint.length);
    const previous = joints.findLast((each) => each.index < index);
    const word = previous && heading.slice(previous.index + previous[0].length, index).toLowerCase();
    if (previous && links.includes(word as string) && !joint.includes("/"))
      return { label: trimmed(heading.slice(0, previous.index)), name, setting: "link" };
    return {
      label: trimmed(heading.slice(0, index)),
      name,
      setting: joint.includes("/") ? "slash" : "gap",
      isCamelCase: !joint,
    };
  });
}

/** The words of a key or a phrase, however they are joined. */
export const splitWords = (text: string): string[] => text.split(JOINT).filter(Boolean);
