/** What `cldr-measure/text` knows beyond the parser. Words are joined by spaces, and "_" is a space. Model-labelled. */
import type { ProseWords } from "./shapes.js";

const words = (text: string): string[] => text.trim().split(/\s+/);

/** By language. English counts in all of them. Cues match the start of a word. */
export const proseWords: Readonly<Record<string, ProseWords>> = {
  en: {
    homographs: "in st am pm mo pt ac pc a c d y w are at ca ps cv ch cd cds has un u met min. Ma Ga",
    warmth:
      "temperat oven preheat bake roast weather forecast fever heat warm cold cool chill freez thermo outside highs lows sunny cloudy humid",
    angles: "angle turn rotat tilt slope inclin latitude longitude bend",
    changesBefore:
      "by rose fell dropped increase_of rise_of drop_of difference_of change_of fall_of warming_of warming_to warmed cooled increased decreased resolution_of accuracy_of up down within accurate_to swings?_of gap_of margin_of variation_of (?:gap|difference|swing)_(?:is|was)",
    changesAfter:
      "warmer colder cooler hotter higher lower above_normal below_normal above_average below_average above_pre above_the below_the above_freezing below_freezing of_warming increments? rise increase difference drop decrease swing gap change (?:more|less)(?!_) (?:more|less)_than(?!_once|_twice)",
    measures: "long wide tall high deep thick of across apart x by",
    counts: "once twice times cents pence dollars euros",
    clocks: "at by until",
    money:
      "paid pay cost price fined worth sterling spen[dt] salary earn owe charge population sales revenue profit ticket funding stake investment budget debt",
    changes:
      "warming warmed ris[ei] rose increas decreas reduc drop fall fell differen anomal chang precision target down lower raise ΔT",
    levels: "to at from of_just above below under over near reach reached reaching hit high_of low_of highs_of lows_of",
    vague: "few several many couple couple_of own",
    labels:
      "figs? figures? tables? panels? compounds? scheme section chapter step rule flat room gate seat route suite apartment january february april june july august september october november december",
    links: "vs versus from to and or",
    ovens: "gas fan",
    spinning: "centrifug spun",
    weights: "weigh heav tall \\$",
    currencies: "euros? eur usd gbp dollars? sterling",
    counted: "people children men women are were have live ago read",
    packs: "tin can jar bottle pack bag box tub pot carton portion",
    places: "road rd island street creek beach",
  },
  de: {
    homographs: "to j hm",
    times: "um gegen",
    hourMarks: "uhr",
    changes: "erwärm stieg steig sink sank fäll unterschied",
    levels: "auf bei bis",
    vague: "einige mehrere paar viele",
    labels: "abb abbildung tabelle windstärke klasse",
    links: "auf bis und oder",
    warmth:
      "ofen backofen umluft hitze wetter fieber kalt kühl wärmer kälter frost sonnig bewölkt höchstwert tiefstwert tagsüber nachts",
    angles: "winkel dreh",
    changesBefore: "um \\p{L}*(?:unterschied|anstieg|differenz|sturz|schwankung(?:en)?)_von",
    changesAfter: "wärmer kälter kühler höher niedriger mehr weniger differenz unterschied",
    money: "zahl kost preis sterling",
    packs: "dose glas gläser flasche packung becher",
  },
  nl: {
    homographs: "el ons",
    times: "om rond vanaf",
    changes: "stijg steeg daal opwarm",
    levels: "tot naar",
    vague: "paar enkele",
    labels: "windkracht",
    links: "naar tot en of",
    warmth: "verwarm koorts koud zonnig bewolk vorst wordt_het",
    angles: "hoek draai",
    changesBefore: "met \\p{L}*(?:verschil|stijging|daling)_van",
    changesAfter: "kouder hoger lager verschil",
    money: "kost betaal prijs euro hypothe verdien boete schade subsidie",
    sums: "ton",
    weights: "weeg woog gewicht",
  },
  sv: {
    homographs: "ha",
    warmth: "ugn väder feber varm kall",
    angles: "vinkel",
    changesBefore: "med",
    changesAfter: "varmare kallare",
  },
  fr: {
    homographs: "an j q cas livre livres",
    dayParts: "du_matin du_soir de_l'après-midi",
    measures: "de d",
    changes: "hausse baiss réchauff augment écart",
    levels: "à",
    vague: "quelques plusieurs",
    links: "à et ou contre",
    times: "à vers dès",
    warmth: "four préchauff météo fièvre chaud chaleur froid ensoleill maximales minimales",
    undotted: "m s",
    strengths: "alcool titr",
    angles: "tourn",
    changesBefore:
      "hausse_de baisse_de augmenté_de baissé_de réchauffement_de écart_de chute_de différence_de amplitude_de amplitude_thermique_de",
    changesAfter: "de_plus de_moins de_différence d'écart",
  },
  es: {
    homographs: "julio ha",
    times: "las",
    measures: "de",
    changes: "sub[eií] baj[aó] aument descen calentam",
    levels: "a hasta los",
    vague: "varios varias",
    links: "a y o",
    dayParts: "de_la_mañana de_la_tarde de_la_noche",
    warmth: "horno precalent fiebre calor frío soleado máximas mínimas",
    undotted: "m s",
    addresses: "calle avenida plaza piso portal vive curso clase alumn",
    strengths: "alcohol sismo terremoto magnitud",
    currencies: "dólares esterlinas",
    angles: "ángulo gir",
    changesBefore:
      "aumento_de descenso_de subirán? bajarán? subió bajó diferencia_de subida_de bajada_de (?:amplitud|oscilación)(?:_térmica)?_de",
    changesAfter: "más menos de_diferencia",
  },
  pt: {
    homographs: "nos nós mi",
    currencies: "reais dólares esterlinas",
    times: "às das",
    changes: "aument queda aquecim sub[ií] cai",
    levels: "a para até",
    vague: "vários várias alguns algumas",
    links: "a para e ou",
    dayParts: "da_manhã da_tarde da_noite",
    warmth: "forno febre calor frio",
    addresses: "rua avenida andar mora_ turma alun",
    angles: "ângulo gir",
    changesBefore: "aumento_de queda_de subiu caiu diferença_de amplitude(?:_térmica)?_de",
    changesAfter: "a_mais a_menos",
  },
  it: {
    homographs: "braccio braccia ha",
    labels: "art classe",
    currencies: "dollari",
    times: "alle dalle",
    measures: "di",
    changes: "calo aument riscaldam diminu",
    levels: "a ai",
    vague: "qualche alcuni diversi",
    links: "a e o",
    warmth: "forno febbre caldo freddo",
    angles: "angolo ruot",
    changesBefore: "aumento_di calo_di differenza_di sbalzo_di escursione(?:_termica)?_di",
    changesAfter: "in_più in_meno",
  },
  pl: {
    warmth: "piekarnik gorącz ciepł mróz",
    angles: "kąt",
    changesBefore: "o",
    undotted: "t",
    sums: "gr gr\\.",
    money: "zł kosztuj",
    addresses: "ul\\. ulic mieszka",
  },
  cs: { undotted: "m l t" },
  vi: { times: "lúc", dayParts: "sáng trưa chiều tối" },
  hu: { homographs: "ft" },
  sk: { undotted: "m t" },
  gl: { undotted: "m" },
  ca: { undotted: "s" },
  eu: { undotted: "m g" },
  hy: { undotted: "մ գ" },
  lv: { undotted: "m" },
  sr: { undotted: "m" },
  ru: {
    homographs: "с в к а кл",
    labels: "ст статья статьи статье дом",
    times: "в к",
    changes: "повы[сш] пони[зж] потепл похолод",
    levels: "до",
    vague: "несколько",
    links: "до и или",
    dayParts: "утра вечера ночи",
    warmth: "температур духовк тепл мороз жар",
    angles: "угол угл поверн",
    undotted: "м",
    strengths: "крепост",
    changesBefore: "на (?:перепад|разниц)\\p{L}*(?:_температур)?(?:_в|_до)?",
  },
  uk: { homographs: "с в к а р р.", warmth: "температур духовк тепл мороз", angles: "кут", changesBefore: "на" },
  tr: { warmth: "sıcak soğuk fırın hava ateş", angles: "açı", changes: "art[ai] azal düş" },
  hi: { homographs: "से", warmth: "तापमान गर्म ठंड बुखार", angles: "कोण", changesAfter: "अधिक कम ज़्यादा" },
  ar: { homographs: "م ه", warmth: "حرارة الحرارة فرن الفرن", angles: "زاوية" },
  zh: {
    homographs: "分 点 點 日 月 时 時 里 两 兩 石 合 平 方 安 伏 焦 赫 卡 节 節 位 开 巴 牛",
    hourMarks: "点 點 时 時",
    vague: "几 幾 数 數",
    changesBefore: "下降 上升 升高 降低 下降了 上升了 升高了 降低了 降温 降溫 升温 升溫 温差 溫差",
    warmth: "温 溫 烤箱 天气 天氣 烧 燒 热 熱 冷",
    angles: "角 转 轉",
    speeds: "风速 風速",
    ordinals: "第 民国 民國",
    ranks: "级 級",
    strengths: "用电 用電 耗电 耗電 电量 電量 白酒 酒精 近视 近視 远视 遠視",
  },
  ja: {
    homographs: "日 月 時 里 石 合 間 町 丈 斗",
    hourMarks: "時",
    vague: "数 何",
    changesBefore: "差[はが]?",
    changesAfter: "の差 高い 高く 低い 低く 上昇 低下 上が 下が",
    warmth: "温 オーブン 天気 熱",
    angles: "角 回転",
    speeds: "風速",
    ordinals: "第 令和 平成 昭和 大正 明治",
    ranks: "生 目 代",
    strengths: "アルコール 糖度",
  },
  ko: {
    homographs: "일 시 월 리 자 배 이",
    hourMarks: "시",
    changesAfter: "높 낮 상승 하락",
    warmth: "온도 기온 오븐 날씨 체온",
    angles: "각도 회전",
    speeds: "풍속",
    strengths: "도수 알코올",
  },
};

/** Patterns of codes that look like amounts: grades of steel and of oil, and a tyre's rating. */
export const designations: readonly string[] = [
  String.raw`(?:304|316|317|904)L\b`,
  String.raw`(?:[05]|[1278][05])W-?(?:16|[2-69]0|140)\b`,
  String.raw`(?<=R\d\d )\d{2,3}[A-Z]\b`,
];

/** Units whose names are far more often ordinary words, or counts of things. They are found only on a hint. */
export const wordyUnits: readonly string[] = words(`
  point item dot em part night quarter century revolution beaufort drop pinch grain henry gray weber siemens dalton slug
  rod chain dram jigger mole g-force light-speed rin sun shaku-length shaku-cloth ken jo-jp ri-jp bu-jp se-jp cho fun
  shaku sai to-jp koku hand link league are barn dozen equivalent var rem mil`);

/** After a word for "one", these are idioms or things: "a second try", "one day soon", "una candela". */
export const idiomaticUnits: readonly string[] = words(`
  second day bit bar stone degree yard foot ton tonne knot barrel atmosphere candela pascal fathom dunam radian
  micrometer horsepower-metric`);

/** Units whose symbols are still meant in capitals, as on a label. Other capitals are initials. */
export const shoutedUnits: readonly string[] = words(`
  kilometer centimeter millimeter foot inch yard kilogram milligram microgram gram pound ounce milliliter centiliter
  liter fluid-ounce quart gallon quart-imperial gallon-imperial teaspoon tablespoon cubic-centimeter hectare hour minute
  second millisecond mile-per-hour kilometer-per-hour mile-per-gallon mile-per-gallon-imperial revolution-per-minute
  kilowatt kilowatt-hour kilovolt kilojoule horsepower hertz kilohertz megahertz gigahertz kilobyte pixel dot-per-inch
  pound-force-per-square-inch british-thermal-unit part-per-1e6 hour-milliampere kilopascal hectopascal bar`);

/** Who gives a height in thousands of these does not mean kilometers or miles. */
export const heightUnits: readonly string[] = ["meter", "foot"];

/** Units whose names are those of another outside English, as the short ton's is often the tonne's. */
export const englishOnlyUnits: readonly string[] = ["ton"];
