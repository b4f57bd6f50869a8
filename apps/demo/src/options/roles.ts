import type { Choices, RoleOptions, Task } from "./choices.js";

export type RoleName = keyof RoleOptions;

interface Role {
  readonly label: string;
  readonly help: string;
  /** Whether several columns can have the role. */
  readonly many: boolean;
  readonly tasks: readonly Task[];
}

const forecasting: readonly Task[] = ["mean", "quantiles"];
const comparing: readonly Task[] = [...forecasting, "scores"];
const every: readonly Task[] = [...comparing, "risk"];

/** The roles that a column can be given, by the option that names it. */
export const roles: Readonly<Record<RoleName, Role>> = {
  outcome: { label: "Outcome", many: false, tasks: forecasting, help: "What happened." },
  forecasts: {
    label: "Forecast",
    many: true,
    tasks: forecasting,
    help: "One model's forecasts, or in a long table those of all the models.",
  },
  scores: { label: "Score", many: true, tasks: ["scores"], help: "A score for each row. Lower is better." },
  pnl: {
    label: "P&L",
    many: true,
    tasks: ["risk"],
    help: "Profits or returns, with gains positive. Actual and hypothetical P&L can go in together.",
  },
  loss: { label: "Loss", many: true, tasks: ["risk"], help: "In place of P&L, with losses positive." },
  var: { label: "VaR", many: true, tasks: ["risk"], help: "One model's Value-at-Risk, of either sign." },
  es: { label: "ES", many: true, tasks: ["risk"], help: "Expected Shortfall: one for each VaR, in the same order." },
  time: { label: "Time", many: false, tasks: every, help: "Orders the rows. Without it, the file's order is kept." },
  model: { label: "Model", many: false, tasks: every, help: "In a long table, names each row's model." },
  quantile: {
    label: "Level",
    many: false,
    tasks: ["quantiles"],
    help: "In a long table, holds each row's level, such as 0.05 or 0.5.",
  },
  pool: {
    label: "Pool",
    many: true,
    tasks: comparing,
    help: "Tells series apart, such as stores or horizons, for one verdict over all of them.",
  },
  by: { label: "Group", many: true, tasks: every, help: "Splits the rows into groups that are analysed apart." },
  weights: { label: "Weight", many: false, tasks: comparing, help: "How much each outcome counts." },
  covariates: {
    label: "Covariate",
    many: true,
    tasks: forecasting,
    help: "A further regressor for the recalibration, known when the forecast was made.",
  },
  instruments: {
    label: "Instrument",
    many: true,
    tasks: ["risk"],
    help: "Known the day before, and should not help to predict an exception.",
  },
};

export const roleNames = Object.keys(roles) as RoleName[];

export function isRole(name: string): name is RoleName {
  return Object.hasOwn(roles, name);
}

/** A column and the role that it plays, whether chosen or found. */
export interface Cast {
  readonly name: string;
  readonly role: RoleName | undefined;
}

/** The choices after a column is given a role, or none. Every other column keeps the role that `shown` gives it. */
export function withRole(choices: Choices, shown: readonly Cast[], column: string, role?: RoleName): Choices {
  const holders = (name: RoleName): string[] => {
    const given = choices[name] ?? shown.filter((cast) => cast.role === name).map((cast) => cast.name);
    return [given].flat().filter((holder) => holder !== column);
  };
  const next: Record<string, unknown> = {};
  const former = shown.find(({ name }) => name === column)?.role;
  // Left absent, the time and the forecasts would be found again.
  if (former === "time") next.time = "none";
  else if (former === "forecasts" || former === "scores") next[former] = holders(former);
  else if (former) next[former] = roles[former].many && holders(former).length > 0 ? holders(former) : undefined;
  if (role) next[role] = roles[role].many ? [...holders(role), column] : column;
  if (role === "pnl") next.loss = undefined;
  if (role === "loss") next.pnl = undefined;
  if (role === "quantile") next.bounds = undefined;
  return { ...choices, ...next };
}

/** Whether an option's value belongs to one table: it names columns or models, or says what their names mean. */
export function namesColumns(name: string): boolean {
  return isRole(name) || ["bounds", "models", "baseline", "nested"].includes(name);
}

/** The choices that are left for another table. */
export function withoutRoles(choices: Choices): Choices {
  return { ...Object.fromEntries(Object.entries(choices).filter(([name]) => !namesColumns(name))), task: choices.task };
}
