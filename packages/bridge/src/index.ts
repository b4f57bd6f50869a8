export { argumentName, type Language, PYTHON, R } from "./language.js";
export { respond } from "./respond.js";
