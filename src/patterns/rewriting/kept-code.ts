// What to do about a name, a `this` or a jump that a rewrite keeps or moves, and that no longer means the same.
import type * as K from "../../klass/nodes.js";
import { candidatesIn, type Site } from "../../names/model.js";
import { callTaking, isInlined, functionsLeft } from "../../names/project/edit-checks/inlining.js";
import { spelled } from "../../names/project/references/mentions.js";
import { hasUnknownShape, isUnfound, type Shift } from "../../names/project/edit-checks/shifts.js";
import { isExtension, isLocal, keywordOf, nameOf, ownerOf, qualifiedNameOf } from "../../names/scopes/declarations.js";
import { importedByName, starImportsOf } from "../../names/scopes/imports.js";
import { jumpTargetOf, labelOf } from "../../names/scopes/labels.js";
import { quoted } from "../fitting.js";
import { importParts } from "../imports.js";
import type { Rewrite } from "./draft.js";
import type { Comparison, Finding } from "./findings.js";
import { labelled, onReceiver, unnamed, withoutIt } from "./repairs.js";

type Remedy = Finding["repair"];

/** The same code before and after. */
export interface Kept {
  readonly before: Site;
  readonly after: Site;
  /** The rewrite that it lies in, or that has declared its name or changed a type near it. */
  readonly near: Rewrite | undefined;
}

const wordFor = (site: Site): string =>
  site.node.kind === "KlassJump"
    ? `\`${site.node.jumpType}${site.node.label === undefined ? "" : `@${site.node.label}`}\``
    : spelled(site) === undefined
      ? quoted(site.node)
      : `\`${spelled(site)}\``;

function nounFor(site: Site): string {
  if (site.node.kind === "KlassLoopStatement") return "loop";
  if (site.node.kind === "KlassLambda") return "lambda";
  return keywordOf(site) === "parameter" ? "parameter" : "declaration";
}

function messageFor(site: Site, { was, now, isSure, isOfReceiver }: Shift, comparison: Comparison): string {
  const [word, would] = [wordFor(site), isSure ? "would" : "may"];
  if (isOfReceiver) return `${word} ${would} be used on another receiver`;
  if (now && comparison.draft.owners.has(now.node)) return `${word} ${would} mean the replacement's ${nounFor(now)}`;
  if (was && comparison.isGone(was)) return `${word} ${would} lose the ${nounFor(was)} that it means`;
  const name = now && qualifiedNameOf(now);
  const isNamesake = name === undefined || name === spelled(site) || (was && qualifiedNameOf(was) === name);
  return `${word} ${would} mean ${isNamesake ? (now ? `another ${nounFor(now)}` : "something else") : name}`;
}

/** The replacement has its own lambda, loop or variable for the one that it does away with. */
function isTakenOver({ was, now }: Shift, comparison: Comparison): boolean {
  const rewrite = now && comparison.draft.owners.get(now.node);
  if (!rewrite || !was || comparison.rewriteOver(was) !== rewrite) return false;
  const areForOneCall = was.node.kind === "KlassLambda" && labelOf(was) !== undefined && labelOf(was) === labelOf(now);
  const isItsParameter = was.node.kind === "KlassLambda" && comparison.check.isSame(now.parent!, was);
  return comparison.isGone(was) || areForOneCall || isItsParameter;
}

/** `return` has become `return@name`, for a lambda whose call is all that its function does. */
function leavesWholeBody({ before, after }: Kept, { was, now }: Shift, { check }: Comparison): boolean {
  const body = now?.node.kind === "KlassLambda" ? callTaking(now)?.parent : undefined;
  if (!was || before.node.kind !== "KlassJump" || body?.node.kind !== "KlassBlock") return false;
  const isRepaired = before.node.label !== (after.node as K.KlassJump).label && !before.node.value;
  return isRepaired && body.node.expressionBody && check.isSame(body.parent!, was);
}

/** What stands for `was` around a site: itself, or the one lambda that the replacement has in its place. */
function successorAround(after: Site, was: Site, comparison: Comparison): Site | undefined {
  const own: Site[] = [];
  for (let at = after.parent; at; at = at.parent) {
    if (comparison.check.isSame(at, was)) return at;
    const rewrite = at.node.kind === "KlassLambda" && comparison.draft.owners.get(at.node);
    if (rewrite && rewrite === comparison.rewriteOver(was)) own.push(at);
  }
  return own.length === 1 && was.node.kind !== "KlassLoopStatement" ? own[0] : undefined;
}

function remedyFor({ before, after }: Kept, shift: Shift, comparison: Comparison): Remedy {
  const { was, now } = shift;
  const { node } = after;
  if (node.kind === "KlassIdentifier" && !shift.isOfReceiver) {
    const rewrite = now && comparison.draft.owners.get(now.node);
    if (!rewrite || comparison.uses(rewrite, node.name)) return undefined;
    if (now.node.kind === "KlassLambda")
      return hasUnknownShape(now) ? undefined : { node: now.node, change: withoutIt };
    const isOwnName = comparison.draft.owners.has((now.node as K.KlassDeclaration).identifier!);
    return isOwnName && now.parent!.node.kind === "KlassLambda" ? { node: now.node, change: unnamed } : undefined;
  }
  const successor = was && successorAround(after, was, comparison);
  const label = successor && labelOf(successor);
  if (label === undefined) return undefined;
  if (node.kind === "KlassJump") {
    // A label that a nearer lambda has taken cannot be had back.
    const helps = node.jumpType === "return" && label !== node.label;
    return helps ? { node, change: labelled(label) } : undefined;
  }
  const hasReceiver = successor!.node.kind !== "KlassLambda" || after.file.binder.shapeOf(successor!).receiver;
  if (hasUnknownShape(was!) || !hasReceiver) return undefined;
  if (node.kind !== "KlassIdentifier") return { node, change: labelled(label) };
  const [candidate] = candidatesIn(before.file.binder.meaningOf(before));
  return candidate?.implicitReceiver === was && after.field !== "identifier"
    ? { node, change: onReceiver(label) }
    : undefined;
}

function importsNaming(site: Site): string {
  const { sites, externals } = importedByName(site, spelled(site)!);
  return [...sites.map(qualifiedNameOf), ...externals].join();
}

const isImportedAnew = (before: Site, after: Site): boolean => importsNaming(before) !== importsNaming(after);

/** After a dot, or as a callee with other arguments, a name follows the types that the rewrite means to change. */
function asFollowingTypes({ before, after }: Kept, shift: Shift, comparison: Comparison): Shift | undefined {
  const { was, now } = shift;
  if (shift.isOfReceiver || [was, now].some((site) => site && isLocal(site) && after.field !== "identifier"))
    return shift;
  if (isUnfound(after.file.binder.meaningOf(after))) return shift;
  const isOwnCall = [after.parent!, after.parent!.parent].some(
    (at) => at?.node.kind === "KlassCall" && comparison.draft.owners.has(at.node),
  );
  const isArgumentName = after.parent!.node.kind === "KlassArgument" && after.field === "identifier";
  const areOverloads = was && now && qualifiedNameOf(was) === qualifiedNameOf(now);
  if (isOwnCall && (isArgumentName || areOverloads || !shift.isSure)) return undefined;
  const hasReceiver = before.field === "selector" || after.node.kind === "KlassBinary";
  if (was?.file.isLibrary && now?.file.isLibrary && (hasReceiver || areOverloads)) return undefined;
  const isMember = (site: Site | undefined): boolean => site !== undefined && !!ownerOf(site) && !isExtension(site);
  if (!shift.isSure && hasReceiver && !isImportedAnew(before, after)) return undefined;
  return isMember(was) && isMember(now) && hasReceiver ? { ...shift, isSure: false } : shift;
}

/** A jump that leaves a lambda compiles only if that is inlined, and a `return` only where the function has a block or a type. */
export function blockedJump(jump: Site<K.KlassJump>, comparison: Comparison): Finding | undefined {
  const { owners } = comparison.draft;
  const target = jumpTargetOf(jump);
  if (!target) return undefined;
  const left = functionsLeft(jump, target);
  const { body, type } = target.node as Partial<K.KlassFunction>;
  const rewriteOfBody = keywordOf(target) === "fun" && body?.expressionBody && !type && owners.get(body);
  if (rewriteOfBody) {
    const label = left.length > 0 && !jump.node.value ? labelOf(left.at(-1)!) : undefined;
    const repair = label === undefined ? undefined : { node: jump.node, change: labelled(label) };
    const message = `${wordFor(jump)} cannot leave a function that has an expression for its body and no type`;
    return { rewrite: rewriteOfBody, message, isSure: true, repair };
  }
  for (const lambda of left) {
    const call = callTaking(lambda);
    const rewrite = owners.get(lambda.node) ?? (call && owners.get(call.node));
    const old = comparison.earlier(lambda);
    const keepsCallee = old !== undefined && labelOf(old) === labelOf(lambda);
    const inlined = !rewrite || keepsCallee || isInlined(lambda);
    if (inlined) continue;
    const message = `${wordFor(jump)} would leave a ${lambda.node.kind === "KlassLambda" ? "lambda" : "function"} that ${inlined === false ? "is not" : "may not be"} inlined`;
    return { rewrite, message, isSure: inlined === false };
  }
  return undefined;
}

/** A name after a dot that comes to stand alone, as in `b.name` to `apply { name }`, has to stay a member. */
function shiftOfRole({ before, after }: Kept, comparison: Comparison): Finding | undefined {
  const meaning = after.file.binder.meaningOf(after);
  if (before.field !== "selector" || meaning.status !== "declared" || !isLocal(meaning.target)) return undefined;
  const message = `${wordFor(after)} would mean the local ${nameOf(meaning.target.node)}`;
  return { rewrite: comparison.rewriteOver(before)!, message, isSure: true };
}

/** The rewrite gives the name a receiver or a call, or takes one away, so it asks for another meaning. */
const changesRole = ({ before, after }: Kept, { draft }: Comparison): boolean =>
  !draft.added.has(after.parent!.node) &&
  ((before.field === "selector") !== (after.field === "selector") ||
    (after.field === "selector" && draft.owners.has(after.parent!.node)) ||
    (before.field === "callee") !== (after.field === "callee") ||
    (before.field === "identifier") !== (after.field === "identifier"));

export function findingsInKept(kept: Kept, comparison: Comparison): Finding[] {
  const { before, after, near } = kept;
  const { draft, check } = comparison;
  const isName = spelled(after) !== undefined;
  if (isName && changesRole(kept, comparison))
    return after.field === "selector" ? [] : [shiftOfRole(kept, comparison) ?? []].flat();
  const found = check.shiftOf(before, after);
  const shift =
    found &&
    !isTakenOver(found, comparison) &&
    !leavesWholeBody(kept, found, comparison) &&
    (isName ? asFollowingTypes(kept, found, comparison) : found);
  if (!shift)
    return after.node.kind === "KlassJump" ? [blockedJump(after as Site<K.KlassJump>, comparison) ?? []].flat() : [];
  const { was, now, isSure } = shift;
  const message = messageFor(after, shift, comparison);
  const moved = now?.file === after.file ? comparison.earlier(now) : undefined;
  const cause =
    (now && draft.owners.get(now.node)) ??
    (was && comparison.rewriteOver(was)) ??
    (moved && comparison.rewriteOver(moved));
  const imported = cause ? undefined : comparison.imports.find((each) => mayGive(each, before, now));
  if (imported !== undefined) return comparison.blameImport(imported, { message, isSure });
  const rewrite = cause ?? near;
  if (!rewrite) return [];
  // A repair is made on the result of its rewrite, so it cannot reach code outside.
  const repair = comparison.rewriteOver(before) ? remedyFor(kept, shift, comparison) : undefined;
  return [{ rewrite, message, isSure, repair }];
}

/** Whether adding the import may be what shifts the name. */
function mayGive(imported: string, before: Site, now: Site | undefined): boolean {
  const { name, simpleName } = importParts(imported);
  if (simpleName === "*") return name === `${now?.file.packageName}.*`;
  const wasStarred = starImportsOf(before).packages.some((each) => name === `${each}.${simpleName}`);
  return simpleName === spelled(before) && !(wasStarred && before.file.binder.meaningOf(before).status === "open");
}
