import type { Typed } from "../page/entry.js";
import { languageOf } from "../page/locales.js";

export interface Sample extends Typed {
  readonly title: string;
}

const TRAIL: Sample = {
  title: "Trail guide",
  locale: "en-US",
  text: "The trail is 7.5 miles long and climbs 2,400 feet. Start by 9 am: it reaches 95°F by noon, with gusts of 25–35 mph on the ridge. Carry 3 quarts of water, and keep your pack under twenty pounds.",
};

export const SAMPLES: readonly Sample[] = [
  TRAIL,
  {
    title: "Recipe",
    locale: "en-US",
    text: "Heat the oven to 350°F and butter a 9-inch pan. Melt 8 oz of chocolate with half a cup of milk, fold in 1 lb of cherries and 3 eggs, and bake for 35 minutes.",
  },
  {
    title: "Wetterbericht",
    locale: "de",
    text: "Am Dienstag steigt die Temperatur auf 28 °C. Ab 16 Uhr drohen Gewitter mit Böen bis 90 km/h und 30 Millimeter Regen. In den Alpen fallen 10 bis 20 Zentimeter Schnee.",
  },
  {
    title: "Annonce",
    locale: "fr",
    text: "Maison de 140 m² sur un terrain de 1,2 hectare, à 8 km de la mer. Elle compte 4 chambres, une piscine de 10 mètres et une cuve de 3 000 litres.",
  },
  {
    title: "商品説明",
    locale: "ja",
    text: "重さ1.2kg、容量28リットルの軽いリュックです。高さは52センチメートルで、気温-10℃でも使えます。",
  },
  {
    title: "نشرة الطقس",
    locale: "ar",
    text: "تصل الحرارة غدًا إلى 42 درجة مئوية، وتبلغ سرعة الرياح 40 كم/س، وتنخفض الرؤية إلى 500 متر.",
  },
];

export const sampleFor = (locale: string): Sample =>
  SAMPLES.find((sample) => languageOf(sample.locale) === languageOf(locale)) ?? TRAIL;

export const TERRITORIES: readonly string[] = "AU BR CA CN EG FR DE IN JP MX GB US".split(" ");
