import type { ColumnDescription } from "@sdi/io";
import { type Choices, type View, viewsOf } from "./choices.js";
import { commandLine } from "./command-line.js";
import { Engine } from "./engine.js";
import type { Example } from "./examples.js";
import type { Analysis, Failure, Source } from "./messages.js";
import type { Shown } from "./page/downloads.js";
import { clearError, fieldAtFault, showError } from "./page/errors.js";
import { find } from "./page/find.js";
import { offerBaselines, readChoices, readOptions, resetReadOptions, showRelevant, writeChoices } from "./page/form.js";
import { drawPlayground, playground } from "./page/playground.js";
import { forecastNames, offerGroups, showAnalysis, showCommand } from "./page/results.js";

/** A table, and where on the page it came from. */
export interface Opened {
  readonly name: string;
  readonly bytes: Blob;
  readonly from: "file" | "pasted" | Example;
}

/** The table in use and its result. Each method answers one thing that the user does. */
export class Session {
  shown: Shown | undefined;
  readonly #engine = new Engine();
  #table: Opened = { name: "", bytes: new Blob(), from: "file" };
  #id = 0;
  /** Empty until the table has been read. */
  #columns: readonly ColumnDescription[] = [];
  #outcome = "";
  #summary = "";

  open(table: Opened): Promise<void> {
    const example = typeof table.from === "string" ? undefined : table.from;
    this.#table = table;
    this.#id++;
    this.#columns = [];
    resetReadOptions();
    find("source-name").textContent = example?.title ?? table.name;
    find("simulated").hidden = !example;
    find("playground").hidden = example !== playground;
    find("download-table").hidden = table.from === "file";
    find("result").hidden = true;
    for (const button of find("examples").querySelectorAll("button")) {
      button.ariaPressed = String(button.textContent === example?.title);
    }
    return this.read();
  }

  /** Reads the table under the present reading options. The choices stay if its columns are the same as before. */
  async read(): Promise<void> {
    this.#begin("Reading the table…");
    find("settings").inert = true;
    const reply = await this.#engine.describe(this.#source());
    find("settings").inert = false;
    find("settings").hidden = "failure" in reply;
    if ("failure" in reply) return this.#fail(reply.failure);
    const { columns, rows, guess } = reply.value;
    const { from } = this.#table;
    const example = typeof from === "string" ? undefined : from;
    const same = JSON.stringify(columns) === JSON.stringify(this.#columns);
    const choices = same ? readChoices() : { ...guess, ...example?.choices };
    this.#columns = columns;
    this.#outcome = choices.outcome;
    this.#summary =
      example?.about ?? `${rows.toLocaleString("en")} rows. The columns and the score start as guesses: check them.`;
    writeChoices(columns, choices);
    return this.analyse();
  }

  /** After a change to the control with this name. A column that stops being the outcome becomes a forecast. */
  change(name: string): Promise<void> {
    const choices = readChoices();
    if (name === "outcome" || name === "model") {
      const freed = this.#columns.filter(({ name, kind }) => name === this.#outcome && kind === "number");
      const forecasts = [...choices.forecasts, ...freed.map(({ name }) => name)];
      writeChoices(this.#columns, { ...choices, forecasts });
      this.#outcome = choices.outcome;
    }
    if (["outcome", "model", "forecasts"].includes(name)) offerBaselines(readChoices().forecasts);
    return this.analyse();
  }

  /** After a slider has moved: the columns are the same, and only the numbers are new. */
  slide(): Promise<void> {
    this.#table = { ...this.#table, bytes: new Blob([playground.csv()]) };
    this.#id++;
    return this.#columns.length > 0 ? this.analyse() : this.read();
  }

  async analyse(): Promise<void> {
    const choices = readChoices();
    const view = chosenView(choices);
    const source = this.#source();
    showRelevant(choices);
    this.#begin(this.#table.from === playground ? this.#summary : "Computing…");
    const reply = await this.#engine.analyse(source, choices, view);
    if ("failure" in reply) return this.#fail(reply.failure, choices);
    this.#present(reply.value, commandLine(this.#table.name, source.options, choices, view));
  }

  /** Draws the result again, for another group or another width. */
  redraw(): void {
    if (!this.shown) return;
    if (this.#table.from === playground) drawPlayground(this.shown.analysis);
    showAnalysis(this.shown.analysis);
  }

  #source(): Source {
    return { id: this.#id, bytes: this.#table.bytes, options: readOptions() };
  }

  #begin(status: string): void {
    clearError();
    this.shown = undefined;
    setStatus(status, true);
  }

  #present(analysis: Analysis, command: string): void {
    this.shown = { analysis, command, file: this.#table.name, bytes: this.#table.bytes };
    showCommand(command);
    find("result").hidden = false;
    offerGroups(analysis);
    offerBaselines(forecastNames(analysis));
    this.redraw();
    setStatus(this.#summary, false);
  }

  /** The last result is taken away, so that it cannot be mistaken for that of the new choices. */
  #fail(failure: Failure, choices?: Choices): void {
    find("result").hidden = true;
    find("playground-figure").replaceChildren();
    showError(fieldAtFault(failure, choices) ?? (this.#table.from === "pasted" ? "pasted" : "file"), failure.message);
    setStatus("There is no result yet. The message in the form says why.", false);
  }
}

function setStatus(text: string, busy: boolean): void {
  if (find("status").textContent !== text) find("status").textContent = text;
  find("output").ariaBusy = String(busy);
}

/** The view that is asked for if the choices allow it, and otherwise the one they do. */
function chosenView(choices: Choices): View {
  const views = viewsOf(choices);
  const asked = find("views").querySelector<HTMLInputElement>(":checked")?.value;
  find("views").hidden = views.length < 2;
  return views.find((view) => view === asked) ?? views[0];
}
