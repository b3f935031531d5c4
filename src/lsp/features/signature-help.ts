// The overloads of the call that the cursor is in, and the parameter that it is at.
import { originOf } from "../../core/ast.js";
import type * as K from "../../klass/nodes.js";
import { Search } from "../../names/calls/search.js";
import { receiverTypeOf } from "../../names/expressions/meanings.js";
import { afterQualifier, qualifierOf } from "../../names/expressions/qualifiers.js";
import { useOf } from "../../names/expressions/uses.js";
import { constructorSignatures } from "../../names/calls/signatures.js";
import { candidatesIn, type Meaning, type Parameter, type Signature, type Site } from "../../names/model.js";
import { textOfType } from "../../names/project/signature-text.js";
import { isHiddenByDeprecation, keywordOf, nameOf } from "../../names/scopes/declarations.js";
import { child } from "../../names/scopes/sites.js";
import { typeOfWritten } from "../../names/scopes/written-types.js";
import { functionTypeOf } from "../../names/types/function-types.js";
import { plainParameter } from "../../names/calls/signatures.js";
import { inputsOf } from "../../names/type-terms.js";
import * as T from "../../../generated/tokens.js";
import { closerOf, isCloser } from "../../parser/token-kinds.js";
import { siteAt } from "../../names/project/references/mentions.js";
import { docOf } from "./hover.js";
import type { Cursor } from "./places.js";

export interface Overload {
  readonly label: string;
  /** Where each is in the label. */
  readonly parameters: readonly (readonly [start: number, end: number])[];
  readonly activeParameter: number | undefined;
  readonly markdown: string;
}

/** The round bracket that is open at the cursor, and how many commas lie between the two. */
function openBracketAt({ root, offset }: Cursor): { start: number; commas: number } | undefined {
  const { source } = originOf(root.node)!;
  let [depth, commas] = [0, 0];
  for (let token = source.tokenAt(offset - 1); token >= 0; token--) {
    const type = source.tokenTypes[token]!;
    // A bracket that was put in to mend the text is not there yet.
    if (source.tokenStarts[token] === source.tokenEnd(token)) continue;
    if (isCloser[type] === 1) depth++;
    else if (type === T.COMMA && depth === 0) commas++;
    else if (closerOf[type] !== 0 && depth-- === 0) {
      if (type === T.LCURL) return undefined;
      if (type === T.LPAREN && "arguments" in siteAt(root, source.tokenStarts[token]!).node)
        return { start: source.tokenStarts[token]!, commas };
      [depth, commas] = [0, 0];
    }
  }
  return undefined;
}

/** Whatever its arguments are so far. */
function meaningOfName(callee: Site): Meaning | undefined {
  const { node } = callee;
  if (node.kind === "KlassIdentifier") return new Search(useOf(node.name, callee, "reference")).everywhere().meaning();
  if (node.kind !== "KlassNavigation" || node.name === undefined) return undefined;
  const [use, qualifier] = [useOf(node.name, callee, "reference"), qualifierOf(child(callee, "receiver")!)];
  return qualifier
    ? afterQualifier(qualifier, use)
    : new Search(use).on(receiverTypeOf(callee as Site<K.KlassNavigation>)).meaning();
}

export function signaturesOf(call: Site): Signature[] {
  const [callee, written] = [child(call, "callee"), child(call, "type")];
  const type = written && typeOfWritten(written);
  if (type?.is === "class") return constructorSignatures(type.site, true);
  const meaning = callee && meaningOfName(callee);
  const all = candidatesIn(meaning ?? call.file.binder.meaningOf(call)).flatMap(({ signature }) => signature ?? []);
  return all.flatMap((signature) => {
    const { declaration } = signature;
    if (!declaration || /^(?:fun|constructor)$/.test(keywordOf(declaration) ?? ""))
      return declaration && isHiddenByDeprecation(declaration) ? [] : [signature];
    const invoked = functionTypeOf(signature.result());
    return invoked
      ? [{ ...signature, parameters: inputsOf(invoked).map(plainParameter), result: () => invoked.result }]
      : [];
  });
}

function parameterText({ site, type, isVararg, hasDefault }: Parameter): string {
  const name = site ? `${nameOf(site.node)}: ` : "";
  return `${isVararg ? "vararg " : ""}${name}${textOfType(type)}${hasDefault ? " = …" : ""}`;
}

function overloadOf(signature: Signature, name: string, index: number, named: string | undefined): Overload {
  const { parameters, declaration } = signature;
  let label = `${name}(`;
  const spans = parameters.map((parameter, at) => {
    const start = (label += at > 0 ? ", " : "").length;
    return [start, (label += parameterText(parameter)).length] as const;
  });
  const vararg = parameters.findIndex(({ isVararg }) => isVararg);
  const byName = parameters.findIndex(({ site }) => site && nameOf(site.node) === named);
  const active = named !== undefined ? byName : vararg >= 0 ? Math.min(index, vararg) : index;
  return {
    label: `${label}): ${textOfType(signature.result())}`,
    parameters: spans,
    activeParameter: active >= 0 && active < parameters.length ? active : undefined,
    markdown: declaration ? docOf(declaration) : "",
  };
}

export function signatureHelpAt(cursor: Cursor): { overloads: Overload[]; active: number } | undefined {
  const bracket = openBracketAt(cursor);
  const call = bracket && siteAt(cursor.root, bracket.start);
  const signatures = call ? signaturesOf(call) : [];
  if (!call || signatures.length === 0) return undefined;
  const { arguments: args, name, type } = call.node as Partial<K.KlassCall> & { type?: K.KlassNamedType };
  // Commas between type arguments are no separators, and the tree knows that.
  const passed = args!.filter(({ info }) => info.stop.index < cursor.offset).length;
  const index = Math.min(bracket.commas, passed);
  const overloads = signatures.map((each) =>
    overloadOf(each, name ?? type?.identifier?.name ?? "invoke", index, args![index]?.name),
  );
  const [chosen] = candidatesIn(call.file.binder.meaningOf(call));
  const resolved = signatures.findIndex(
    ({ declaration }, at) =>
      declaration === chosen?.signature?.declaration && overloads[at]!.activeParameter !== undefined,
  );
  return {
    overloads,
    active:
      resolved >= 0
        ? resolved
        : Math.max(
            0,
            overloads.findIndex((each) => each.activeParameter !== undefined),
          ),
  };
}
