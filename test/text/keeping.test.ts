import { findEdits, localizeText } from "cldr-measure/text";
import { expect, test } from "vitest";

const optionsFor = (locale, more) => ({ to: locale === "en-US" ? "FR" : "US", ...more });
const cooking = { domain: "cooking" };

// Model-labelled.
test.each([
  ["en-US", "quotation", `"We ran 3 miles," he said.`, "3 miles (4.8 kilometers)"],
  ["en-US", "quotation", "‘We ran 3 miles,’ he said.", "3 miles (4.8 kilometers)"],
  ["en-US", "quotation", `and then we ran 3 miles," he said.`, "3 miles (4.8 kilometers)"],
  ["en-US", "quotation", "He said: “We ran 3 miles.", "3 miles (4.8 kilometers)"],
  ["de", "quotation", "„Wir liefen 20 km“, sagte er.", "20 km (12 mi)"],
  ["fr", "quotation", "« Nous avons fait 20 km », dit-il.", "20 km (12 mi)"],
  ["ja", "quotation", "「5km歩いた」と話した。", "5km（3.1mi）"],
  ["en-US", "name", `A 27" monitor`, `27" (69 cm)`],
  ["en-GB", "name", "They fired 120mm mortars.", "120mm (4.7 in)"],
  ["en-GB", "name", "She did the 10 km race.", "10 km (6.2 mi)"],
  ["en-US", "name", "Lodge 12 Inch Skillet", "12 Inch (30-centimeter)"],
  ["en-US", "grammar", "It is a half-mile walk.", "a half-mile (800-meter)"],
  ["en-US", "grammar", "It does up to 30 mpg.", "30 mpg (7.8 L/100 km)"],
  ["en-US", "grammar", "Winds of 20 mph, gusting to 40.", "20 mph (32 km/h)"],
  ["de", "grammar", "Höhen von 3 bis 8, selten 10 Metern.", "10 Metern (33 Fuß)"],
  ["en-US", "name", "Dell Inspiron 15.6-inch", "15.6-inch (39.6-centimeter)"],
  ["en-US", "grammar", "For each half-mile walked", "half-mile (800-meter)"],
  ["en-US", "grammar", "Ice of one to two tenths of an inch.", "two tenths of an inch (5 millimeters)"],
  [
    "de",
    "grammar",
    "Sie steigen auf zwanzig, ja auf dreißig Grad Celsius.",
    "dreißig Grad Celsius (86 Grad Fahrenheit)",
  ],
  ["en-US", "name", "She saw 17 Mile twice.", "17 Mile (27-kilometer)"],
  ["de", "grammar", "Er fuhr 142 km/h statt der erlaubten 80.", "142 km/h (88 mi/h)"],
  ["fr", "grammar", "Il pèse 80 kg contre 95 en 2020.", "80 kg (180 lb)"],
  ["pt", "grammar", "Peso máximo (kg): 25 kg", "25 kg (55 lb)"],
  ["de", "name", "Ein Format von 36 mm.", "36 mm (1,4 in)"],
  ["es", "grammar", "A 14 km de Tulski y 3,5 al norte.", "14 km (8,7 mi)"],
  ["it", "grammar", "Cresce dai 5 ai 10 metri.", "10 metri (33 piedi)"],
  ["it", "grammar", "Fino al 15 chilometro.", "15 chilometro (9,3 miglia)"],
  ["de", "grammar", "Eine Länge von 785 und eine Breite von 15 Metern.", "15 Metern (49 Fuß)"],
  ["es", "grammar", "Está a unos 5 kilómetros.", "5 kilómetros (3,1 millas)"],
  ["fr", "grammar", "Un mur d'un mètre.", "un mètre (3,3 pieds)"],
  ["pl", "grammar", "To 250-kilogramowa świnia.", "250-kilogramowa (550 funtów)"],
  ["ru", "grammar", "Около 35 километров.", "35 километров (22 мили)"],
  ["hu", "grammar", "A hőség eléri a 25 fokot.", "25 fokot (77 Fahrenheit-fok)"],
  ["tr", "grammar", "Tam 10 km'de durdu.", "10 km'de (6,2 mil)"],
  ["ko", "grammar", "5킬로미터를 걸었다.", "5킬로미터(3.1마일)"],
  ["fa", "grammar", "یک برج 30 متری", "30 متری (98 فوت)"],
])("in %s the words stay, for the reason %s: %s", (locale, reason, text, expected) => {
  const edits = findEdits(text, locale, optionsFor(locale));
  expect(edits.map(({ replacement, kept }) => [replacement.replace(/\s/g, " "), kept])).toEqual([[expected, reason]]);
});

test.each([
  ["en-US", `"Stop," he said after 3 miles, "now."`],
  ["en-US", "The dogs' walk wasn't in the '90s; it's 3 miles."],
  ["en-US", `A 5" nail and then 3 miles.`],
  ["he", 'המרחק 12 ק"מ ואחר כך 3 קילומטר.'],
])("in %s these marks quote no amount: %s", (locale, text) => {
  expect(findEdits(text, locale, optionsFor(locale)).at(-1).kept).not.toBe("quotation");
});

test.each([
  ["en-GB", "He won the 1,500 metres, and ran the 100m in 9.58."],
  ["de", "Weltrekord über 1500 m, und Gold im 100-Meter-Sprint."],
  ["de", "Ein 5-Liter-Kanister."],
  ["en-US", "A 51-yard gain set up a 3-yard touchdown at the 50-yard line."],
  ["en-GB", "It has a 3.0 litre engine."],
  ["ja", "2.0リットルエンジンを積む。400m走に出た。"],
  ["ru", "Двигатель объёмом 1,6 л."],
  ["en-US", "It comes in a 12 oz cup."],
  ["en-GB", "Slice it 0.25 cm thick.", cooking],
  ["fr", "Dimensions : 9L x 7,5l x 9H centimètres, ou 8,5P x 38,1l x 24,1H centimètres."],
  ["de", "An der Ostsee bleibt es mit 13 Grad kühler."],
  ["en-US", "He said ``Job 1'' is done."],
  ["en-US", "It mined 5,000 ounces of gold and grew 300 bushels."],
  ["es", "La tormenta dejó 110 litros en una hora."],
  ["en-US", "Three pints later, he missed by a mile."],
  ["en-US", "He is six feet under."],
  ["en-US", "Grease a 6-cup mold.", cooking],
  ["en-US", "It is a mile or two further."],
  ["it", "Un cunicolo di cinque, sei chilometri."],
  ["en-US", "It holds 26 ounces of beer, for those who drink 3 cups a day."],
  ["fr", "La motorisation de série était alors un 2,8 l."],
  ["en-GB", "It measures 1088*560*1045-1300mm."],
  ["en-US", "Add 1 - 2/3 cups."],
  ["fr", "L. 34 x l. 25 x H. 35 cm, ou 20 sur 30 cm."],
  ["en-GB", "It is 35 cm x 20."],
  ["en-US", "She is 5 ft. 8 and slim."],
  ["en-GB", `Sizes ${Array.from({ length: 30 }, (_, index) => index + 11).join(", ")} and 99 cm.`],
  ["en-US", "Mix 2 oz/3 cups."],
  ["en-US", "It is 80°F, that is 27°C."],
  ["en-US", "Pour in 250 ml (1 cup + 2 tsp)."],
  ["en-US", "It reads 1005 mb (29.68 inches)."],
  ["en-GB", "Use a 20 cm / 8 in loaf tin."],
  ["en-GB", "Heat to 200°C, fan 180°C, 400°F.", cooking],
  ["en-GB", "The difference reached 20°C."],
  ["en-GB", "It was hot, and could reach 80 degrees."],
  ["zh", "昼夜温差达15℃。"],
  ["de", "Die Temperatur steigt heute wohl um 20 °C."],
  ["pl", "To około 5°C powyżej przeciętnej."],
  ["sw", "Joto limeongezeka kwa 2°C."],
])("in %s nothing is added: %s", (locale, text, more) => {
  for (const mode of ["replace", "append"])
    expect(findEdits(text, locale, optionsFor(locale, { ...more, mode }))).toEqual([]);
});

test.each([
  ["de", "Mit Temperaturen um 25 °C.", "Mit Temperaturen um 77 °F."],
  ["de", "Die Temperatur steigt um 5 °C.", "Die Temperatur steigt um 9 °F."],
  ["pl", "Temperatura wzrośnie o 4°C.", "Temperatura wzrośnie o 7°F."],
  ["ja", "10度の気温差がある。", "華氏18度の気温差がある。"],
  ["en-US", "It was 100 Fahrenheit there.", "It was 38°C there."],
  ["fr", "Un lot de 90 m² à 3 km du centre.", "Un lot de 970 pi² à 1,9 mi du centre."],
  ["en-GB", "It is 12 °C, and rising.", "It is 54°F, and rising."],
  ["en-GB", "The record tower is 400 metres high.", "The record tower is 1,300 feet high."],
  ["en-US", "It is about a mile, or a mile away.", "It is about 1.6 kilometers, or 1.6 kilometers away."],
  ["en-US", "Use 2 cans (14 oz each) in 3 hours (5 miles).", "Use 2 cans (400 g each) in 3 hours (8 kilometers)."],
])("in %s the words may go: %s", (locale, text, expected) => {
  expect(localizeText(text, locale, optionsFor(locale)).replace(/\s/g, " ")).toBe(expected);
});
