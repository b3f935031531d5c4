// Whether a call of a constructor in a replacement's own text calls the one that it should.
import { candidatesIn, type Site } from "../../names/model.js";
import { keywordOf, nameOf, ownerOf } from "../../names/scopes/declarations.js";
import { child } from "../../names/scopes/sites.js";
import type { Comparison, Problem } from "./findings.js";

const classOf = (constructor: Site): Site => ownerOf(constructor) ?? constructor.parent!;

function constructorCalledAt(call: Site): Site | undefined {
  const [only, other] = candidatesIn(call.file.binder.meaningOf(call));
  const declaration = other ? undefined : only?.signature?.declaration;
  return declaration && keywordOf(declaration) === "constructor" ? declaration : undefined;
}

/** Its `this(...)` leads back to the constructor that has it. */
function isInCycle(delegation: Site): boolean {
  const seen = new Set<Site>();
  for (let call: Site | undefined = delegation; call && !seen.has(call);) {
    seen.add(call);
    const called: Site | undefined = constructorCalledAt(call);
    if (called === delegation.parent) return true;
    call = called && child(called, "delegation");
  }
  return false;
}

export function problemOfConstructorCall(
  site: Site,
  wanted: readonly Site[],
  { check }: Comparison,
): Problem | undefined {
  const isCall = /^Klass(?:Call|Inheritance|Annotation)$/.test(site.node.kind) || keywordOf(site) === "enum entry";
  if (!isCall || wanted.length === 0) return undefined;
  const sure = (message: string): Problem => ({ message, isSure: true });
  const isExpression = site.node.kind === "KlassCall" && site.field !== "delegation";
  if (!isExpression && candidatesIn(site.file.binder.meaningOf(site)).length === 0)
    return sure("no constructor is known that applies here");
  if (site.field === "delegation" && isInCycle(site)) return sure("the constructor would call itself");
  const called = constructorCalledAt(site);
  const rivals = called ? wanted.filter((each) => check.isSame(classOf(called), classOf(each))) : [];
  return rivals.length > 0 && !rivals.some((each) => check.isSame(called!, each))
    ? sure(`\`${nameOf(classOf(called!).node)}\` would mean another overload`)
    : undefined;
}
