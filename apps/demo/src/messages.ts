// What the page and its worker say to each other. The worker reads, guesses, computes and writes; the page only shows.
import type { OptionValue } from "@sdi/core";
import type { Guess } from "@sdi/io";
import type { Command, RunOptions } from "@sdi/run";

/** One of the user's files. The `id` changes whenever the bytes do. */
export interface Source {
  readonly id: number;
  /** With its path, if it came in a folder. */
  readonly name: string;
  /** The folder that it came in. */
  readonly folder?: string | undefined;
  readonly bytes: Blob;
}

export interface Choices {
  readonly command?: Command | undefined;
  /** An option that is absent may be guessed, and one that is `null` may not. Those that do not apply now are kept. */
  readonly options: Readonly<Record<string, OptionValue | null | undefined>>;
}

/** All that decides a result. */
export interface Work {
  readonly files: readonly Source[];
  readonly choices: Choices;
}

/** The files that can be downloaded, by the ends of their names. */
export type Download = "html" | "xlsx" | "zip" | "tex" | "csv" | "json" | "request.json";

/** How a result is to be shown: the widths of its figures, one group or all, and whether sliders move the figure. */
export interface Looks {
  readonly width: number;
  readonly figureWidth: number;
  readonly figureHeight: number;
  readonly group: number | undefined;
  readonly playground: boolean;
}

export type Job = Work &
  (
    | { readonly kind: "setup" }
    | ({ readonly kind: "view" } & Looks)
    | { readonly kind: "download"; readonly what: Download }
  );

/** A column of the table, with the option that gives it its role, or the reason why it has none. */
export interface Column {
  readonly name: string;
  readonly role: string | undefined;
  /** A column can be in use without any option, as one of horizons is. */
  readonly used: boolean;
  readonly reason: string;
  readonly cells: readonly string[];
}

/** What the choices and the guesses come to, before anything is tested. */
export interface Setup {
  readonly command: Command;
  /** The request's options: those chosen or guessed that apply. */
  readonly options: Readonly<Record<string, OptionValue | undefined>>;
  /** The names of the options that may be set. */
  readonly offered: readonly string[];
  readonly guesses: readonly Guess[];
  readonly rows: number;
  readonly columns: readonly Column[];
  readonly forecasts: readonly string[];
  readonly models: readonly string[];
  /** What stands in the way of a result. */
  readonly failure?: Notice | undefined;
}

/** A button that changes the choices, or that leads to the control of an option whose value is left open. */
export type Remedy = { readonly label: string } & ({ readonly change: Choices } | { readonly option: string });

/** An error, a warning or a question, with the buttons that act on it. A question has the code "question". */
export interface Notice {
  readonly code: string;
  readonly message: string;
  readonly remedies?: readonly Remedy[];
}

/** A result, ready to show. Its HTML is made by the report package, which escapes every piece of the user's text. */
export interface View {
  readonly doubts: readonly Notice[];
  readonly answer: string;
  readonly figure: string;
  readonly details: string;
  /** The end of the table that the command makes, as plain text. */
  readonly lastRows?: string;
  /** Further steps: what other warnings suggest, and the comparison of a backtest's models. */
  readonly remedies: readonly Remedy[];
  readonly groups: readonly string[];
  readonly commandLine: string;
}

export interface Answers {
  readonly setup: Setup;
  readonly view: View;
  readonly download: File;
}

export type Progress = Parameters<NonNullable<RunOptions["onProgress"]>>[0];

export type Reply<Value> = { readonly value: Value } | { readonly failure: Notice };
