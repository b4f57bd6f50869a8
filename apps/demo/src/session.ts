import type { Command, OptionRow } from "@sdi/run";
import { namesIn, roleChange, withChange } from "./choices/choices.js";
import { failureOf } from "./choices/remedies.js";
import * as saved from "./choices/saved-request.js";
import { Engine } from "./engine.js";
import { type Example, examples } from "./examples.js";
import type { Choices, Download, Notice, Remedy, Setup, Source, Work } from "./messages.js";
import { button, find } from "./page/element.js";
import { dataAmong, fromTexts, picker, showFiles, titlesOf } from "./page/files.js";
import { reveal, settingsForm } from "./page/form.js";
import { playground } from "./page/playground.js";
import { foldPreview, rolesOf, showPreview } from "./page/preview.js";
import { endProgress, showStep, startProgress } from "./page/progress.js";
import * as results from "./page/results.js";

/** The files in use and the choices made. Each public method answers one thing that the user does. */
export class Session {
  readonly #engine = new Engine(find("worker").textContent ?? "", showStep);
  readonly #showForm = settingsForm((change) => this.#change(change));
  #work: Work = { files: [], choices: { options: {} } };
  #example: Example | undefined;
  /** The command that was picked while an example was shown. It holds for the next files that are opened. */
  #commandForFiles: Command | undefined;
  /** A saved request that still lacks some of its files. */
  #opened: saved.Opened | undefined;
  /** What the worker last made of the work. */
  #setup: Setup | undefined;
  /** How things stood before the latest change, if that gave this column a role. */
  #beforeRole: { readonly column: string; readonly choices: Choices; readonly setup: Setup } | undefined;
  #group: number | undefined;

  openExample(example: Example, commandForFiles?: Command): void {
    this.#use({ files: fromTexts(example.files()), choices: example.choices }, example);
    this.#commandForFiles = commandForFiles;
  }

  /** Takes files, folders and a saved request as they come. */
  async open(coming: Source[] | Promise<Source[]>): Promise<void> {
    this.#engine.forget();
    startProgress("result");
    try {
      const files = dataAmong(await coming);
      const request = files[(await Promise.all(files.map(saved.isRequest))).indexOf(true)];
      const opened = request ? await saved.readSaved(request) : this.#opened;
      if (opened) this.#supply(saved.withMatches(opened, files));
      else this.#openData(files);
    } catch (error) {
      this.#showOnly("Cannot open this", failureOf(error));
    }
  }

  /** A file takes the place of one with the same name. */
  add(files: readonly Source[], joined: boolean): void {
    const names = files.map(({ name }) => name);
    const kept = this.#work.files.filter(({ name }) => !names.includes(name));
    const join = [...new Set([...namesIn(this.#setup?.options.join), ...names])];
    const choices = withChange(this.#work.choices, { options: joined ? { join } : {} });
    this.#use({ files: [...kept, ...files], choices });
  }

  chooseCommand(command: Command): void {
    const example = this.#example && examples.find(({ choices }) => choices.command === command);
    if (example) this.openExample(example, command);
    else this.#change({ command, options: {} });
  }

  chooseGroup(group: number | undefined): void {
    this.#group = group;
    this.#run();
  }

  /** After a slider has moved: the columns are the same, and only the numbers are new. */
  slide(): void {
    this.#work = { ...this.#work, files: fromTexts(playground.files()) };
    this.#run();
  }

  /** Draws the figures for another width. It must not take the place of work that is under way, or was stopped. */
  resize(): void {
    if (find("main").ariaBusy === "false" && !find("result").hidden) this.#run();
  }

  stop(): void {
    this.#engine.stop();
  }

  saveData(): void {
    for (const { name, bytes } of this.#work.files) results.save(new File([bytes], name));
  }

  async download(what: Download): Promise<void> {
    const job = Symbol(what);
    startProgress(job);
    const reply = await this.#engine.ask({ kind: "download", what, ...this.#work });
    endProgress(job);
    if ("value" in reply) results.save(reply.value);
    else results.showDownloadFailure(reply.failure);
  }

  /** New data start afresh, unless they are the outcomes that the page asks for, or new versions of the files in use. */
  #openData(files: readonly Source[]): void {
    const own = this.#example ? [] : this.#work.files.map(({ name }) => name);
    const wantsOutcomes = this.#setup?.failure?.remedies?.some((one) => "option" in one && one.option === "join");
    const known = files.filter(({ name }) => own.includes(name)).length;
    if (known === files.length && known === own.length) this.#use({ ...this.#work, files });
    else if (wantsOutcomes && known === 0) this.add(files, true);
    else this.#use({ files, choices: { command: this.#commandForFiles, options: {} } });
  }

  /** Runs a saved request, or asks for the files that it still lacks. */
  #supply(opened: saved.Opened): void {
    const missing = saved.missingPaths(opened);
    if (missing.length === 0) {
      this.#use(saved.workOf(opened));
      return;
    }
    const message = `This request needs ${missing.join(", ")}. Drop ${missing.length > 1 ? "them" : "it"} here, or choose`;
    const pickers = missing.map((path) =>
      picker(`${path}…`, (files) => this.#supply(saved.withSupplied(opened, path, files))),
    );
    this.#showOnly(opened.name, { code: "question", message }, ...pickers);
    this.#opened = opened;
  }

  /** Shows a problem that is not about the files in use, and so nothing of those. */
  #showOnly(title: string, failure: Notice, ...buttons: HTMLElement[]): void {
    results.showSource(title);
    const cancel = button("Cancel", () => this.#use(this.#work, this.#example));
    results.showFailure(failure, this.#follow, ...buttons, cancel);
    find("setup").inert = true;
    endProgress("result");
  }

  #use(work: Work, example?: Example): void {
    const [first, ...more] = titlesOf(work.files);
    results.showSource(example?.title ?? first + (more.length > 0 ? ` and ${more.length} more` : ""), example);
    find("setup").inert = false;
    find("download-data").hidden = work.files[0].bytes instanceof File;
    this.#work = work;
    this.#example = example;
    this.#commandForFiles = this.#opened = this.#setup = undefined;
    this.#change({ options: {} });
  }

  #change(change: Choices): void {
    this.#work = { ...this.#work, choices: withChange(this.#work.choices, change) };
    this.#group = this.#beforeRole = undefined;
    this.#run();
  }

  /** Arrow keys pass through every role on a menu. So each role in a row of them replaces the last, and leaves no trace. */
  #assign(setup: Setup, column: string, role: OptionRow | undefined): void {
    const before =
      this.#beforeRole?.column === column ? this.#beforeRole : { column, setup, choices: this.#work.choices };
    this.#work = { ...this.#work, choices: before.choices };
    this.#change(roleChange(before.setup, before.choices.options, rolesOf(before.setup), column, role));
    this.#beforeRole = before;
  }

  readonly #follow = (remedy: Remedy): void => {
    if ("change" in remedy) this.#change(remedy.change);
    else if (remedy.option === "join" && this.#work.files.length === 1) find("join").click();
    else reveal(remedy.option);
  };

  async #run(): Promise<void> {
    startProgress("result");
    const failure = await this.#showAnswer();
    const again = failure?.code === "stopped" ? [button("Start again", () => this.#run())] : [];
    if (failure) results.showFailure(failure, this.#follow, ...again);
    endProgress("result");
  }

  async #showAnswer(): Promise<Notice | undefined> {
    const setup = await this.#engine.ask({ kind: "setup", ...this.#work });
    if ("failure" in setup) return setup.failure;
    this.#showSetup(setup.value);
    if (setup.value.failure) return setup.value.failure;
    const looks = { ...results.figureSizes(), group: this.#group, playground: this.#example === playground };
    const view = await this.#engine.ask({ kind: "view", ...looks, ...this.#work });
    if ("failure" in view) return view.failure;
    results.showView(view.value, this.#group, this.#follow);
    return undefined;
  }

  #showSetup(setup: Setup): void {
    const { files, choices } = this.#work;
    if (!this.#setup || Boolean(this.#setup.failure) !== Boolean(setup.failure)) foldPreview(!setup.failure);
    this.#setup = setup;
    this.#showForm(setup, choices);
    results.showGuesses(setup, this.#follow);
    // A menu keeps its entries while the arrow keys move through them.
    showPreview(setup, rolesOf(this.#beforeRole?.setup ?? setup), (column, role) => this.#assign(setup, column, role));
    showFiles(this.#example ? [] : files, namesIn(setup.options.join), (kept, joined) => {
      const join = joined.length > 0 ? joined : kept === files ? null : undefined;
      this.#use({ files: kept, choices: withChange(choices, { options: { join } }) });
    });
  }
}
