/**
 * Where a row comes from. A source bears out the row's main units, in the territories that it speaks of. The rest of a
 * row, and all digits, menus, worldwide units and counterparts, are model-labelled.
 */
export const sources = {
  "model-labelled": "Written by a language model, and checked by nobody who lives there",
  cldr: "CLDR 48's unitPreferenceData, for this or a like usage",
  "home-assistant": "The metric and US conversions in homeassistant/util/unit_system.py of home-assistant/core",
  "breezy-weather": "The defaults by country in PressureUnit.kt and SpeedUnit.kt of breezy-weather/breezy-weather",
  "weather-company": "The Weather Company's table of units for en-GB, as copied in nek7u/WeatherIconsMoe",
  wikipedia: "Wikipedia, 'Fuel efficiency'",
  "car-software": "Issues of COVESA's Vehicle Signal Specification (640), TeslaMate (675) and NissanConnect (62)",
} as const;

export type Source = keyof typeof sources;
