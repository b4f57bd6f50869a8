import { commands, type OptionRow, type ValueTypes } from "../options/row.js";
import { optionsOf } from "../options/table.js";
import { VERSION } from "./request.js";

type Schema = Readonly<Record<string, unknown>>;

const text: Schema = { type: "string" };
const list: Schema = { type: ["array", "string"], items: text };

const TYPES: Readonly<Record<keyof ValueTypes, Schema>> = {
  switch: { type: "boolean" },
  number: { type: "number" },
  text,
  numberOrText: { type: ["number", "string"] },
  choice: text,
  column: text,
  columns: list,
  forecast: text,
  list,
  conditions: list,
  files: list,
  labels: { type: "object", additionalProperties: text },
};

/** The JSON Schema of a saved request. It has the options' names and types, but not the rules between them. */
export function requestSchema(): Schema {
  const column = { type: "array", items: { type: ["number", "string", "boolean", "null"] } };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A request to SDI",
    type: "object",
    required: ["command"],
    additionalProperties: false,
    properties: {
      $schema: text,
      version: { const: VERSION },
      command: { enum: commands },
      files: { description: "paths, from the folder of the request's own file", type: "array", items: text },
      data: { description: "named columns, with dates as ISO text", type: "object", additionalProperties: column },
      options: { type: "object" },
    },
    anyOf: [{ required: ["files"] }, { required: ["data"] }],
    oneOf: commands.map((command) => ({
      properties: {
        command: { const: command },
        options: {
          type: "object",
          additionalProperties: false,
          properties: Object.fromEntries(optionsOf(command).map((row) => [row.name, schemaOf(row)])),
        },
      },
    })),
  };
}

function schemaOf(row: OptionRow): Schema {
  const value = row.type === "choice" ? { enum: row.choices } : TYPES[row.type];
  return {
    description: row.default === undefined ? row.help : `${row.help} (default: ${row.default})`,
    anyOf: [value, { type: row.alone ? ["boolean", "null"] : "null" }],
  };
}
