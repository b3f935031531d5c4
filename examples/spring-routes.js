// node examples/spring-routes.js examples/kotlin
import { annotations } from "kotlin-ast";
import { parseFiles } from "kotlin-ast/node";

const files = [];
for await (const { ast, error } of parseFiles(process.argv.slice(2))) {
  if (error) console.error(error.message);
  else files.push(ast);
}

const name = ["Request", "Get", "Post", "Put", "Patch", "Delete"].map((verb) => `${verb}Mapping`);
const mappings = annotations(files, { name });

// A value that is no known constant shows as what it is, and is not guessed.
const text = (value) => (typeof value === "string" ? value : `<${value.reference ?? value.source}>`);

function pathsOf({ path, value = path } = {}) {
  const paths = [value ?? []].flat().map(text);
  return paths.length > 0 ? paths : [""];
}

function verbOf({ name, arguments: { method = [] } }) {
  const verbs = [method].flat().map(({ reference }) => reference.split(".").at(-1));
  return (
    verbs.join(",") ||
    name
      .replace(/.*\.|Mapping$/g, "")
      .replace("Request", "any")
      .toUpperCase()
  );
}

for (const use of mappings.filter(({ ownerKeyword }) => ownerKeyword === "fun")) {
  const controller = mappings.find(({ ownerNode }) => ownerNode.members?.includes(use.ownerNode));
  for (const prefix of pathsOf(controller?.arguments)) {
    for (const path of pathsOf(use.arguments)) {
      const route = `/${prefix}/${path}`.replace(/\/+/g, "/").replace(/(?<=.)\/$/, "");
      console.log(`${verbOf(use).padEnd(7)} ${route.padEnd(28)} ${use.owner}`);
    }
  }
}
