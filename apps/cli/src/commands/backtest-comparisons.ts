import { type Backtests, comparisonOptions } from "@sdi/backtests";
import { type Grouped, type GroupKey, option } from "@sdi/core";
import type { Selection } from "@sdi/io";
import { flagWords } from "../flag-spelling.js";
import { commandLine } from "../invocation.js";
import type { TableFlags } from "../table-options.js";

/** The flags that choose and read the rows, which mean the same to `sdi compare`. */
const SHARED = "join where from to time sheet missing na decimal dateOrder model models by".split(
  " ",
) as (keyof TableFlags)[];

/**
 * The whole commands that compare the columns of a backtest: one for each outcome. Where the groups differ in their
 * level or their signs, each kind of group gets its own.
 */
export function compareCommands(
  files: readonly string[],
  flags: TableFlags,
  { columns = [], reading }: Selection,
  result: Backtests | Grouped<Backtests>,
): string[] {
  const groups = "groups" in result ? result.groups : [{ key: {}, result }];
  const tested = groups.flatMap((group) =>
    "result" in group ? [{ ...group, ...comparisonOptions(group.result) }] : [],
  );
  const differ = (field: "score" | "varSign"): boolean => tested.some((group) => group[field] !== tested[0][field]);
  const narrowing = columns
    .filter(
      ({ name, role }) => (differ("varSign") && role === "group") || (differ("score") && name === reading?.quantile),
    )
    .map(({ name }) => name);
  const only = (key: GroupKey): string[] =>
    narrowing.flatMap((name) => (name in key ? ["--where", `${name}=${key[name]}`] : []));
  const shared = SHARED.flatMap((name) =>
    [flags[name] ?? []].flat().flatMap((value) => flagWords(option(name, value))),
  );
  const comparable = new Set(tested.flatMap(({ forecasts }) => forecasts));
  const values = columns
    .filter(
      ({ name, role }) =>
        role === "forecast" && (reading?.model ? !reading.shortfalls?.includes(name) : comparable.has(name)),
    )
    .map(({ name }) => name);
  const forecasts = (values.some((name) => /[,()]/.test(name)) ? values : [values.join()]).flatMap((list) => [
    "--forecasts",
    list,
  ]);
  const commands = tested.map(({ key, result: { outcome = "", forecasts: all }, forecasts: alike, score, varSign }) =>
    commandLine([
      ...["compare", ...files, "--outcome", outcome, ...forecasts, "--score", score],
      ...(varSign === "loss" ? ["--var-sign", varSign] : []),
      ...shared,
      ...(reading?.model && alike.length < all.length ? ["--models", alike.join()] : []),
      ...only(key),
    ]),
  );
  return [...new Set(commands)];
}
