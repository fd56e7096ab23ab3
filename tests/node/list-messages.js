// Writes the messages of each script, as a real parser finds them, to the file that is named.
import { writeFileSync } from "node:fs";
import { readScripts, siteScripts } from "./prose.js";

const messages = readScripts(siteScripts()).map(({ path, messages }) => [path, messages]);
writeFileSync(process.argv[2], JSON.stringify(Object.fromEntries(messages)));
