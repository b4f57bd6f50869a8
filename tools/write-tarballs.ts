// `npm run tarballs` packs the packages into out/packages, from where a project can install them.
import { linkTarballs, packAll } from "./pack.js";

const tarballs = packAll();
linkTarballs(tarballs);
for (const { file } of tarballs) console.log(file);
