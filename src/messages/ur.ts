import type { Messages } from "./shape.js";

/** Urdu. Model-labelled. */
export const ur: Messages = {
  language: "ur",
  required: "{quantity} درج کریں",
  unreadable: "{quantity} درج کریں، مثلاً {example}",
  unclear: "کیا آپ کا مطلب {choices} ہے؟",
  misspelt: "کیا آپ کا مطلب {choices} تھا؟",
  atLeast: "کم از کم {limit} درج کریں",
  atMost: "زیادہ سے زیادہ {limit} درج کریں",
  earliest: "{limit} یا اس کے بعد کی تاریخ درج کریں",
  latest: "{limit} یا اس سے پہلے کی تاریخ درج کریں",
  invalid: "اس قدر کی اجازت نہیں ہے",
  quantities: {
    length: "لمبائی",
    mass: "وزن",
    volume: "حجم",
    area: "رقبہ",
    speed: "رفتار",
    temperature: "درجہ حرارت",
    duration: "دورانیہ",
    number: "عدد",
    date: "تاریخ",
    other: "مقدار",
  },
};
