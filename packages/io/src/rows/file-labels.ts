/** A hub's file is named after the round and then the model, as in 2024-01-06-team-model.csv. */
const ROUND = /^\d{4}-\d\d-\d\d[-_]/;

/** What to call the model in each file: the file's name without folder or extension, or its folder if names are alike. */
export function fileLabels(paths: readonly string[]): string[] {
  const parts = paths.map((path) => path.split(/[\\/]/));
  const stems = parts.map((part) => (part.at(-1) ?? "").replace(/(?<=.)\.[a-z]\w{1,6}(?:\.gz|\.zip)?$/i, ""));
  const models = stems.map((stem) => stem.replace(ROUND, ""));
  if (stems.every((stem) => ROUND.test(stem)) && new Set(models).size > 1) return models;
  const folders = parts.map((part) => part.at(-2) ?? "");
  const inFolders = stems.map((stem, i) => [...parts[i].slice(0, -1), stem].join("/"));
  const distinct = (labels: readonly string[]): boolean =>
    new Set(labels).size === labels.length && !labels.includes("");
  return [stems, folders, inFolders].find(distinct) ?? [...paths];
}
