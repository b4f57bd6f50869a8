// Which files of a folder or a zip archive hold tables, going by their names.

/** Folders, hidden files, what a Mac adds to an archive, and Office's lock files. */
export const HIDDEN = /\/$|^__MACOSX\/|(?:^|\/)(?:\.|~\$)/;

/** What comes with a table and describes it. */
export const DESCRIPTION =
  /(?:^|\/)(?:read[-_ ]?me|licen[cs]e|copying|citation|codebook|datapackage)[^/]*$|metadata[^/]*$/i;

/** Spark and Hive keep their records under such names as _SUCCESS and _temporary/. A key may start so too: _id=1/. */
const BOOKKEEPING = /(?:^|\/)_[^/=]*(?:\/|$)/;

/** The endings of tables, and then those that settings and notes have too. */
const ENDINGS = [
  /\.(?:[ct]sv|parquet|parq|pq|arrows?|feather|ipc|xls[xmb]?|ods|dta|jsonl|ndjson|zip)(?:\.gz|\.gzip)?$/i,
  /\.(?:json|txt|dat|tab|gz)$/i,
];

/**
 * Of the paths of all the files under a folder, relative to it, those that hold tables, sorted. Hidden files, READMEs
 * and the like are left out, and so are JSON and plain text files beside surer tables.
 *
 * @example dataFilesIn(["a/2024-01-06-a.csv", "a/metadata-a.txt", "README.md"]); // ["a/2024-01-06-a.csv"]
 */
export function dataFilesIn(paths: readonly string[]): string[] {
  const isOther = (path: string): boolean => [HIDDEN, DESCRIPTION, BOOKKEEPING].some((name) => name.test(path));
  const candidates = paths.filter((path) => !isOther(path.replaceAll("\\", "/").replace(/^\.\//, "")));
  const tables = ENDINGS.map((ending) => candidates.filter((path) => ending.test(path)));
  // Numbers are padded, so that part-2 comes before part-10: rows with no time keep the order of their files.
  const padded = (path: string): string => path.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  return (tables.find(({ length }) => length > 0) ?? []).sort((a, b) => (padded(a) < padded(b) ? -1 : 1));
}
