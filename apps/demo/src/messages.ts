// What the page and its worker say to each other. The worker reads, computes and writes; the page only shows.
import type { Phrase } from "@sdi/core";
import type { Choices } from "./options/choices.js";
import type { Remedy } from "./options/mentions.js";
import type { Cast } from "./options/roles.js";

/** One of the user's files. The `id` changes whenever the bytes do. */
export interface Source {
  readonly id: number;
  readonly name: string;
  readonly bytes: Blob;
  /** Whether it adds its columns to the others' rows, as `--join` does. */
  readonly joined: boolean;
}

/** All that decides a result. */
export interface Question {
  readonly files: readonly Source[];
  readonly choices: Choices;
}

export type Download = "report" | "workbook" | "figures" | "latex" | "csv" | "json" | "recalibrated";

/** How a result is to be shown: the figures' width, one group or all, and whether the sliders need their figure. */
export interface Looks {
  readonly width: number;
  readonly group: number | undefined;
  readonly playground: boolean;
}

export type Request = Question &
  (
    | { readonly kind: "join" }
    | { readonly kind: "preview"; readonly guess: boolean }
    | ({ readonly kind: "view" } & Looks)
    | { readonly kind: "download"; readonly what: Download }
  );

/** The table's first rows, and what is made of each column. */
export interface Preview {
  readonly rows: number;
  readonly columns: readonly (Cast & { readonly reason: string; readonly cells: readonly string[] })[];
  /** The roles that were guessed, if that was asked for. */
  readonly guessed: Partial<Choices>;
  readonly offers: Offers;
}

/** The names that a table offers to the menus. */
export interface Offers {
  readonly forecasts: readonly string[];
  readonly models: readonly string[];
}

/** A result, ready to show. */
export interface View {
  /** Made by the report package, which escapes every piece of the user's text. */
  readonly html: string;
  readonly playground: string;
  readonly groups: readonly string[];
  readonly remedies: readonly Remedy[];
  /** After a backtest of several models, the choices that compare them. */
  readonly comparison: Partial<Choices> | undefined;
}

export interface Saved {
  readonly name: string;
  readonly bytes: Blob;
  /** What to tell the user beside the button. */
  readonly note?: string;
}

export interface Answers {
  /** Of files that were given together, the name of the one that seems to hold the outcomes. */
  readonly join: string | undefined;
  readonly preview: Preview;
  readonly view: View;
  readonly download: Saved;
}

export interface Progress {
  readonly step: string;
  /** From 0 to 1, where it is known. */
  readonly share?: number;
}

export interface Failure {
  readonly code: string;
  readonly phrase: Phrase;
  readonly remedies: readonly Remedy[];
}

export type Reply<Value> = { readonly value: Value } | { readonly failure: Failure };
