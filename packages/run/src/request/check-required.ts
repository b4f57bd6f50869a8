import { option, type Phrase, phrase, SdiError } from "@sdi/core";
import { guessChoices, type NamedTable, type Question } from "@sdi/io";
import { optionsOf } from "../options/table.js";
import type { CheckedRequest } from "./request.js";

/** A missing outcome stays an error. Its suggestion is the guess, with all else that the table needs. */
export function checkRequired(tables: readonly NamedTable[], { command, options }: CheckedRequest): void {
  const absent = optionsOf(command).find(({ name, required }) => required && options[name] === undefined);
  if (!absent) return;
  const needed = phrase`${option(absent.name)} is needed: ${absent.help}`;
  if (absent.name !== "outcome") throw new SdiError("invalid-option", needed);
  // A comparison with no score chosen may be meant as a ranking of scores, or as a backtest.
  const isOpen = command === "compare" && options.score === undefined;
  const { guesses, question } = guessChoices(tables, { command: isOpen ? undefined : command, options });
  const [other, outcome] = ["command", "outcome"].map((name) => guesses.find((guess) => guess.option === name));
  const guess = other ?? outcome;
  if (!guess) throw new SdiError("invalid-option", phrase`${needed}${question ? ask(question) : ""}`);
  const grounds = other ? `This looks like a table for ${other.value}` : `It seems to be "${guess.value}"`;
  const changes = guesses.filter((one) => one !== other).map((one) => [one.option, one.value]);
  throw new SdiError("invalid-option", phrase`${needed}. ${grounds}: ${guess.reason}`, undefined, {
    ...(other && { command: String(other.value) }),
    options: Object.fromEntries(changes),
  });
}

function ask({ candidates }: Question): Phrase {
  const join = phrase`add the file of outcomes with ${option("join")}`;
  if (candidates.length === 0) return phrase`. The table holds forecasts alone: ${join}`;
  const names = candidates.slice(0, 8).map((name) => `"${name}"`);
  return phrase`. The columns of numbers are ${names.join(", ")}${candidates.length > 8 ? " and more" : ""}; if it is none of them, ${join}`;
}
