// The parameter that the name of an argument stands for.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { targetsOf } from "../calls/namesakes.js";
import { candidatesIn, type Meaning, type Site } from "../model.js";
import { has, nameOf, ownerOf } from "../scopes/declarations.js";
import { constructorsOf } from "../scopes/members.js";
import { children } from "../scopes/sites.js";

/** Of a call that is open: those of what it may mean although that does not seem applicable, and of any `copy`. */
function likelyParameters(argument: Site<K.KlassIdentifier>, call: Extract<Meaning, { status: "open" }>): Site[] {
  const {
    node: { name },
    file,
  } = argument;
  const { node } = argument.parent!.parent!;
  const others = targetsOf(call).filter((target) => !candidatesIn(call).some((each) => each.target === target));
  const declared = others
    .flatMap((target) => (isClass(target.node) ? constructorsOf(target) : [target]))
    .flatMap((each) => children(each, "parameters"));
  const mayCopy = node.kind === "KlassCall" && node.name === "copy" && call.mayBeElsewhere;
  const copied = mayCopy
    ? [...file.binder.membersNamed(name, file)].filter(
        (each) => each.field === "parameters" && has(ownerOf(each)!, "data"),
      )
    : [];
  return [...declared.filter((each) => nameOf(each.node) === name), ...copied];
}

export function namedArgumentMeaning(site: Site<K.KlassIdentifier>): Meaning {
  const meaning = site.file.binder.meaningOf(site.parent!.parent!);
  const fitting = candidatesIn(meaning).flatMap(
    ({ signature }) =>
      signature?.parameters.find((each) => each.site && nameOf(each.site.node) === site.node.name)?.site ?? [],
  );
  const targets = [...new Set([...fitting, ...(meaning.status === "open" ? likelyParameters(site, meaning) : [])])];
  const mayBeElsewhere = fitting.length === 0 || (meaning.status === "open" && meaning.mayBeElsewhere === true);
  const isSure = targets.length === 1 && !mayBeElsewhere && (meaning.status !== "open" || meaning.targets.length === 0);
  return isSure ? { status: "declared", target: targets[0]! } : { status: "open", targets, mayBeElsewhere };
}
