import type { Messages } from "./shape.js";

/** Bangla. Model-labelled. */
export const bn: Messages = {
  language: "bn",
  required: "{quantity} লিখুন",
  unreadable: "{quantity} লিখুন, যেমন {example}",
  unclear: "আপনি কি {choices} বোঝাচ্ছেন?",
  misspelt: "আপনি কি {choices} বোঝাতে চেয়েছেন?",
  atLeast: "কমপক্ষে {limit} লিখুন",
  atMost: "সর্বাধিক {limit} লিখুন",
  earliest: "{limit} বা তার পরের তারিখ লিখুন",
  latest: "{limit} বা তার আগের তারিখ লিখুন",
  invalid: "এই মানটি অনুমোদিত নয়",
  quantities: {
    length: "দৈর্ঘ্য",
    mass: "ওজন",
    volume: "আয়তন",
    area: "ক্ষেত্রফল",
    speed: "গতি",
    temperature: "তাপমাত্রা",
    duration: "সময়কাল",
    number: "একটি সংখ্যা",
    date: "তারিখ",
    other: "পরিমাণ",
  },
};
