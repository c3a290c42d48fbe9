import { loadLocale } from "cldr-measure/load";
import { startAmountPanel } from "./amount/panel.js";
import { READERS } from "./amount/samples.js";
import { startFormPanel } from "./form/panel.js";
import { byId, element } from "./page/dom.js";
import { directionOf, localeName, SUGGESTED_LOCALES, visitorLocale } from "./page/locales.js";
import { startProsePanel } from "./prose/panel.js";
import { startSettingsPanel } from "./settings/panel.js";

const home = visitorLocale();
await Promise.all([home, ...READERS].map(loadLocale));

document.dir = directionOf(home);
byId("locales").append(...SUGGESTED_LOCALES.map((tag) => element("option", { value: tag }, localeName(tag))));
startAmountPanel(new URLSearchParams(location.search), home);
startSettingsPanel(home);
startProsePanel(home);
startFormPanel(home);
