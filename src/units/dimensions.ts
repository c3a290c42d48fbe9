/** The values of `Extent.dimension` that rules ask about, as `dimensionOf` writes them. */
export const PURE = "";
export const LENGTH = "meter,1";
export const PER_LENGTH = "meter,-1";
export const VOLUME = "meter,3";
export const MASS = "kilogram,1";
export const PER_MASS = "kilogram,-1";
export const TIME = "second,1";
export const YEARS = "year,1";
export const SPEED = "meter,1,second,-1";
export const TEMPERATURE = "kelvin,1";
export const ENERGY = "kilogram,1,meter,2,second,-2";
export const POWER = "kilogram,1,meter,2,second,-3";
export const ANGLE = "revolution,1";
export const COUNT = "item,1";
export const DIGITAL = "bit,1";

/** Whether a pack's or an ingredient's amount may be given in it. */
export const isContent = (dimension: string): boolean => dimension === MASS || dimension === VOLUME;
