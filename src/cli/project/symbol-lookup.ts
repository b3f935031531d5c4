// From the NAME or FILE:LINE:COLUMN of a call to what it means among the files.
import { existsSync, realpathSync } from "node:fs";
import { distance } from "fastest-levenshtein";
import { type AstInfo, Source } from "../../core/source.js";
import { suggestion } from "../../core/suggest.js";
import { keywordOf, lastName, nameInfoOf, nameOf, ownerOf, qualifiedNameOf } from "../../names/scopes/declarations.js";
import { mentionAt, siteAt } from "../../names/project/references/mentions.js";
import type { Meaning, Site } from "../../names/model.js";
import { type BoundProject, namedBelow } from "../../names/project/project.js";
import { resolutionOf } from "../../names/project/symbols.js";
import { twinsOf } from "../../names/project/references/families.js";
import { spells } from "../../names/project/files/units.js";
import { UsageError } from "../errors.js";
import type { Call } from "../call/options.js";
import { symbolLine } from "../output/symbol-output.js";
import { count } from "../output/text.js";

export interface Position {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

/** Undefined for a name. */
export function positionIn(operand: string): Position | undefined {
  const [, path, line, column] = /^(.+):(\d+):(\d+):?$/s.exec(operand) ?? [];
  if (path === undefined && /[:/\\]|\.kts?$/.test(operand))
    throw new UsageError(`${operand} is no name, and a place is written as FILE:LINE:COLUMN`);
  return path === undefined ? undefined : { path, line: Number(line), column: Number(column) };
}

export const pathsInOperand = ({ operands }: Call): string[] =>
  [positionIn(operands[0]!)?.path ?? []].flat().filter((path) => existsSync(path));

function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** A declaration's own name means that declaration. */
export function meaningAtPosition({ path, line, column }: Position, project: BoundProject): Meaning {
  const { units } = project.binder;
  const real = realPath(path);
  const unit =
    units.find(({ filename }) => filename === path) ?? units.find(({ filename }) => realPath(filename!) === real);
  if (!unit) throw new UsageError(`${path} is not among the files that were read`);
  const { lineStarts, text } = new Source(unit.text!, path);
  const offset = (lineStarts[line - 1] ?? Infinity) + column - 1;
  if (column < 1 || offset >= (lineStarts[line] ?? text.length))
    throw new UsageError(`${path} has no line ${line} with a column ${column}`);
  const root = project.binder.rootOf(unit);
  if (unit.inJava) {
    const holdsOffset = ({ start, stop }: AstInfo): boolean => start.index <= offset && offset < stop.index;
    const target = namedBelow(root).find((each) => holdsOffset(nameInfoOf(each)));
    if (!target)
      throw new UsageError(
        `in Java, give the place where a class or a member is declared; ${path}:${line}:${column} is none`,
      );
    return { status: "declared", target };
  }
  const site = siteAt(root, offset);
  const declaration = site.field === "identifier" ? site.parent! : site;
  const isDeclared =
    nameOf(declaration.node) !== undefined &&
    (site !== declaration || ("keyword" in site.node && site.node.keyword === "companion object"));
  const meaning: Meaning | undefined = isDeclared
    ? { status: "declared", target: declaration }
    : mentionAt(root, offset)?.meaning;
  if (!meaning || !resolutionOf(meaning))
    throw new UsageError(`there is no name of a declaration at ${path}:${line}:${column}`);
  return meaning;
}

const MOST_LISTED = 30;

function theOnly(sites: readonly Site[], operand: string, what: string, project: BoundProject): Site {
  const twins = twinsOf(sites[0]!, project);
  if (sites.every((site) => twins.includes(site))) return sites[0]!;
  const lines = sites.slice(0, MOST_LISTED).map((site) => `\n  ${symbolLine(site)}`);
  throw new UsageError(
    `${operand} ${what} ${count(sites.length, "declaration")}; give one as FILE:LINE:COLUMN${lines.join("")}${sites.length > MOST_LISTED ? "\n  …" : ""}`,
  );
}

/** As it is written in code, where a companion's name may be left out. */
function nameWithoutCompanion(site: Site): string | undefined {
  const owner = ownerOf(site);
  return owner && keywordOf(owner) === "companion object"
    ? `${qualifiedNameOf(ownerOf(owner)!)}.${nameOf(site.node)}`
    : undefined;
}

const MOST_MISTYPED = 3;

function likeliest(name: string, project: BoundProject): string {
  const known = project.binder.units.flatMap((unit) => [...unit.outline().topLevel, ...unit.outline().members]);
  const isNear = (each: string): boolean =>
    distance(each.toLowerCase(), name.toLowerCase()) <= Math.min(MOST_MISTYPED, Math.ceil(name.length / 3));
  return suggestion(
    name,
    [...new Set(known)].filter((each) => each !== name && isNear(each)),
  );
}

/** At least one. */
export function declarationsNamed(operand: string, project: BoundProject): Site[] {
  const name = operand.replaceAll("`", "");
  const last = lastName(name);
  // A companion's name need not be written where it is declared.
  const owner =
    name
      .split(".")
      .slice(0, -1)
      .findLast((part) => part !== "Companion") ?? "";
  const mayHaveMember = project.binder.unitsListing("members", last).filter((unit) => spells(unit, owner));
  const all = [
    ...project.packagesDeclaring(last).flatMap((each) => project.topLevel(each, last)),
    ...project.binder.membersNamed(last, undefined, mayHaveMember),
  ];
  const tests = [qualifiedNameOf, nameWithoutCompanion].flatMap((spelling) => [
    (site: Site) => spelling(site) === name,
    (site: Site) => spelling(site)?.endsWith(`.${name}`),
  ]);
  const sites = tests.map((test) => all.filter(test)).find((found) => found.length > 0) ?? [];
  if (sites.length === 0 && all.length > 0)
    throw new UsageError(
      `the files declare no ${name}, but${all
        .slice(0, MOST_LISTED)
        .map((site) => `\n  ${symbolLine(site)}`)
        .join("")}`,
    );
  if (sites.length > 0) return sites;
  const mistyped = project.binder.units.some((unit) => spells(unit, owner)) ? last : owner;
  const advice = likeliest(mistyped, project);
  throw new UsageError(
    `the files declare no ${name}${advice ? `${advice} A` : "; a"} local or a parameter is given as FILE:LINE:COLUMN`,
  );
}

export function declarationFor(operand: string, project: BoundProject): Site {
  const position = positionIn(operand);
  if (!position) return theOnly(declarationsNamed(operand, project), operand, "is the name of", project);
  const meaning = meaningAtPosition(position, project);
  const resolution = resolutionOf(meaning)!;
  if (resolution.status === "external")
    throw new UsageError(`${operand} is ${resolution.qualifiedName}, which is not declared in the files`);
  if (resolution.status === "declared") return project.siteOfSymbol(resolution.symbol);
  const sites = resolution.candidates.map((symbol) => project.siteOfSymbol(symbol));
  if (sites.length > 1) return theOnly(sites, operand, "may mean", project);
  throw new UsageError(
    `the files do not say what ${operand} means${sites.map((site) => `; it may be\n  ${symbolLine(site)}`).join("")}`,
  );
}
