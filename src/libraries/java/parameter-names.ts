// The names of a method's parameters, which only `javac -parameters` or `-g` keeps.
import { Access, Attributes, type Member } from "../class-file.js";
import type { JavaType } from "./types.js";

type Names = (string | undefined)[];

function declaredNames({ attributes }: Member): Names {
  const reader = attributes.get("MethodParameters");
  const name = (index: number): string | undefined => (index === 0 ? undefined : attributes.pool.textAt(index));
  return reader?.list(() => name(reader.u4() >>> 16), reader.u1()) ?? [];
}

function localVariableNames({ attributes, access }: Member, parameters: readonly JavaType[]): Names {
  const code = attributes.get("Code");
  if (!code) return [];
  code.skip(4);
  code.skip(code.u4());
  code.skip(code.u2() * 8);
  const table = new Attributes(code, attributes.pool).get("LocalVariableTable");
  const bySlot = new Map<number, number>();
  table?.list(() => {
    const [start, , name, , slot] = [table.u2(), table.u2(), table.u2(), table.u2(), table.u2()];
    if (start === 0) bySlot.set(slot, name);
  });
  let slot = access & Access.static ? 0 : 1;
  return parameters.map((type) => {
    const name = bySlot.get(slot);
    slot += type.kind === "primitive" && "JD".includes(type.letter) ? 2 : 1;
    return name === undefined ? undefined : attributes.pool.textAt(name);
  });
}

/** For the last `count` of the descriptor's `parameters`. An obfuscator may leave names that are alike or no names at all. */
export function parameterNames(method: Member, parameters: readonly JavaType[], count: number): string[] {
  if (count === 0) return [];
  const isUsable = (names: Names): names is string[] =>
    new Set(names).size === count &&
    names.every((name) => name !== undefined && /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name));
  const declared = declaredNames(method).slice(-count);
  if (isUsable(declared)) return declared;
  const local = localVariableNames(method, parameters).slice(-count);
  return isUsable(local) ? local : Array.from({ length: count }, (_, index) => `p${index}`);
}
