import type { Derivations } from "../../data/shapes.js";
import { reject, required, supplemental, type Table } from "./cldr.js";

const data = supplemental<Table<Table<unknown>>>("grammaticalFeatures", "grammaticalData");

/** The values of a feature that CLDR collects for a language's units. */
export function featureValues(language: string, feature: "grammaticalCase" | "grammaticalGender"): string[] {
  const features = data[`${language}-targets-nominal`] as Table<string[]> | undefined;
  return features?.[`${feature}-scope-units`] ?? features?.[feature] ?? [];
}

/** The values of a feature in any language. */
export function allValues(feature: "grammaticalCase" | "grammaticalGender"): string[] {
  return [
    ...new Set(Object.values(data).flatMap((features) => (features[feature] as string[] | undefined) ?? [])),
  ].sort();
}

export function compileDerivations(language: string): Derivations {
  const rules = { ...data.und, ...data[language] };
  const component = (feature: string, structure: string): [string, string] => {
    const rule = required(rules, `deriveComponent-feature-${feature}-structure-${structure}`, language) as Table;
    return [rule._value0, rule._value1].map((value) => (value === "compound" ? "" : value)) as [string, string];
  };
  const gender = (structure: string): number =>
    Number(required(rules, `deriveCompound-feature-gender-structure-${structure}`, language));
  // These rules are the same in every language so far, and the formatter has them built in.
  const fixed = [
    gender("per"),
    gender("power"),
    gender("prefix"),
    component("case", "per")[0],
    component("plural", "per"),
  ];
  if (fixed.join() !== "0,0,0,,,one") reject("a new rule for compounds", `grammaticalFeatures of ${language}`);
  return {
    timesPlural: component("plural", "times"),
    timesCase: component("case", "times"),
    timesGender: gender("times"),
    perCase: component("case", "per")[1],
  };
}
