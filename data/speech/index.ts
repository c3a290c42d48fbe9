import { ar } from "./ar.js";
import { be } from "./be.js";
import { bg, mk } from "./bg.js";
import { cs } from "./cs.js";
import { el } from "./el.js";
import { da, de, is, scandinavian } from "./germanic.js";
import { bs, hr, sr, srLatn } from "./hr.js";
import { ja } from "./ja.js";
import { ko } from "./ko.js";
import { lt, lv } from "./lt.js";
import type { Speech } from "./model.js";
import { he, hu, hy, kk, ky, lo, ne, nl, tr } from "./others.js";
import { pl } from "./pl.js";
import { ro } from "./ro.js";
import { ca, es, fr, it, pt, ptPT } from "./romance.js";
import { ru } from "./ru.js";
import { sk } from "./sk.js";
import { sl } from "./sl.js";
import { uk } from "./uk.js";
import { yue, yueHans, zh, zhHant } from "./zh.js";

/** By the tag of a locale that has spell-out rules of its own in CLDR. The locales under it inherit. */
export const speech: Readonly<Record<string, Speech>> = {
  ...{ ar, be, bg, bs, ca, cs, da, de, el, es, fr, he, hr, hu, hy, is, it, ja, kk, ko, ky, lo, lt, lv },
  ...{ mk, ne, nl, pl, pt, ro, ru, sk, sl, sr, tr, uk, yue, zh },
  no: scandinavian,
  sv: scandinavian,
  "de-CH": de,
  "pt-PT": ptPT,
  "sr-Latn": srLatn,
  "yue-Hans": yueHans,
  "zh-Hant": zhHant,
};
