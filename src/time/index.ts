export { addToDate, ago, between, type DateOptions, fromNow } from "./dates.js";
export { type Duration, fromDuration, toDuration } from "./duration.js";
