import type { Messages } from "./shape.js";

/** Chinese, in simplified characters. Model-labelled. */
export const zh: Messages = {
  language: "zh",
  required: "请输入{quantity}",
  unreadable: "请输入{quantity}，例如{example}",
  unclear: "您是指{choices}？",
  misspelt: "您是指{choices}吗？",
  atLeast: "请输入不小于{limit}的值",
  atMost: "请输入不大于{limit}的值",
  earliest: "请输入不早于{limit}的日期",
  latest: "请输入不晚于{limit}的日期",
  invalid: "不允许使用此值",
  quantities: {
    length: "长度",
    mass: "重量",
    volume: "体积",
    area: "面积",
    speed: "速度",
    temperature: "温度",
    duration: "时长",
    number: "数字",
    date: "日期",
    other: "数量",
  },
};
