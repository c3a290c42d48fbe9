/**
 * Measures that go by the name of one of CLDR's units and have another size. Each borrows that unit's names, so that
 * a German "2 EL" is 30 mL and is written back as "2 EL". The factor is to CLDR's base unit, in CLDR's notation.
 */
export const variantUnits: Readonly<Record<string, { readonly namesOf: string; readonly factor: string }>> = {
  "teaspoon-metric": { namesOf: "teaspoon", factor: "0.000005" },
  "tablespoon-metric": { namesOf: "tablespoon", factor: "0.000015" },
  "tablespoon-australian": { namesOf: "tablespoon", factor: "0.00002" },
  "dessert-spoon-metric": { namesOf: "dessert-spoon", factor: "0.00001" },
  "cup-east-asian": { namesOf: "cup", factor: "0.0002" },
  "horsepower-metric": { namesOf: "horsepower", factor: "75 * gravity" },
};
