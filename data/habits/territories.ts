/** Groups of territories that several tables name. Model-labelled. */

/** By leader: the territories that have its habits wherever no row names them. */
export const followers: Readonly<Record<string, readonly string[]>> = {
  US: ["AS", "FM", "GU", "LR", "MH", "MP", "PR", "PW", "UM", "VI"],
  GB: ["GG", "IM", "JE"],
};

/** The systems whose other units are at home in a territory. Everywhere else it is the metric one. */
export const homeSystems: Readonly<Record<string, readonly string[]>> = {
  US: ["ussystem"],
  GB: ["metric", "uksystem"],
  JP: ["metric", "jpsystem"],
};

/** Where road signs are in miles, besides the US and Britain. */
export const OTHER_MILES = ["AG", "AI", "BS", "BZ", "DM", "FK", "GD", "KN", "KY", "LC", "MS", "TC", "VC", "VG"];

/** Where the weather is in Fahrenheit, as CLDR has it. */
export const FAHRENHEIT = ["US", "BS", "BZ", "KY"];

export const SOUTH_ASIA = ["BD", "IN", "LK", "NP", "PK"];
export const ENGLISH_CARIBBEAN = ["BB", "BS", "BZ", "GY", "JM", "KY", "TT"];
