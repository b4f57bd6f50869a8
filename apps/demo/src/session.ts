import { Engine } from "./engine.js";
import { type Example, examples } from "./examples.js";
import type { Download, Failure, Offers, Preview, Question, Source } from "./messages.js";
import type { Choices, Task } from "./options/choices.js";
import { commandLine } from "./options/command-line.js";
import { controlOf } from "./options/controls.js";
import { isComplete, type Remedy, withMention } from "./options/mentions.js";
import { namesColumns, roles, withoutRoles, withRole } from "./options/roles.js";
import { find } from "./page/element.js";
import { showFiles } from "./page/files.js";
import { buildForm, reveal } from "./page/form.js";
import { playground } from "./page/playground.js";
import { showPreview } from "./page/preview.js";
import { endProgress, showStep, startProgress } from "./page/progress.js";
import { figureWidth, save, sentence, showFailure, showView } from "./page/results.js";
import { showSource } from "./page/source.js";

/** Whether the columns' roles are still to be guessed, are as they were guessed, or are the user's own. */
type RolesAre = "open" | "guessed" | "chosen";

/** The files in use and the choices made. Each public method answers one thing that the user does. */
export class Session {
  readonly #engine = new Engine(find("worker").textContent ?? "", showStep);
  readonly #showForm = buildForm(
    (name, value) => this.#set({ ...this.#choices, [name]: value }, [name]),
    () => this.download("recalibrated"),
  );
  #files: readonly Source[] = [];
  #nextId = 0;
  /** Files that came together, until it has been guessed whether one of them is to be joined. */
  #unsorted: readonly Source[] | undefined;
  #example: Example | undefined;
  #choices: Choices = { task: "mean" };
  #roles: RolesAre = "chosen";
  #columns: Preview["columns"] = [];
  #offers: Offers = { forecasts: [], models: [] };
  #group: number | undefined;
  #running: Promise<void> | undefined;

  openExample(example: Example): void {
    this.#choices = example.choices;
    this.#use([this.#source(example.file, new Blob([example.csv()]))], example);
  }

  /** New data start from the defaults, with only the answer to "What do you have?" kept. */
  open(files: readonly (readonly [name: string, bytes: Blob])[]): void {
    this.#choices = { task: this.#choices.task };
    this.#unsorted = files.map(([name, bytes]) => this.#source(name, bytes));
    this.#use(this.#unsorted);
  }

  /** A file takes the place of one with the same name. */
  add(files: readonly File[], joined: boolean): void {
    const kept = this.#files.filter((old) => !files.some(({ name }) => name === old.name));
    this.#use([...kept, ...files.map((file) => this.#source(file.name, file, joined))]);
  }

  chooseTask(task: Task): void {
    const example = this.#example && examples.find(({ choices }) => choices.task === task);
    if (example) this.openExample(example);
    else {
      // Means and quantiles have the same roles, so those that the user has set still hold.
      const alike = [task, this.#choices.task].every((either) => roles.outcome.tasks.includes(either));
      this.#change({ ...this.#choices, task }, alike && this.#roles === "chosen" ? "chosen" : "open");
    }
  }

  chooseGroup(group: number | undefined): void {
    this.#group = group;
    this.#run();
  }

  /** After a slider has moved: the columns are the same, and only the numbers are new. */
  slide(): void {
    this.#files = [this.#source(playground.file, new Blob([playground.csv()]))];
    this.#run();
  }

  /** Draws the figures for another width. It must not take the place of work that is under way, or was stopped. */
  resize(): void {
    if (find("output").ariaBusy === "false" && !find("result").hidden) this.#run();
  }

  stop(): void {
    this.#engine.stop();
  }

  saveTable(): void {
    save(this.#files[0]);
  }

  async download(what: Download): Promise<void> {
    // A click that ends the typing of a value finds that value's analysis under way. It is shown first.
    await this.#running;
    startProgress();
    const reply = await this.#engine.ask({ kind: "download", what, ...this.#question() });
    endProgress();
    if ("value" in reply) save(reply.value);
    const note = "value" in reply ? reply.value.note : sentence(reply.failure);
    const place = find(what === "recalibrated" ? "gain" : "download-note");
    Object.assign(place, {
      textContent: note ?? "",
      className: "failure" in reply ? `error ${reply.failure.code}` : "",
    });
  }

  #source(name: string, bytes: Blob, joined = false): Source {
    return { id: this.#nextId++, name, bytes, joined };
  }

  #question(): Question {
    return { files: this.#files, choices: this.#choices };
  }

  #use(files: readonly Source[], example?: Example): void {
    this.#files = files;
    this.#example = example;
    this.#columns = [];
    this.#offers = { forecasts: [], models: [] };
    showSource(files, example);
    this.#change(this.#choices, example ? "chosen" : "open");
  }

  /** After the options with these names have changed. */
  #set(choices: Choices, names: readonly string[]): void {
    // Another sheet has other columns, and other rows or another decimal mark may show what a column holds.
    const reread = names.some((name) => name === "where" || controlOf(name)?.section === "reading");
    if (names.some(namesColumns) || choices.task !== this.#choices.task) this.#change(choices, "chosen");
    else if (names.includes("sheet") || (reread && this.#roles !== "chosen")) this.#change(choices, "open");
    else this.#change(choices, this.#roles);
  }

  /** Does what a message advises, or leads to the control where it leaves the value open. */
  readonly #follow = (remedy: Remedy): void => {
    const open = remedy.find((mention) => !isComplete(mention));
    const join = remedy.find(({ option }) => option === "join");
    if (open) reveal(open.option, this.#choices);
    else if (join) this.#use(withJoined(this.#files, join.value));
    else {
      const choices = remedy.reduce((sofar, mention) => withMention(sofar, this.#columns, mention), this.#choices);
      this.#set(
        choices,
        remedy.map(({ option }) => option),
      );
    }
  };

  #change(choices: Choices, rolesAre: RolesAre): void {
    this.#choices = rolesAre === "open" ? withoutRoles(choices) : choices;
    this.#roles = rolesAre;
    this.#group = undefined;
    this.#run();
  }

  #run(): void {
    this.#showChoices();
    for (const id of ["gain", "download-note"]) Object.assign(find(id), { textContent: "", className: "" });
    startProgress();
    this.#running = this.#answer().then((failure) => {
      this.#showChoices();
      if (failure) showFailure(failure, this.#follow, () => this.#run());
      endProgress();
    });
  }

  async #answer(): Promise<Failure | undefined> {
    if (this.#files === this.#unsorted) {
      const join = await this.#engine.ask({ kind: "join", ...this.#question() });
      if ("failure" in join) return join.failure;
      this.#files = withJoined(this.#files, join.value);
      this.#unsorted = undefined;
    }
    const read = await this.#engine.ask({ kind: "preview", guess: this.#roles === "open", ...this.#question() });
    if ("failure" in read) return read.failure;
    const { columns, guessed, offers } = read.value;
    this.#choices = { ...this.#choices, ...guessed };
    if (this.#roles === "open") this.#roles = "guessed";
    this.#columns = columns;
    // Models that the user has left out stay on offer.
    this.#offers = {
      ...offers,
      models: [...new Set([...(this.#choices.models ? this.#offers.models : []), ...offers.models])],
    };
    this.#showChoices();
    showPreview(read.value, this.#choices.task, (column, role) =>
      this.#change(withRole(this.#choices, columns, column, role), "chosen"),
    );
    const looks = { width: figureWidth(), group: this.#group, playground: this.#example === playground };
    const reply = await this.#engine.ask({ kind: "view", ...looks, ...this.#question() });
    if ("failure" in reply) return reply.failure;
    showView(reply.value, this.#group, commandLine(this.#files, this.#choices), this.#follow);
    const { comparison } = reply.value;
    find("compare").hidden = !comparison;
    find("compare").onclick = () => this.#change({ ...this.#choices, ...comparison }, "chosen");
    return undefined;
  }

  #showChoices(): void {
    const { task } = this.#choices;
    for (const radio of find("tasks").querySelectorAll("input")) radio.checked = radio.value === task;
    find("download-workbook").hidden = task !== "risk";
    showFiles(this.#example ? [] : this.#files, (files) => this.#use(files));
    this.#showForm(this.#choices, this.#offers);
  }
}

function withJoined(files: readonly Source[], name: unknown): Source[] {
  return files.map((file) => (file.name === name ? { ...file, joined: true } : file));
}
