/** Takes from `Intl` what small hosts such as Hermes lack. */
export const SHRINK_INTL = `
  for (const name of ["Locale", "ListFormat", "PluralRules", "DisplayNames", "Segmenter"]) delete Intl[name];
  delete Intl.NumberFormat.prototype.formatToParts;`;
