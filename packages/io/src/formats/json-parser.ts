import { SdiError } from "@sdi/core";
import { checkSize } from "../size-limits.js";
import type { Cell } from "../table.js";
import { quote } from "../wording.js";

/** An object's members in the file's order, and the line on which it starts. */
export class JsonObject extends Map<string, Json> {
  line = 0;
}

export type Json = Cell | Json[] | JsonObject;

const SCALAR = /-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|-?Infinity|NaN|null|true|false/y;
const COMMENT = /(?:\/\/|```).*|\/\*[\s\S]*?\*\//y;
const WORDS: Readonly<Record<string, Cell>> = { null: Number.NaN, true: "TRUE", false: "FALSE" };
/** No table is nested deeper than this. */
export const DEEPEST = 50;
/** An object or a list that is kept costs as much memory as this many cells. */
const CONTAINER_COST = 20;

/**
 * Reads JSON values one at a time. JSON.parse will not do: it gives no lines, puts keys such as "2" first,
 * keeps the last of two equal keys in silence, and refuses the NaN that Python writes.
 */
export class JsonParser {
  private at = 0;
  private line = 1;
  private cost = 0;

  constructor(private readonly text: string) {}

  /** The next character that matters, or `""` at the end. */
  peek(): string {
    const { text } = this;
    for (;;) {
      const code = text.charCodeAt(this.at);
      if (code === 10 || (code === 13 && text.charCodeAt(this.at + 1) !== 10)) this.line++;
      if (code <= 32) this.at++;
      else if (code !== 47 && code !== 96) return text.charAt(this.at);
      else this.line += this.match(COMMENT, "a value").split("\n").length - 1;
    }
  }

  /** Whether the text is one list of rows. JSON Lines may open with a list too, but that one holds cells. */
  opensList(): boolean {
    const { at, line } = this;
    const found = this.closes("[") && "[{]".includes(this.peek());
    [this.at, this.line] = [at, line];
    return found;
  }

  /** The items of the outer list, or, in JSON Lines, the values to the end. The caller need not keep them. */
  *topLevel(): Generator<Json> {
    const listed = this.opensList();
    if (listed) this.closes("[");
    while (listed ? !this.closes("]") : this.peek() !== "") {
      this.cost = 0;
      yield this.value(0);
      if (listed) this.separator("]");
      else if (this.peek() === ",") this.at++;
    }
    if (this.peek() !== "") this.refuse("the end of the file");
  }

  private value(depth: number): Json {
    const next = this.peek();
    const container = next === "{" || next === "[";
    this.cost += container ? CONTAINER_COST : 1;
    checkSize("cells", this.cost);
    if (container && depth > DEEPEST) this.refuse("a table, which is never nested so deep");
    if (container) return next === "{" ? this.object(depth) : this.list(depth);
    if (next === '"') return this.string().trim();
    const token = this.match(SCALAR, "a value");
    // A long id stays text, so that no two become one.
    if (token.length > 15 && /^\d+$/.test(token)) return token;
    return next > "Z" ? WORDS[token] : Number(token);
  }

  private object(depth: number): JsonObject {
    const members = new JsonObject();
    members.line = this.line;
    for (this.at++; !this.closes("}"); this.separator("}")) {
      if (this.peek() !== '"') this.refuse("a name in double quotation marks");
      const key = this.string();
      if (members.has(key))
        throw new SdiError("invalid-data", `line ${this.line} has the name ${quote(key)} twice in one object`);
      if (!this.closes(":")) this.refuse("a colon");
      members.set(key, this.value(depth + 1));
    }
    return members;
  }

  private list(depth: number): Json[] {
    const items: Json[] = [];
    for (this.at++; !this.closes("]"); this.separator("]")) items.push(this.value(depth + 1));
    return items;
  }

  private string(): string {
    const { text, at: start } = this;
    let escaped = false;
    for (let at = start + 1; text.charCodeAt(at) >= 32; at++) {
      if (text[at] === "\\") [escaped, at] = [true, at + 1];
      else if (text[at] === '"') {
        this.at = at + 1;
        return escaped ? this.unescaped(text.slice(start, at + 1)) : text.slice(start + 1, at);
      }
    }
    return this.refuse("a text with a closing quotation mark");
  }

  private unescaped(literal: string): string {
    try {
      return JSON.parse(literal);
    } catch {
      return this.refuse("valid escapes in the text before this");
    }
  }

  private closes(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.at++;
    return found;
  }

  private separator(closer: string): void {
    if (!this.closes(",") && this.peek() !== closer) this.refuse(`a comma or ${closer}`);
  }

  private match(pattern: RegExp, expected: string): string {
    const start = this.at;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) this.refuse(expected);
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private refuse(expected: string): never {
    const rest = this.text.slice(this.at, this.at + 20);
    const found = rest === "" ? "the end: is the file cut off?" : quote(rest.split(/[\r\n]/)[0]);
    throw new SdiError(
      "unreadable-file",
      `the JSON is not valid on line ${this.line}: expected ${expected}, found ${found}`,
    );
  }
}
