// What a program written against a built checkout can rely on, as lists of names.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { readWorkspace, root } from "../workspace.js";

/** Under keys such as "values @sdi/hac", "flags compare" and "json backtest". */
export type Surface = Record<string, string[]>;

const DEMAND = "docs/examples/simulated-demand.csv --outcome demand";
const VAR = "docs/examples/simulated-var.csv";
const DESK = "docs/examples/simulated-desk.xlsx --pnl Actual,Hypothetical --var 'VaR 99%' --confidence 99%";
const HUB =
  "docs/examples/simulated-hub-forecasts.csv --join docs/examples/simulated-hub-outcomes.csv --outcome oracle_value " +
  "--where output_type=quantile --forecasts value --model model_id --quantile output_type_id --pool location,horizon";

/** Between them, these calls give every field and column of the output. */
const CALLS = {
  compare: `compare ${DEMAND}`,
  "compare, with everything": `compare ${DEMAND} --adjust holm --confidence-set --isotonic --murphy --bandwidth 3`,
  "compare, in groups": "compare - --outcome y --forecasts a,b --by shop --score quantile:0.4 --baseline b",
  "compare, robust": `compare ${DEMAND} --method robust --cosines 12 --confidence-set --fluctuation`,
  "compare, nested": "compare - --outcome y --forecasts a,b --nested b --confidence-set --fluctuation",
  "compare, weighted": "compare - --outcome y --forecasts a,b --weights size --score quantile:0.4 --var-sign loss",
  "compare, quantiles": `compare ${HUB}`,
  rank: "rank - --scores a,b --adjust holm --confidence-set --fluctuation",
  "rank, in groups": "rank - --scores a,b --by shop --method standard",
  recalibrate: `recalibrate ${DEMAND} --train 100`,
  "recalibrate, in groups": "recalibrate - --outcome y --forecasts a,b --by shop --train 20",
  backtest: `backtest ${VAR} --outcome return --alpha 0.01`,
  "backtest, simulated": `backtest ${VAR} --outcome return --alpha 0.01 --simulations 19`,
  "backtest, in groups": "backtest - --outcome y --forecasts a,b --by shop --alpha 0.2",
  "backtest, a desk": `backtest ${DESK}`,
  "backtest, shortfall": "backtest - --pnl y --var size,v --es e,f --confidence 80%",
  forecast: `forecast ${VAR} --returns return --train 2900 --alpha 0.01 --models garch,hs --keep ewma`,
  "forecast, parameters": `forecast ${VAR} --returns return --train 2900 --models garch --parameters`,
  simulate: "simulate --design quantile-2 --alpha 0.25 --k 0.25 --n 100 --replications 5 --workers 1",
};

/** The standard input of the calls: two shops, and a third with too few rows. */
const SHOPS = Array.from({ length: 83 }, (_, t) => {
  const shop = t < 80 ? ["east", "west"][t % 2] : "new";
  const risks = [0.7, 0.8, 0.9, 1].map((level) => level + Math.cos(5 * t + level) / 10);
  return [shop, Math.sin(t * t), Math.sin(t * t) / 2 + Math.cos(3 * t), Math.cos(t), ...risks].join();
});

export async function surfaceOf(checkout: string): Promise<Surface> {
  const sdi = (call: string): string =>
    execFileSync(process.execPath, [join(checkout, "apps/cli/dist/main.js"), ...wordsOf(call)], {
      cwd: root,
      input: `shop,y,a,b,size,v,e,f\n${SHOPS.join("\n")}\n`,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: Number.POSITIVE_INFINITY,
    });
  const surface = await exportsOf(checkout);
  for (const [name, call] of Object.entries(CALLS)) {
    const [command] = call.split(" ");
    surface[`flags ${command}`] ??= flagsIn(sdi(`${command} --help`));
    surface[`json ${name}`] = [...new Set(fieldsIn(JSON.parse(sdi(`${call} --format json`)), ""))];
    surface[`csv ${name}`] = sdi(`${call} --format csv`).split(/\r?\n/)[0].split(",");
  }
  return surface;
}

function wordsOf(call: string): string[] {
  return Array.from(call.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
}

async function exportsOf(checkout: string): Promise<Surface> {
  const surface: Surface = {};
  const libraries = readWorkspace(checkout).filter(({ folder }) => dirname(folder) === join(checkout, "packages"));
  for (const { name, folder, exports } of libraries) {
    for (const [path, files] of Object.entries<{ types: string; default: string }>({ ...exports })) {
      const entry = name + path.slice(1);
      const values = Object.keys(await import(pathToFileURL(join(folder, files.default)).href));
      surface[`values ${entry}`] = values.sort();
      surface[`declarations ${entry}`] = declaredIn(join(folder, files.types)).sort();
    }
  }
  return surface;
}

/** The names, of types and of values, that a declaration file exports. */
function declaredIn(file: string): string[] {
  const text = readFileSync(file, "utf8").replace(/\/\*[\s\S]*?\*\//g, "");
  const found = (pattern: RegExp): string[] => Array.from(text.matchAll(pattern), ([, match]) => match);
  return [
    ...found(/^\s*export (?:declare )?(?:const|function|class|interface|type) (\w+)/gm),
    ...found(/^\s*export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/\w+(?=\s*(?:,|$))/g) ?? []),
    ...found(/^\s*export (?:type )?\* from "(.*)\.js"/gm).flatMap((path) =>
      declaredIn(join(dirname(file), `${path}.d.ts`)),
    ),
  ];
}

function flagsIn(help: string): string[] {
  return Array.from(help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm), ([, flag]) => flag);
}

/** Each path to a plain value, with its type: "pairs[].score.pValue: number". */
function fieldsIn(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsIn(item, `${path}[]`));
  if (value === null || typeof value !== "object") return [`${path}: ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsIn(item, path ? `${path}.${key}` : key));
}
