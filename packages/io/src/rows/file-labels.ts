/** A hub's file is named after the round and then the model, as in 2024-01-06-team-model.csv. */
const ROUND = /^\d{4}-\d\d-\d\d[-_]/;
/** The name of one part of a folder's table: a date alone, or part-0 and the like. */
const PART = /^(?:\d{4}-\d\d-\d\d$|part[-.]\d|[\da-f]{32}-\d)/;

/** A file's name without its folder or extension. */
function stemOf(path: string): string {
  return path.replace(/^.*[\\/]/, "").replace(/(?<=.)\.[a-z]\w{1,6}(?:\.gz|\.zip)?$/i, "");
}

/** Whether a file is named as one part of a table. */
export function isPart(path: string): boolean {
  return PART.test(stemOf(path));
}

/** Whether a file lies in a hub's folder for its model, as MODEL/DATE-MODEL.csv does. */
export function isSubmission(path: string): boolean {
  return ROUND.test(stemOf(path)) && stemOf(path).replace(ROUND, "") === path.split(/[\\/]/).at(-2);
}

/** What to call the model in each file: the file's name without folder or extension, or its folder if names are alike. */
export function fileLabels(paths: readonly string[]): string[] {
  const parts = paths.map((path) => path.split(/[\\/]/));
  const stems = paths.map(stemOf);
  const models = stems.map((stem) => stem.replace(ROUND, ""));
  const folders = parts.map((part) => part.at(-2) ?? "");
  const areRounds = stems.every((stem) => ROUND.test(stem));
  if (areRounds && (new Set(models).size > 1 || paths.every(isSubmission))) return models;
  // A folder with several rounds or parts holds one model.
  const { size } = new Set(folders);
  if (size > 1 && size < paths.length && (areRounds || paths.every(isPart))) return folders;
  const inFolders = stems.map((stem, i) => [...parts[i].slice(0, -1), stem].join("/"));
  const distinct = (labels: readonly string[]): boolean =>
    new Set(labels).size === labels.length && !labels.includes("");
  return [stems, folders, inFolders].find(distinct) ?? [...paths];
}
