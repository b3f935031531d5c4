// Binds the files below the paths, and resolves every name in them.
import { bind, visit } from "../dist/index.js";
import { parseFiles } from "../dist/node.js";

const files = [];
for await (const { ast } of parseFiles(process.argv.slice(2), { tolerant: true })) files.push(ast);
const project = bind(files);
const resolve = (node) => void project.resolve(node);
visit(files, { KlassIdentifier: resolve, KlassBinary: resolve });
