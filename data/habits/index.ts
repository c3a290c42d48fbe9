/** What people use where CLDR is silent or wrong, by CLDR's name for the quantity. */
import { area } from "./area.js";
import { consumption } from "./consumption.js";
import { energy } from "./energy.js";
import { force } from "./force.js";
import { length } from "./length.js";
import { mass } from "./mass.js";
import type { Habits } from "./model.js";
import { power } from "./power.js";
import { pressure } from "./pressure.js";
import {
  angle,
  concentration,
  digital,
  electricCurrent,
  electricResistance,
  frequency,
  massDensity,
  resolution,
  voltage,
} from "./shared.js";
import { speed } from "./speed.js";
import { temperature } from "./temperature.js";
import { duration, yearDuration } from "./time.js";
import { volume } from "./volume.js";

export const habits: Readonly<Record<string, Habits>> = {
  length,
  area,
  volume,
  mass,
  temperature,
  speed,
  pressure,
  energy,
  power,
  force,
  consumption,
  duration,
  "year-duration": yearDuration,
  digital,
  frequency,
  voltage,
  "electric-current": electricCurrent,
  "electric-resistance": electricResistance,
  concentration,
  "mass-density": massDensity,
  resolution,
  angle,
};
