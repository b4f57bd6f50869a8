// `npm run tarballs` packs the packages into out/packages, from where a project can install them.
import { packAll } from "./pack.js";

for (const { file } of packAll()) console.log(file);
