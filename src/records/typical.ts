/** Usual amounts, for a field's examples and for what a bare number means. */

export type Typical = readonly [value: number, unit: string];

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

/** What is measured where nearly every amount lies between two bounds. Model-labelled. */
export interface Span {
  readonly quantity: string;
  readonly usage: string;
  readonly from: Typical;
  readonly to: Typical;
  /** A mixed unit that is used for little else. */
  readonly sign?: string;
}

const SPANS: readonly Span[] = [
  { quantity: "length", usage: "person-height", from: [0.3, "meter"], to: [2.5, "meter"], sign: "foot-and-inch" },
  { quantity: "mass", usage: "person", from: [0.4, "kilogram"], to: [250, "kilogram"], sign: "stone-and-pound" },
  { quantity: "temperature", usage: "person", from: [25, "celsius"], to: [45, "celsius"] },
];

export const spanOf = (quantity: string | undefined, usage: string | undefined): Span | undefined =>
  SPANS.find((span) => span.quantity === quantity && `${usage}-`.startsWith(`${span.usage}-`));

/** What a field with no usage is likely to be for, going by the unit that it shows. */
export const spanSuggestedBy = (id: string): Span | undefined => SPANS.find(({ sign }) => sign === id);
