// What the names of a desk's columns say.
import { levelInName } from "@sdi/scores";
import { isLossName, isProfitName, isShortfallName, isVarName } from "../values/column-names.js";

/** Columns that are derived from a P&L or a VaR and carry its name, such as "VaR limit" and "P&L YTD". */
const DERIVED =
  /(?<![a-z])(?:limit|utili[sz]ation|usage|breach(?:es)?|exceptions?|excess|flag|cum(?:ulative)?|[ymq]td|rtpl|theoretical|stress(?:ed)?)(?![a-z])/i;
const GAINS = /(?<![a-z])(?:profits?|gains?|hypothetical|hypo)(?![a-z])/i;
/** Beside a VaR these are kinds of P&L. Elsewhere they may be any outcome. */
const REALIZED = /(?<![a-z])(?:actual|clean|dirty|reali[sz]ed$|returns?|ret)(?![a-z])/i;

export type RiskRole = "pnl" | "loss" | "realized" | "var" | "es";

export function riskRoleOf(name: string): RiskRole | undefined {
  if (DERIVED.test(name)) return undefined;
  if (isShortfallName(name)) return "es";
  if (isVarName(name)) return "var";
  // "Hypothetical loss" is a loss, and "gain/loss" is not.
  if (isProfitName(name)) return "pnl";
  if (isLossName(name) && !/gain/i.test(name)) return "loss";
  if (GAINS.test(name)) return "pnl";
  if (REALIZED.test(name)) return "realized";
  return confidenceInName(name) === undefined ? undefined : "var";
}

/** "99%", for "VaR 99%" and for "q0.01". */
export function confidenceInName(name: string): string | undefined {
  const level = levelInName(name);
  return level === undefined ? undefined : `${Number((100 * Math.max(level, 1 - level)).toPrecision(12))}%`;
}

/** For each VaR, the one ES that is named for the same model, as "ES garch" is for "VaR garch". */
export function shortfallsByName(risks: readonly string[], shortfalls: readonly string[]): (string | undefined)[] {
  const withDigits = (name: string): string =>
    name
      .replace(/(?<![a-z])(?:c?var|es|expected.shortfall|shortfall|value.at.risk)(?![a-z])/gi, "")
      .replace(/VaR|ES(?![A-Z])/g, "")
      .replace(/[\s_.,%()-]/g, "")
      .toLowerCase();
  const withoutDigits = (name: string): string => withDigits(name).replace(/\d/g, "");
  const match = (risk: string, modelOf: (name: string) => string): string | undefined => {
    const [rivals, found] = [risks, shortfalls].map((names) => names.filter((name) => modelOf(name) === modelOf(risk)));
    return rivals.length === 1 && found.length === 1 ? found[0] : undefined;
  };
  return risks.map((risk) => match(risk, withDigits) ?? match(risk, withoutDigits));
}

/** As many ES as VaRs, in the order of the VaRs: by name where the names tell, and the rest in the order given. */
export function pairShortfalls(risks: readonly string[], shortfalls: readonly string[]): string[] {
  if (risks.length !== shortfalls.length) return [...shortfalls];
  const named = shortfallsByName(risks, shortfalls);
  const others = shortfalls.filter((name) => !named.includes(name));
  return named.flatMap((name) => name ?? others.splice(0, 1));
}
