import { SdiError, spell } from "@sdi/core";
import { readTable, selectSeries } from "@sdi/io";

export const encode = (text) => new TextEncoder().encode(text);

export const open = (file, options = {}) => readTable(typeof file === "string" ? encode(file) : file, options);

/** A file's selection, with the outcome in column y unless the options say otherwise. */
export async function select(file, { sheet, decimal, dateOrder, ...options } = {}) {
  return selectSeries(await open(file, { sheet, decimal, dateOrder }), { outcome: "y", ...options });
}

/** A group's series as plain arrays, by name. */
export function plain({ series }) {
  const all = [["y", series.outcome], ...series.forecasts, ...series.covariates];
  return Object.fromEntries(all.map(([name, values]) => [name, [...values]]));
}

export const series = async (file, options) => plain((await select(file, options)).groups[0]);

const flag = ({ option, value }) =>
  `--${option.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}${value === undefined ? "" : ` ${value}`}`;

/** A warning or an error as the command line would print it. */
export const said = ({ code, message, phrase }) => `${code}: ${spell(phrase ?? message, flag)}`;

export const warnings = async (file, options) => (await select(file, options)).warnings.map(said);

/** The code and message of the project's own error, which the call must throw. */
export async function refusal(file, options) {
  try {
    await select(file, options);
  } catch (error) {
    if (error instanceof SdiError) return said(error);
    throw error;
  }
  throw new Error("the file was accepted");
}

export const lines = (...rows) => `${rows.flat().join("\n")}\n`;

export const range = (length, make) => Array.from({ length }, (_, i) => make(i));
