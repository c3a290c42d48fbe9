import type { Messages } from "./shape.js";

/** Japanese. Model-labelled. */
export const ja: Messages = {
  language: "ja",
  required: "{quantity}を入力してください",
  unreadable: "{quantity}を入力してください（例：{example}）",
  unclear: "{choices}のどちらですか？",
  misspelt: "{choices}のことですか？",
  atLeast: "{limit}以上で入力してください",
  atMost: "{limit}以下で入力してください",
  earliest: "{limit}以降の日付を入力してください",
  latest: "{limit}以前の日付を入力してください",
  invalid: "この値は使用できません",
  quantities: {
    length: "長さ",
    mass: "重さ",
    volume: "体積",
    area: "面積",
    speed: "速度",
    temperature: "温度",
    duration: "時間",
    number: "数値",
    date: "日付",
    other: "数量",
  },
};
