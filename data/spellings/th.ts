import type { Spellings } from "../shapes.js";

/** Thai. Model-labelled. */
export default {
  units: {
    kilometer: ["กิโล", "โล"],
    kilogram: ["กิโล", "โล"],
    centimeter: ["เซน", "เซ็น", "เซนต์", "เซ็นติเมตร"],
    millimeter: ["มิล"],
    milliliter: ["มิล"],
    "cubic-centimeter": ["ซีซี"],
    barrel: ["บาเรล"],
    hectare: ["เฮกแตร์"],
    week: ["อาทิตย์"],
    "per-hour": ["ชั่วโมงละ {0}"],
    "per-day": ["วันละ {0}"],
    "kilometer-per-hour": ["กิโลต่อชั่วโมง"],
    knot: ["น็อต"],
    celsius: ["เซนติเกรด", "องศาซี"],
    fahrenheit: ["ฟาเรนไฮท์"],
    calorie: ["แคลอรี่"],
    gigabyte: ["กิ๊ก"],
    percent: ["เปอร์เซนต์", "ร้อยละ {0}"],
    year: ["ขวบ"],
  },
  square: ["ตร.{0}"],
  cubic: ["ลบ.{0}"],
  and: ["และ", "กับ"],
  to: ["ถึง"],
  minus: ["ลบ", "ติดลบ"],
  from: ["ตั้งแต่", "ระหว่าง"],
  half: ["ครึ่ง"],
  magnitudes: { 2: ["ร้อย"] },
} satisfies Spellings;
