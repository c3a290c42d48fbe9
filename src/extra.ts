import { defineUnits } from "./api/define-units.js";
import { generalUnits } from "./custom/extra-general.js";
import { technicalUnits } from "./custom/extra-technical.js";

/**
 * Units that people ask for and CLDR lacks, each by its definition.
 *
 * @example
 * extraUnits.unit(16, "hand").to("centimeter").value; // 162.56
 */
export const extraUnits = /* @__PURE__ */ defineUnits({ ...generalUnits, ...technicalUnits });
