export type { Messages } from "../messages/shape.js";
export { type DateFieldOptions, dateField } from "./date-field.js";
export type { Field, FormResult, Issue } from "./field.js";
export { type NumberFieldOptions, numberField } from "./number-field.js";
export { type QuantityField, type QuantityFieldOptions, quantityField } from "./quantity-field.js";
export { type RecordField, record, type StoredBy } from "./record.js";
