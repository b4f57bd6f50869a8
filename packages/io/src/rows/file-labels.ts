/** A hub's file is named after the round and then the model, as in 2024-01-06-team-model.csv. */
const ROUND = /^\d{4}-\d\d-\d\d[-_]/;
/** The name of one part of a folder's table: a date alone, or part-0 and the like. */
const PART = /^(?:\d{4}-\d\d-\d\d$|part[-.]\d|[\da-f]{32}-\d)/;

/** What to call the model in each file: the file's name without folder or extension, or its folder if names are alike. */
export function fileLabels(paths: readonly string[]): string[] {
  const parts = paths.map((path) => path.split(/[\\/]/));
  const stems = parts.map((part) => (part.at(-1) ?? "").replace(/(?<=.)\.[a-z]\w{1,6}(?:\.gz|\.zip)?$/i, ""));
  const models = stems.map((stem) => stem.replace(ROUND, ""));
  const folders = parts.map((part) => part.at(-2) ?? "");
  const areRounds = stems.every((stem) => ROUND.test(stem));
  if (areRounds && (new Set(models).size > 1 || folders.every((folder) => folder === models[0]))) return models;
  // A folder with several rounds or parts holds one model.
  const { size } = new Set(folders);
  if (size > 1 && size < paths.length && (areRounds || stems.every((stem) => PART.test(stem)))) return folders;
  const inFolders = stems.map((stem, i) => [...parts[i].slice(0, -1), stem].join("/"));
  const distinct = (labels: readonly string[]): boolean =>
    new Set(labels).size === labels.length && !labels.includes("");
  return [stems, folders, inFolders].find(distinct) ?? [...paths];
}
