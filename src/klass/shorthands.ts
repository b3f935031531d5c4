// Members that read, and through `copy` write, a field of a child.
import { type AstLike, NO_NODES, originOf } from "../core/ast.js";
import { qualifiersOf } from "./describe.js";
import { docText } from "./kdoc.js";
import type * as K from "./nodes.js";
import { originalOf } from "./origins.js";
import { buildNode, type Fields, type Shorthand } from "./shape.js";

/** Renames the identifier that is there, so that `write` keeps its place. */
function identifier(name: string | undefined, old: unknown): K.KlassIdentifier | undefined {
  if (name === undefined) return undefined;
  const node = old as K.KlassNode | undefined;
  if (node?.kind === "KlassIdentifier") return node.name === name ? node : node.copy({ name });
  return buildNode("KlassIdentifier", { name }) as K.KlassIdentifier;
}

const nameOf = (node: K.KlassNode | undefined): string | undefined =>
  node?.kind === "KlassIdentifier" ? node.name : undefined;

export const nameIn = <Node extends K.KlassNode>(field: keyof Node & string): Shorthand<Node> => ({
  get: (node) => nameOf(node[field] as K.KlassNode | undefined),
  set: (name: string | undefined, fields) => ({ [field]: identifier(name, fields[field]) }),
  inJson: true,
});

const dottedExpression = (name: string): K.KlassNode =>
  name
    .split(".")
    .map((part): K.KlassNode => identifier(part, undefined)!)
    .reduce((receiver, selector) => buildNode("KlassNavigation", { receiver, selector }));

export const calleeName: Shorthand<K.KlassCall> = {
  get: ({ callee }) => (callee.kind === "KlassNavigation" ? callee.name : nameOf(callee)),
  set: (name: string, { callee }) => {
    const old = callee as K.KlassExpression | undefined;
    const dot = typeof name === "string" ? name.lastIndexOf(".") : -1;
    if (old?.kind !== "KlassNavigation") return { callee: dot < 0 ? identifier(name, old) : dottedExpression(name) };
    if (dot < 0) return { callee: old.copy({ name }) };
    throw new TypeError(`the call has a receiver, so its name cannot be ${JSON.stringify(name)}; set its callee`);
  },
  inJson: true,
};

export const dottedPath: Shorthand<K.PackageHeader | K.Import> = {
  get: ({ path }) => path.map(({ name }) => name).join("."),
  set: (name: string, { path = [] }) => ({
    path: name === "" ? NO_NODES : name.split(".").map((part, index) => identifier(part, (path as unknown[])[index])),
  }),
  inJson: true,
};

export const importedName: Shorthand<K.Import> = {
  ...dottedPath,
  set: (name: string, fields) =>
    name.endsWith(".*")
      ? { ...dottedPath.set!(name.slice(0, -2) as never, fields), star: true }
      : dottedPath.set!(name as never, fields),
};

function namedType(name: string, old: K.KlassNamedType | undefined): K.KlassNamedType {
  return old?.copy({ name }) ?? (buildNode("KlassType", { form: "named", name }) as K.KlassNamedType);
}

export const dottedType: Shorthand<K.KlassNamedType> = {
  get: (type) =>
    qualifiersOf(type)
      .map((part) => part.identifier.name)
      .join("."),
  set: (name: string, fields) => {
    const dot = name.lastIndexOf(".");
    const qualifier =
      dot < 0 ? undefined : namedType(name.slice(0, dot), fields["qualifier"] as K.KlassNamedType | undefined);
    return { qualifier, identifier: identifier(name.slice(dot + 1), fields["identifier"]) };
  },
  inJson: true,
};

export const annotationName: Shorthand<K.KlassAnnotation> = {
  get: ({ type }) => type.name,
  set: (name: string, { type }) => ({ type: namedType(name, type as K.KlassNamedType | undefined) }),
  inJson: true,
};

export const members: Shorthand<{ readonly body: K.KlassClassBody | undefined }> = {
  get: ({ body }) => body?.members ?? NO_NODES,
  set: (list: readonly K.KlassMember[], { body }) => ({
    body:
      (body as K.KlassClassBody | undefined)?.copy({ members: list }) ?? buildNode("KlassClassBody", { members: list }),
  }),
};

export const constructorParameters: Shorthand<K.KlassClass> = {
  get: ({ primaryConstructor }) => primaryConstructor?.parameters ?? NO_NODES,
  set: (parameters: K.KlassClass["parameters"], fields) => {
    const old = fields["primaryConstructor"] as K.KlassConstructor | undefined;
    return {
      primaryConstructor:
        old?.copy({ parameters }) ?? buildNode("KlassDeclaration", { keyword: "constructor", parameters }),
    };
  },
};

/** Sets a filtered view of a list. What the view leaves out stays after the node that it followed. */
function merge(all: readonly K.KlassNode[], kind: K.KlassKind, view: readonly K.KlassNode[]): K.KlassNode[] {
  let next = 0;
  const merged = all.flatMap((node) => (node.kind === kind ? view.slice(next, ++next) : [node]));
  return [...merged, ...view.slice(next)];
}

export const only = <Node extends K.KlassNode>(kind: K.KlassKind, field: keyof Node & string): Shorthand<Node> => ({
  get: (node) => (node[field] as readonly K.KlassNode[]).filter((child) => child.kind === kind),
  set: (view: readonly K.KlassNode[], fields: Fields) => ({
    [field]: merge((fields[field] ?? []) as K.KlassNode[], kind, view),
  }),
});

export const fileImports: Shorthand<K.KlassFile> = {
  get: ({ importList }) => importList.imports,
  set: (imports: readonly K.Import[], { importList }) => ({
    importList: (importList as K.KlassImportList).copy({ imports }),
  }),
};

/** The comment lies in the declaration's own text, as after an annotation, and in none of its parts. */
function standsBetweenParts(comment: K.KlassComment, parsed: AstLike | undefined): boolean {
  const at = originOf(comment)?.start ?? -1;
  return (parsed?.children ?? []).every((part) => {
    const span = originOf(part);
    return !span || at < span.start || at >= span.end;
  });
}

/** As in the compiler: the last KDoc before the declaration, or else the first between its parts. */
function docAmong(comments: readonly K.KlassComment[], parsed: AstLike | undefined): K.KlassComment | undefined {
  const docs = comments.filter(({ commentType }) => commentType === "doc");
  return (
    docs.findLast(({ placement }) => placement === "before") ??
    docs.find((comment) => comment.placement === "inside" && standsBetweenParts(comment, parsed))
  );
}

export const doc: Shorthand<K.KlassDeclaration> = {
  get: (node) => (node.comments.length === 0 ? undefined : docAmong(node.comments, originalOf(node))),
  set: (value: string | K.KlassComment | undefined, fields, origin) => {
    const comments = (fields["comments"] ?? []) as readonly K.KlassComment[];
    const old = docAmong(comments, origin?.original);
    const others = comments.filter((comment) => comment !== old);
    if (value === undefined) return { comments: others };
    if (typeof value !== "string" && value?.commentType !== "doc")
      throw new TypeError("a doc is a string, or a KDoc comment");
    const text = typeof value === "string" ? docText(value) : value.text;
    if (old)
      return {
        comments: comments.map((comment) => (comment === old && old.text !== text ? old.copy({ text }) : comment)),
      };
    return { comments: [...others, buildNode("KlassComment", { text })] };
  },
};

export const accessor = (keyword: "get" | "set"): Shorthand<K.KlassProperty> => ({
  get: ({ accessors }) => accessors.find((node) => node.keyword === keyword),
});

export const variance: Shorthand<K.KlassType> = {
  get: ({ modifiers }) => modifiers.find(({ group }) => group === "varianceModifier")?.name,
  set: (name: string | undefined, { modifiers = [] }) => ({
    modifiers: [
      ...(name === undefined ? [] : [buildNode("KlassModifier", { name })]),
      ...(modifiers as K.KlassModifier[]).filter(({ group }) => group !== "varianceModifier"),
    ],
  }),
};
