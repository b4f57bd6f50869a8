import { type NamedBytes, type NamedTable, type ReadOptions, readTables, tableFromColumns } from "@sdi/io";
import type { RunOptions } from "./job.js";
import { optionsFor } from "./options/table.js";
import type { CheckedRequest } from "./request/request.js";

/** A table for each of the request's files. It depends only on them and on the options that are `for` "reading". */
export async function readRequest(request: CheckedRequest, { onProgress }: RunOptions = {}): Promise<NamedTable[]> {
  const { files } = request;
  const { sheet, ...conventions } = optionsFor<ReadOptions>("reading", request);
  onProgress?.({ step: `reading ${files.length > 1 ? `${files.length} files` : files[0].name}` });
  const stored = files.filter((file): file is NamedBytes => "bytes" in file);
  const read = stored.length > 0 ? await readTables(stored, { ...conventions, sheet: sheet?.toString() }) : [];
  return files.map((file) =>
    "bytes" in file
      ? read[stored.indexOf(file)]
      : { name: file.name, table: tableFromColumns(file.data, file.name, conventions) },
  );
}
