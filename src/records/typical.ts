/** Usual amounts, for a field's examples and for the unit of a bare number. */

type Typical = readonly [value: number, unit: string];

/** By quantity and the first words of a usage, where five of the largest unit would be absurd. */
const TYPICAL: Readonly<Record<string, Typical>> = {
  "duration media": [5, "minute"],
  "length person": [1.8, "meter"],
  "length product": [50, "centimeter"],
  "mass cooking": [250, "gram"],
  "mass medicine": [500, "milligram"],
  "mass person": [70, "kilogram"],
  "pressure blood": [120, "millimeter-ofhg"],
  "pressure tire": [2.4, "bar"],
  "temperature cooking": [180, "celsius"],
  "temperature person": [37, "celsius"],
  temperature: [20, "celsius"],
  "volume cooking": [250, "milliliter"],
  "volume medicine": [5, "milliliter"],
  "volume product": [500, "milliliter"],
};

export const typicalOf = (quantity: string | undefined, usage: string | undefined): Typical | undefined =>
  Object.entries(TYPICAL).find(([key]) => `${quantity} ${usage}`.startsWith(key))?.[1];
