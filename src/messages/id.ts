import type { Messages } from "./shape.js";

/** Indonesian. Model-labelled. */
export const id: Messages = {
  language: "id",
  required: "Masukkan {quantity}",
  unreadable: "Masukkan {quantity}, misalnya {example}",
  unclear: "Apakah maksud Anda {choices}?",
  misspelt: "Mungkin maksud Anda {choices}?",
  atLeast: "Masukkan minimal {limit}",
  atMost: "Masukkan maksimal {limit}",
  earliest: "Masukkan {limit} atau sesudahnya",
  latest: "Masukkan {limit} atau sebelumnya",
  invalid: "Nilai ini tidak diizinkan",
  quantities: {
    length: "panjang",
    mass: "berat",
    volume: "volume",
    area: "luas",
    speed: "kecepatan",
    temperature: "suhu",
    duration: "durasi",
    number: "angka",
    date: "tanggal",
    other: "jumlah",
  },
};
