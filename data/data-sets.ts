/** How data sets and laboratories write units, for matching and for headings. The words are English. Model-labelled. */

const words = (text: string): string[] => text.trim().split(/\s+/);

/** What stands in a column of units and is not the one that it spells: "n/a" is no newton per year. */
export const notUnits: readonly string[] = words(`
  n/a N/A n.a. N.A. na NA Na nan NaN n/d N/D nd ND pH ph PH v/v V/V w/w W/W w/v W/V v/w m/v T/L Ma ka`);

/**
 * Words that the parser lacks, and what it reads in their place. One of seven letters or more may be part of a longer
 * word, as in "microeinsteinspersecond".
 */
export const synonyms: Readonly<Record<string, readonly string[]>> = {
  mole: ["einsteins", "einstein"],
  µmol: ["mcmol"],
  "µmol/m2": ["uE/m2", "µE/m2", "uE/m^2", "µE/m^2"],
  "µmol m-2": ["uE m-2", "µE m-2"],
  "per ": ["reciprocal", "inverse"],
  percent: ["percentage", "perc"],
  permille: ["parts per thousand", "part per thousand", "permil", "o/oo"],
  "part-per-1e12": ["parts per trillion", "part per trillion", "pptv"],
  ppm: ["ppmv", "ppmw"],
  ppb: ["ppbv"],
  mmHg: ["millimeters mercury", "millimeter mercury"],
  inHg: ["inches mercury", "inch mercury"],
  µL: ["mcl"],
  "mm³": ["cumm", "cmm"],
  "m³/s": ["cumecs", "cumec"],
  "ft³/s": ["cusecs", "cusec", "cfs"],
  m: ["masl", "m.a.s.l.", "m.a.s.l", "mamsl", "magl"],
  degree: ["degrees north", "degree north", "degrees east", "degree east", "degrees true"],
  celsius: ["Cel"],
  "ohm-meter": ["ohm.m"],
  "L/min": ["lpm"],
  cmH2O: ["cm H2O"],
  mmH2O: ["mm H2O"],
  ms: ["millis"],
  µs: ["micros", "usec", "usecs"],
  ns: ["nanos", "nsec"],
  siemens: ["mhos", "mho", "seimens", "seimen"],
  // Water's conductivity, where no one means a time.
  "µS/cm": ["us/cm", "µs/cm", "umhos/cm", "umho/cm"],
  "mS/cm": ["ms/cm", "mmhos/cm", "mmho/cm"],
  "dS/m": ["ds/m"],
  "µg/m³": ["ugm3"],
};

/** Words before a unit that leave it as it is: "nominalYear", "decimal degrees", "weight percent". */
export const qualifiers: readonly string[] = words("nominal decimal");
export const percentOf: readonly string[] = words("weight mass volume mole mol atom wt vol");

/** What is weighed or counted, after its unit: "mg N/L", "µmol photons m-2 s-1", "mg/g creatinine". */
export const substances: readonly string[] = [
  ...words("C N P O2 CO2 CH4 N2O NO3 NO2 NH4 NH3 PO4 SO4 SiO2 CaCO3 BW DW DM FW AFDM Hb Cr chl chla"),
  ...words("carbon nitrogen phosphorus oxygen chlorophyll photons photon quanta soil biomass creatinine creat"),
  ...["dry weight", "dry mass", "dry matter", "dry soil", "wet weight", "fresh weight", "body weight"],
];

/** After a height, what it is measured from. */
export const datums: readonly string[] = [
  ...words("asl amsl msl agl bgs"),
  "a.s.l.",
  "above sea level",
  "above ground",
];

/** What is counted before a divider, and adds nothing to it: "cells/µL". */
export const counted: readonly string[] = words(
  "cells cell copies individuals individual organisms number beats breaths cfu #",
);

/** What a laboratory's count is in, by its power of ten: "K/µL". */
export const multiples: Readonly<Record<number, readonly string[]>> = {
  3: words("k th thou thous thousand thousands"),
  6: words("m mil mill mio million millions"),
  9: words("billion billions"),
};

/** Words in a remark that change the unit before it, so that it cannot be passed over: "cm (H2O)". */
export const changing: readonly string[] = words(`
  hg h2o water wc mercury force troy nautical long short dry survey fluid square squared cubic cubed`);

/** Those that change the number, in a remark or before a heading's unit: "output_million_tonnes". */
export const scaling: readonly string[] = words(`
  per log log2 log10 ln hundred hundreds thousand thousands million millions mio mn billion billions bn tenths
  hundredths`);

/** Short names that are a unit at the end of any heading. Others need a label that names their quantity. */
export const headingSymbols: readonly string[] = words(`
  kg kgs mg mcg ug µg ng lb lbs oz km kms cm mm um µm ft yd yds nmi ml ul µl ha m2 m3 cm2 cm3 mm2 km2 ft2 ft3 sqm sqft
  ms µs ns sec secs mins hrs yrs wks mph kph kmh kmph mps kts mpg rpm bpm psi kpa hpa mpa mbar mmhg inhg atm kw mw gw
  wh kwh mwh gwh twh mah kv mv kj mj gj kcal btu hz khz mhz ghz kb mb gb tb kib mib gib tib bps kbps mbps gbps px dpi
  iu meq cfs ppm ppb pct deg rad lux lx db dbm mol mmol umol µmol nmol`);

/** Those that are a unit in brackets too, and at the start of a quotient: "Wingspan (m)", "yield_t_ha". */
export const bracketSymbols: readonly string[] = words("m g s h l L t W V J mi nm hr yr gal cal bar hp");

/** Units whose names are also things, or fields of a date: "birth_year", "status_bar". Their plurals are units. */
export const singularThings: readonly string[] = words(`
  year month week day hour minute second meter foot yard inch mile cup degree stone pound bit byte pixel barrel knot
  pascal newton kelvin`);

/** Those whose plurals are things as well. */
export const pluralThings: readonly string[] = words("bar decade atmosphere");

/** Words that may follow a heading's unit: "latency_ms_max". */
export const statistics: readonly string[] = words("min max mean avg average median sd std total sum p50 p90 p95 p99");
