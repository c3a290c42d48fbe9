export * from "../../scripts/checks/reference.js";
