import type { OptionValue } from "@sdi/core";
import type { ColumnData, NamedBytes } from "@sdi/io";
import type { Asked, Command } from "../options/row.js";
import type { OptionsOf } from "../options/table.js";

/** The version of a request's format, and of a result's. */
export const VERSION = 1;

/** A file's contents, or a table that is already in memory. */
export type Source = NamedBytes | { readonly name: string; readonly data: ColumnData };

/** A request may give a list's only item by itself, `null` for an option that is not set, and a joined table whole. */
type Given<Options> = {
  readonly [Name in keyof Options]?:
    | Options[Name]
    | (readonly string[] extends Options[Name] ? string | true : never)
    | (Name extends "join" ? readonly Source[] : never)
    | null;
};

/** What `run` takes. It has `files` or `data`. Option names are the command line's flags in camelCase. */
export type Request = {
  [C in Command]: {
    readonly version?: typeof VERSION;
    readonly command: C;
    readonly files?: readonly Source[];
    readonly data?: ColumnData;
    readonly options?: Given<OptionsOf<C>>;
  };
}[Command];

/** A request whose options are known, of the right types, and apply. */
export interface CheckedRequest extends Asked {
  /** All its tables. Those that are joined are named in `options.join`. */
  readonly files: readonly Source[];
}

/** A request as it is saved or typed: its files are paths, and those that are joined stand in `options.join` alone. */
export interface StoredRequest {
  readonly version?: typeof VERSION;
  readonly command: Command;
  readonly files: readonly string[];
  readonly data?: ColumnData;
  readonly options: Readonly<Record<string, OptionValue | undefined>>;
}
