import { joinedByKey } from "./catalogue.js";
import { readText, reject, supplemental, type Table } from "./cldr.js";
import type { Tables } from "./emit.js";

const likely = supplemental<Table>("likelySubtags", "likelySubtags");

function maximized(tag: string): { script: string; region: string } {
  const [, script = "", region = ""] = (likely[tag] ?? reject(`no likely subtags for '${tag}'`, "likelySubtags")).split(
    "-",
  );
  return { script, region };
}

function scriptOf(tag: string): string {
  const [language = "", subtag = ""] = tag.split("-");
  if (subtag.length === 4) return subtag;
  return (likely[`${language}-${subtag}`] ?? likely[language])?.split("-")[1] ?? "";
}

function rightToLeft(tags: readonly string[]): string[] {
  const { scriptMetadata } = JSON.parse(readText("cldr-core/scriptMetadata.json")) as {
    scriptMetadata: Table<{ rtl: string }>;
  };
  return tags.filter((tag) => scriptMetadata[scriptOf(tag)]?.rtl === "YES");
}

/** In the forms that src/locale/likely.ts reads. */
export function compileLikelySubtags(tags: readonly string[], languages: readonly string[]): Tables {
  const withScripts = new Set(
    tags.filter((tag) => /^\w+-[A-Z][a-z]{3}/.test(tag)).map((tag) => tag.split("-")[0] as string),
  );
  const exceptions: Table = {};
  for (const tag of Object.keys(likely)) {
    const [language = "", subtag = "", ...others] = tag.split("-");
    if (others.length || language === "und" || !languages.includes(language)) continue;
    const [own, usual] = [maximized(tag), maximized(language)];
    if (subtag.length === 4) {
      if (own.region !== usual.region && tags.includes(tag)) exceptions[tag] = own.region;
    } else if (subtag ? own.script !== usual.script : withScripts.has(language)) exceptions[tag] = own.script;
  }
  const containment = supplemental<Table<{ _contains: string[] }>>("territoryContainment", "territoryContainment");
  const groups = Object.entries(containment).filter(([code]) => !code.includes("deprecated"));
  const regions = new Set(groups.flatMap(([code, { _contains }]) => [code.replace(/-.*/, ""), ..._contains]));
  const regionOf = (language: string): string => (likely[language] ? maximized(language).region : "001");
  return {
    likelyRegions: [
      "string",
      languages
        .map(regionOf)
        .map((region) => (region.length > 2 ? "--" : region))
        .join(""),
    ],
    likelyExceptions: [
      "Readonly<Record<string, string>>",
      joinedByKey(Object.entries(exceptions).map(([tag, subtag]) => [subtag, tag])),
    ],
    rightToLeftLocales: ["string", rightToLeft(tags).join(" ")],
    regions: [
      "string",
      [...regions]
        .sort()
        .map((code, at, all) => (all[at - 1]?.[0] === code[0] && code.length === 2 ? code[1] : ` ${code}`))
        .join(""),
    ],
  };
}
