import { parse, UnitParser, unit } from "cldr-measure";
import { findAmounts } from "cldr-measure/text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { picker, SEED } from "../support/random.js";

const found = (text, locale, options) =>
  findAmounts(text, locale, options).map((each) =>
    [each.text, each.amount, each.to].filter(Boolean).map(String).join(" = "),
  );

// Model-labelled.
test.each([
  ["en", "Drive 3–5 miles, then add half a cup.", ["3–5 miles = 3 mile = 5 mile", "half a cup = 0.5 cup"]],
  ["en", "Use about 12 oz (340 g) or so.", ["12 oz (340 g) = 12 ounce"]],
  ["en", `He is 5'11" with a 10-foot pole.`, [`5'11" = 71/12 foot-and-inch`, "10-foot = 10 foot"]],
  ["en", "It is 30 × 40 cm.", ["30 = 30 centimeter", "40 cm = 40 centimeter"]],
  ["en", "With 2, 4 and 8 GB.", ["2 = 2 gigabyte", "4 = 4 gigabyte", "8 GB = 8 gigabyte"]],
  ["en", "Density 2 g/cm³, dose 5 mg/tablet.", ["2 g/cm³ = 2 gram-per-cubic-centimeter"]],
  ["en", "We ran 5 km. 300 m later we stopped.", ["5 km = 5 kilometer", "300 m = 300 meter"]],
  ["en", "- 1 lb\n- 2 oz", ["1 lb = 1 pound", "2 oz = 2 ounce"]],
  ["en", "Lows of -5°C, at $3.50/gal.", ["-5°C = -5 celsius", "$3.50/gal = 3.5 curr-usd-per-gallon"]],
  ["en", "Set the oven to 350 degrees. Turn 90 degrees.", ["350 degrees = 350 fahrenheit", "90 degrees = 90 degree"]],
  ["en", "  ５ ㎞\u200b away, 1½  cups", ["５ ㎞ = 5 kilometer", "1½  cups = 1.5 cup"]],
  ["fr", "Il faut au moins 5 kg.", ["5 kg = 5 kilogram"]],
  ["ko", "오늘 5km를 달렸다.", ["5km = 5 kilometer"]],
  ["tr", "3 kilometrelik yol, %5 artış", ["3 kilometrelik = 3 kilometer", "%5 = 5 percent"]],
  ["ja", "温度を摂氏40度にする。", ["摂氏40度 = 40 celsius"]],
  ["uk", "Через п'ять тижнів будуть вибори.", ["п'ять тижнів = 5 week"]],
  ["en", `They are 5'3" / 6'1" / 5'8" tall.`, [`5'8" = 17/3 foot-and-inch`]],
  ["it", "Nuotava da mezz’ora.", ["mezz’ora = 0.5 hour"]],
  ["sw", "Tulisafiri kilomita elfu 5 jana.", ["kilomita elfu 5 = 5000 kilometer"]],
  ["en", "It costs 3.50 CHF per kg.", ["3.50 CHF per kg = 3.5 curr-chf-per-kilogram"]],
  ["en", "We drove 100 miles in 2 hours.", ["100 miles = 100 mile", "2 hours = 2 hour"]],
  ["en", "It takes 8 GB and 12 GB.", ["8 GB = 8 gigabyte", "12 GB = 12 gigabyte"]],
  ["en", "Then twenty-five gallons, 5 kgs.", ["twenty-five gallons = 25 gallon", "5 kgs = 5 kilogram"]],
  ["en", `"Buy it," he said of the 27" screen.`, [`27" = 27 inch`]],
  ["en-GB", "It costs twenty pounds. He weighs 200 pounds.", ["200 pounds = 200 pound"]],
  ["en", "Lows between -2 and 3°C.", ["between -2 and 3°C = -2 celsius = 3 celsius"]],
  ["en", "Lows of -8, -5 and -3°C.", ["-8 = -8 celsius", "-5 = -5 celsius", "-3°C = -3 celsius"]],
  ["en", "Hold 94 °C 30 s.", ["94 °C = 94 celsius", "30 s = 30 second"]],
  ["en", "A band at 1720 cm−1.", ["1720 cm−1 = 1720 per-centimeter"]],
  ["en", "It is 30 cm, 5 mm thick.", ["30 cm = 30 centimeter", "5 mm = 5 millimeter"]],
  ["es", "El Ibex 35 ha subido; arden 35 ha de bosque.", ["35 ha = 35 hectare"]],
  ["de", "Ein Meter achtzig groß.", ["Ein Meter achtzig = 1.8 meter-and-centimeter"]],
  ["de", "Er leistet 150 PS.", ["150 PS = 150 horsepower-metric"]],
  ["fr", "À 1 500 m d'altitude, 2 kg d'oranges.", ["1 500 m = 1500 meter", "2 kg = 2 kilogram"]],
  ["fr", "Un kilo et demi de farine.", ["Un kilo et demi = 1.5 kilogram"]],
  ["fr", "En 45 min à 8h30, ou 2 h 30 de route.", ["45 min = 45 minute", "2 h 30 = 2.5 hour-and-minute"]],
  [
    "it",
    "Alto un metro e ottanta, fa 4 km per un anno.",
    ["un metro e ottanta = 1.8 meter-and-centimeter", "4 km = 4 kilometer", "un anno = 1 year"],
  ],
  ["zh", "他身高一米八五，走了三四公里。", ["一米八五 = 1.85 meter-and-centimeter"]],
  ["en", "A 12m yacht needs 30m of rope.", ["12m = 12 meter", "30m = 30 meter"]],
  ["fr", "Une cuve haute de 1,80 m. Elle est vide.", ["1,80 m = 1.8 meter"]],
  [
    "es",
    "Mide 12 m. de largo, y la torre entre 30 y 35 m.",
    ["12 m = 12 meter", "entre 30 y 35 m = 30 meter = 35 meter"],
  ],
  ["ru", "Глубина озера 1642 м.", ["1642 м = 1642 meter"]],
  ["es", "Conservar a 4º C.", ["4º C = 4 celsius"]],
  ["en", "An iPhone 15 128GB, and vitamin B12 500 mcg.", ["128GB = 128 gigabyte", "500 mcg = 500 microgram"]],
  ["fr", "Le Pixel 8 256 Go, au mont Blanc 4 808 m", ["256 Go = 256 gigabyte", "4 808 m = 4808 meter"]],
  ["en", "It lies at 1 500 m, on Peak 2\u202f300 m", ["1 500 m = 1500 meter", "2\u202f300 m = 2300 meter"]],
  ["en", "Sold in 1 l and 500 ml bottles.", ["1 l = 1 liter", "500 ml = 500 milliliter"]],
  ["pl", "Ma 12,5 km i 450 m.", ["12,5 km = 12.5 kilometer", "450 m = 450 meter"]],
  ["es", "Pesó 3 kilos y 500 gramos al nacer.", ["3 kilos y 500 gramos = 3.5 kilogram-and-gram"]],
  ["en", "Add 2 400g tins and 3 750 ml bottles.", ["400g = 400 gram", "750 ml = 750 milliliter"]],
  ["fr", "En boîtes de 400 g et 800 g.", ["400 g = 400 gram", "800 g = 800 gram"]],
  ["fr", "Beurre 2,99 € 500 g", ["500 g = 500 gram"]],
  ["en", `They are 6'2", 5 feet 6 inches.`, [`6'2" = 37/6 foot-and-inch`, "5 feet 6 inches = 5.5 foot-and-inch"]],
  ["en", "It holds 5 amp hours, or 60 watt hours.", ["5 amp hours = 5 hour-ampere", "60 watt hours = 60 watt-hour"]],
  ["fr", "Soit 5 kilowatts heure.", ["5 kilowatts heure = 5 kilowatt-hour"]],
  ["en", "At a 10-minute-mile pace.", ["10-minute = 10 minute"]],
  ["en", "It took 1 500 g potatoes.", ["1 500 g = 1500 gram"]],
  ["zh", "最深处达1640米。", ["1640米 = 1640 meter"]],
  ["en", "In 8 oz / 16 oz / 32 oz bottles.", ["8 oz = 8 ounce", "16 oz = 16 ounce", "32 oz = 32 ounce"]],
  [
    "en",
    "In 25 ml / 100 ml / 200 ml.",
    ["25 ml = 25 milliliter", "100 ml = 100 milliliter", "200 ml = 200 milliliter"],
  ],
  ["en", "It has 12 g/100 g of fat.", ["12 g/100 g = 12 gram-per-100-gram"]],
  ["en", "He is 180 cm / 75 kg.", ["180 cm = 180 centimeter", "75 kg = 75 kilogram"]],
  ["en", "Output 5V/2A", ["5V = 5 volt"]],
  ["en", "They won the 4x400m relay.", ["400m = 400 meter"]],
  ["en", "A plot of 4 x 12 m.", ["4 = 4 meter", "12 m = 12 meter"]],
  ["en", "The room is 12' x 14'.", ["12' = 12 foot", "14' = 14 foot"]],
  ["en", "It weighs 3 pounds and costs little.", ["3 pounds = 3 pound"]],
  ["en", "I paid for 20 pounds of rice.", ["20 pounds = 20 pound"]],
  ["en", "It does 40 miles to the gallon.", ["40 miles to the gallon = 40 mile-per-gallon"]],
  ["de", "Nachts minus 6 Grad.", ["minus 6 Grad = -6 celsius"]],
  ["zh", "他跑了一点五公里。", ["一点五公里 = 1.5 kilometer"]],
])("%s: %s", (locale, text, expected) => expect(found(text, locale)).toEqual(expected));

test.each([
  ["en", "At 9 am or 6pm on the 1st, in the 1990s, 3 in 10 at flat 5A with 4G had a second try one day soon."],
  ["en", "v1.2.3 m, 2024-03-08 12:30, +1 555 123 4567, 12 Main St, https://example.com/5m/10kg, a5g@example.com"],
  ["en", `She said "page 5" to 5m people about a $5m deal, 120/80 mmHg and 45 degrees.`],
  ["en", "They sold 12m iPads to 3m Britons, 2m children and 1.5m women."],
  ["lt", "Tai įvyko 2019 m. gegužę. Bokšto aukštis 12 m."],
  ["hr", "Dodajte 250 g. brašna i 250 g."],
  ["en", "On 8 Mile Road, 316L steel, 5W-30 oil and 205/55 R16 91V tyres; stand on your own two feet in 3 t-shirts."],
  ["en", "Chanel No. 5 100 ml. Day 3 120 km. The ticket was 20 pounds."],
  ["nl", "Het huis kost 3 ton."],
  ["en", "40 MPs said 8m are affected. It got 30m in funding, then USD 5m and 10m EUR. See 12/25 in Nature."],
  ["pt", "Custou R$ 5 mi, para 10 mi de habitantes."],
  ["hu", "Az ára 500 Ft volt."],
  ["en", "It hauled 5 ton-miles over 20 km sq."],
  ["de", "Der Anstieg hat 300 hm."],
  ["fr", "Un tube Ø1 200 mm."],
  ["es", "Costó 200 libras."],
  ["it", "Costa 5 ml di euro."],
  ["pl", "Kosztuje 2 zł 50 gr."],
  ["ru", "По ст. 158 ч. 3 УК РФ."],
  ["zh", "第五天，一年级到了第3公里。"],
  ["ja", "令和5年の5年生。"],
  ["vi", "Gặp nhau 10 giờ sáng."],
  ["es", "Vive en la calle Mayor, 2º C."],
  ["pl", "Mieszka przy ul. Długiej 5 m. 12."],
  ["ru", "Стоит 5 т. р."],
  ["ja", "最大風速は35メートルでした。"],
  ["zh", "天气很热，用电300度。"],
  ["es", "El 30 de julio a las 7:00 a.m."],
  ["fr", "Du 4 au 23 mai à 14h30."],
  ["ru", "В 2020 г. было 5 в ряд."],
  ["zh", "2015年2月3日，下午3时15分，3点30分。"],
  ["ja", "3時30分に会う。"],
  ["ko", "이 미터기는 3시 30분에 고장났다."],
  ["en", "In 400 B.C. or 2500 A.D., under rule 9(c), at 1400 hours, Nine Inch Nails cut 4 CDs with cut -f 1."],
  ["en", `A man in his 30s or 40s read "The Sign of Four" and "120" in an '80s bar, 15 in a row, got a light.`],
  ["fr", "En 2020 l'usine a fermé; 3 d'entre eux, un CD, un livre de poche, deux cas, vers 3 h du matin."],
  ["de", "Um 14 h kostete es 20 DM; er zahlte 50 Pfund. Es waren 10 Grad minus bei Frost."],
  ["es", "Séneca (4 a.C.) vio una luz y una atmósfera."],
  ["nl", "Het begint 17.30 uur."],
  ["fr", "Ouvert de 9h à 19h."],
  ["ru", "На 5-м этаже."],
  ["pl", "Trzy damy, jedna rada."],
  ["ru", "В 1995 г он написал восемь томов."],
])("%s holds nothing: %s", (locale, text) => expect(found(text, locale)).toEqual([]));

test.each([
  [
    "science",
    "Fig. 2g shows 16S rRNA of HEK 293T, by 1H NMR on a C18 column in 1 N HCl, spun at 3000 g, at the 5′ UTR.",
  ],
  ["science", "It took 120 kg N ha−1 and 3 mg N/L over 3.6 × 106 km2."],
  ["science", "A 2.5 kb fragment, 45 mg GAE/100 g, a field of 10 × 10 cm2, cycled at 0.1 C."],
  ["cooking", "Rotate the pan 180 degrees and add 2 T-bone steaks. Rest 10m, then add 2 400 g of it."],
  ["everyday", "A few hundred yards on, 1-in-5 adults wear 32W x 34L, and sales rose to 70m at 145p a litre."],
])("under %s, this holds nothing: %s", (domain, text) => expect(found(text, "en-GB", { domain })).toEqual([]));

test.each(["\u00a0", "\u202f", "\u2009"])("in a recipe, a typographer's space %j still groups digits", (space) => {
  expect(found(`1${space}500 g Mehl`, "de", { domain: "cooking" })).toEqual([`1${space}500 g = 1500 gram`]);
});

test("a hint is evidence", () => {
  expect(found("It hit 45 degrees.", "en-GB", { only: "temperature" })).toEqual(["45 degrees = 45 celsius"]);
  expect(found("A 13A fuse, 5 m long.", "en", { only: "electric-current" })).toEqual(["13A = 13 ampere"]);
});

test("a formatted amount between ordinary words is found with its span", () => {
  const pick = picker(13);
  const frames = {
    en: ["we saw ", " there"],
    de: ["wir sahen ", " dort"],
    fr: ["nous avons vu ", " hier"],
    es: ["vimos ", " ayer"],
    ru: ["мы видели ", " вчера"],
    pl: ["było ", " wczoraj"],
    tr: ["dün ", " gördük"],
    ar: ["رأينا ", " هناك"],
    hi: ["हमने ", " देखा"],
    ja: ["昨日は", "でした"],
    zh: ["我们看到", "的东西"],
    ko: ["어제 ", " 보았다"],
    th: ["เราเห็น ", " เมื่อวาน"],
  };
  for (const [locale, [before, after]] of Object.entries(frames)) {
    for (let turn = 0; turn < 40; turn++) {
      const id = pick([
        "kilometer",
        "kilogram",
        "milliliter",
        "celsius",
        "square-meter",
        "kilometer-per-hour",
        "gigabyte",
      ]);
      const amount = unit(pick([3, 12.5, 21, 340, 0.75, 25000]), id);
      const text = amount.format(locale, { unitDisplay: pick(["long", "short"]) });
      const all = findAmounts(before + text + after, locale);
      expect(
        all.map((each) => [each.text, each.amount.equals(amount)]),
        `${locale} ${text}`,
      ).toEqual([[text, true]]);
    }
  }
});

test("whatever is found, the parser reads the same from its text", () => {
  const pieces = "5|12.5|1/2|two|half a|-3|km|m|ft|in|oz|g|cup|°C|hours|(|)|/|-|to|per|the|of|.|about".split("|");
  const texts = fc.array(fc.tuple(fc.constantFrom(...pieces), fc.constantFrom(" ", " ", "")), {
    minLength: 4,
    maxLength: 14,
  });
  const parser = new UnitParser("en");
  let count = 0;
  fc.assert(
    fc.property(texts, (list) => {
      const text = list.flat().join("");
      for (const each of findAmounts(text, "en")) {
        count++;
        expect(text.slice(each.start, each.end)).toBe(each.text);
        expect(String(each.to ? parser.parseRange(each.text).from : parse(each.text, "en")), each.text).toBe(
          String(each.amount),
        );
      }
    }),
    { ...SEED, numRuns: 2000 },
  );
  expect(count).toBeGreaterThan(200);
});
