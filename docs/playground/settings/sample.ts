/** Amounts as an app stores them: plain numbers in one unit. */
export interface Series {
  readonly name: "temperature" | "wind" | "rain";
  readonly unit: string;
  readonly usage: string;
  readonly values: readonly number[];
}

/** A made-up week, from Monday on. */
export const TEMPERATURE: Series = {
  name: "temperature",
  unit: "celsius",
  usage: "weather",
  values: [14, 17, 21, 24, 19, 12, 16],
};
export const WIND: Series = {
  name: "wind",
  unit: "kilometer-per-hour",
  usage: "wind",
  values: [12, 18, 9, 25, 47, 38, 20],
};
export const RAIN: Series = { name: "rain", unit: "millimeter", usage: "rainfall", values: [0, 2, 0, 4, 18, 9, 1] };

export function weekdays(locale: string): string[] {
  const format = new Intl.DateTimeFormat([locale, "en"], { weekday: "short", timeZone: "UTC" });
  // 2024 began on a Monday.
  return TEMPERATURE.values.map((_, index) => format.format(Date.UTC(2024, 0, index + 1)));
}

type Headings = Readonly<Record<"day" | Series["name"], string>>;

export const ENGLISH: Headings = { day: "Day", temperature: "Temperature", wind: "Wind", rain: "Rain" };

/** An app's own words, by language. They are model-labelled. */
export const HEADINGS: Readonly<Record<string, Headings>> = {
  en: ENGLISH,
  de: { day: "Tag", temperature: "Temperatur", wind: "Wind", rain: "Regen" },
  fr: { day: "Jour", temperature: "Température", wind: "Vent", rain: "Pluie" },
  es: { day: "Día", temperature: "Temperatura", wind: "Viento", rain: "Lluvia" },
  sv: { day: "Dag", temperature: "Temperatur", wind: "Vind", rain: "Regn" },
  ru: { day: "День", temperature: "Температура", wind: "Ветер", rain: "Осадки" },
  hi: { day: "दिन", temperature: "तापमान", wind: "हवा", rain: "बारिश" },
  ja: { day: "曜日", temperature: "気温", wind: "風速", rain: "降水量" },
  ar: { day: "اليوم", temperature: "الحرارة", wind: "الرياح", rain: "الأمطار" },
  he: { day: "יום", temperature: "טמפרטורה", wind: "רוח", rain: "גשם" },
};

export const LOCALES: readonly string[] = "en-US en-GB de-DE fr-FR es-MX sv-SE ru-RU hi-IN ja-JP ar-EG he-IL".split(
  " ",
);
