// Runs pysrc/sitebuild/bytecode.py in Pyodide, on the folder of Python files that is named.
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [script, folder] = process.argv.slice(2);
const python = await loadPyodide();
python.mountNodeFS("/build", folder);
await python.runPythonAsync(`${readFileSync(script, "utf8")}\nawait precompile(Path("/build"))`);
