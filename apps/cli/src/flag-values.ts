import { InvalidArgumentError } from "commander";

/** Reads a flag's value as a number. The library checks its range. */
export function number(text: string): number {
  const value = Number(text.trim() || Number.NaN);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError("It must be a number with a decimal point, such as 0.05 or 12.");
}
