import type { Messages } from "./shape.js";

/** Arabic. Model-labelled. */
export const ar: Messages = {
  language: "ar",
  required: "أدخل {quantity}",
  unreadable: "أدخل {quantity}، مثل {example}",
  unclear: "هل تقصد {choices}؟",
  misspelt: "هل تقصد {choices}؟",
  atLeast: "الحد الأدنى {limit}",
  atMost: "الحد الأقصى {limit}",
  earliest: "أدخل {limit} أو تاريخًا بعده",
  latest: "أدخل {limit} أو تاريخًا قبله",
  invalid: "هذه القيمة غير مسموح بها",
  quantities: {
    length: "طولًا",
    mass: "وزنًا",
    volume: "حجمًا",
    area: "مساحة",
    speed: "سرعة",
    temperature: "درجة حرارة",
    duration: "مدة",
    number: "رقمًا",
    date: "تاريخًا",
    other: "كمية",
  },
};
