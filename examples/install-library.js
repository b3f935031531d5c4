// kotlin-ast transform -t examples/install-library.js --write android/app
// What the installer of a React Native or Expo library does to an app. A second run changes nothing.
import { addImport, kotlin, select, selectFirst, selectPaths, transform } from "kotlin-ast";

const PLUGIN = "com.example.beacon";
const DEPENDENCY = "com.example:beacon:1.4.0";

const replaced = (file, old, result) => transform(file, { enter: (node) => node === old && result });
const withLast = (braces, statement) => braces.copy({ statements: [...braces.statements, statement] });

function needed(found, what) {
  if (!found) throw new Error(`found no ${what}; add Beacon by hand`);
  return found;
}

function addPackage(file) {
  if (selectFirst(file, 'KlassCall[name="BeaconPackage"]')) return file;
  const [path] = selectPaths(file, 'KlassNavigation[name="packages"][receiver.name="PackageList"]');
  const { node, parent, parentPath } = needed(path, "PackageList(this).packages");
  const [lambda] = parent.name === "apply" ? parentPath.parent.lambdas : [];
  if (lambda) return replaced(file, lambda, withLast(lambda, kotlin.statement`add(BeaconPackage())`));
  if (parent.keyword === "val" && parentPath.parent.kind === "KlassBlock")
    return replaced(file, parent, [parent, kotlin.statement`${parent.identifier}.add(BeaconPackage())`]);
  return replaced(file, node, kotlin.expression`${node}.apply { add(BeaconPackage()) }`);
}

function addStart(file) {
  if (selectFirst(file, 'KlassCall[name="start"][callee.receiver.name="Beacon"]')) return file;
  const app = needed(
    selectFirst(file, "KlassClass[inheritance.type.name=/Application$/]"),
    "class that extends Application",
  );
  const start = kotlin.statement`Beacon.start(this)`;
  const body = app.members.find(({ keyword, name }) => keyword === "fun" && name === "onCreate")?.body;
  if (!body) {
    const onCreate = kotlin.declaration`override fun onCreate() {
      super.onCreate()
      ${start}
    }`;
    return replaced(file, app, app.copy({ members: [...app.members, onCreate] }));
  }
  const afterSuper = body.statements.findIndex(({ callee }) => callee?.receiver?.kind === "KlassSuper") + 1;
  return replaced(
    file,
    body,
    body.copy({ expressionBody: false, statements: body.statements.toSpliced(afterSuper, 0, start) }),
  );
}

/** `start` is how a string begins that shows the entry to be there, in any version. */
function addToBlock(file, name, start, entry) {
  const block = needed(selectFirst(file, `KlassFile > KlassCall[name="${name}"] > KlassLambda`), `${name} { } block`);
  const isThere = select(block, "KlassStringText").some(({ text }) => text === start || text.startsWith(`${start}:`));
  return isThere ? file : replaced(file, block, withLast(block, entry));
}

/** @type {import("kotlin-ast").Codemod} */
export default (file) => {
  if (/(?:^|[\\/])MainApplication\.kt$/.test(file.filename))
    return ["com.example.beacon.Beacon", "com.example.beacon.BeaconPackage"].reduce(
      (each, name) => addImport(each, name),
      addStart(addPackage(file)),
    );
  if (!/(?:^|[\\/])build\.gradle\.kts$/.test(file.filename)) return file;
  const withPlugin = addToBlock(file, "plugins", PLUGIN, kotlin.statement`id(${PLUGIN})`);
  return addToBlock(
    withPlugin,
    "dependencies",
    DEPENDENCY.replace(/:[^:]*$/, ""),
    kotlin.statement`implementation(${DEPENDENCY})`,
  );
};
