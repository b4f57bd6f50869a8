// The wrong edits that can be made to a source file, one at a time.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Node, parseSync, type Span } from "oxc-parser";
import { root } from "../workspace.js";

/** The text `by` in place of the expression from `start` to `end`. */
export interface Mutant extends Span {
  /** From the repository's root. */
  readonly file: string;
  readonly line: number;
  readonly was: string;
  readonly by: string;
}

const OPERATORS = pairs(`
  + -   - +   * /   / *   % *   ** *   << >>   >> <<   += -=   -= +=   *= /=   /= *=   === !==   !== ===
  < <=   < >=   <= <   <= >   > >=   > <=   >= >   >= <   && ||   || &&`);
const METHODS = pairs("min max   max min   floor ceil   ceil floor   round floor   some every   every some");
/** Functions of one number whose call is replaced by that number. */
const DROPPED = ["abs", "sqrt", "log", "log1p", "exp", "expm1"];
/** A number outside this range is a guard against rounding or overflow, whose exact size no test should fix. */
const [SMALLEST, LARGEST] = [1e-3, 1e6];
/** Types, and the wording of messages. */
const LEFT_ALONE =
  /^(TS(Interface|TypeAlias)Declaration|TSTypeAnnotation|TSLiteralType|ThrowStatement|TemplateLiteral)$/;

function pairs(text: string): string[][] {
  return Array.from(text.matchAll(/(\S+) (\S+)/g), ([, from, to]) => [from, to]);
}

const swaps = (table: string[][], key: string): string[] => table.filter(([from]) => from === key).map(([, to]) => to);

export function mutantsOf(file: string): Mutant[] {
  const source = readFileSync(resolve(root, file), "utf8");
  const mutants: Mutant[] = [];
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    const node = value as Node;
    if (LEFT_ALONE.test(node.type)) return;
    for (const [{ start, end }, by] of edits(node, source)) {
      const line = source.slice(0, start).split("\n").length;
      mutants.push({ file, line, start, end, was: source.slice(start, end), by });
    }
    Object.values(node).forEach(visit);
  };
  visit(parseSync(file, source).program);
  return mutants;
}

function edits(node: Node, source: string): [Span, string][] {
  const text = ({ start, end }: Span): string => source.slice(start, end);
  const replace = (span: Span, texts: string[]): [Span, string][] => texts.map((by) => [span, by]);
  switch (node.type) {
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression": {
      // Brackets keep the operands together under an operator that binds differently.
      const operand = (side: Node): string => (/^(Binary|Logical)/.test(side.type) ? `(${text(side)})` : text(side));
      const swapped = swaps(OPERATORS, node.operator).map((to) => `${operand(node.left)} ${to} ${operand(node.right)}`);
      return replace(node, swapped);
    }
    case "UnaryExpression":
      return replace(node, ["-", "!"].includes(node.operator) ? [text(node.argument)] : []);
    case "Literal": {
      const { value } = node;
      if (typeof value === "boolean") return [[node, `${!value}`]];
      if (typeof value !== "number" || (value > 0 && value < SMALLEST) || value > LARGEST) return [];
      return [[node, `${Number.isInteger(value) ? value + 1 : value / 2}`]];
    }
    case "IfStatement":
    case "ConditionalExpression":
      return replace(node.test, ["true", "false"]);
    case "ExpressionStatement":
      return [[node.expression, "void 0"]];
    case "CallExpression": {
      if (node.callee.type !== "MemberExpression") return [];
      const { object, property } = node.callee;
      if (text(object) === "Math" && DROPPED.includes(text(property))) return [[node, text(node.arguments[0])]];
      const renamed = (to: string): string =>
        source.slice(node.start, property.start) + to + source.slice(property.end, node.end);
      return replace(node, swaps(METHODS, text(property)).map(renamed));
    }
    default:
      return [];
  }
}

export function withMutant(source: string, { start, end, by }: Mutant): string {
  return `${source.slice(0, start)}(${by})${source.slice(end)}`;
}

/** The source unchanged in effect, but it marks in the global array `reached` each mutant that it passes. */
export function withProbes(source: string, mutants: readonly (readonly [key: number, Mutant])[]): string {
  return mutants
    .flatMap(([key, { start, end }]) => [
      { at: start, text: `(globalThis.reached[${key}] = 1, ` },
      { at: end, text: ")" },
    ])
    .sort((a, b) => b.at - a.at)
    .reduce((edited, { at, text }) => edited.slice(0, at) + text + edited.slice(at), source);
}
