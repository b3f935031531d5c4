// Members that read, and through `copy` write, a field of a child.
import { NO_NODES, originOf } from "../core/ast.js";
import { qualifiersOf } from "./describe.js";
import type * as K from "./nodes.js";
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

export const calleeName: Shorthand<K.KlassCall> = {
  get: ({ callee }) => (callee.kind === "KlassNavigation" ? callee.name : nameOf(callee)),
  set: (name: string, { callee }) => {
    const old = callee as K.KlassExpression | undefined;
    return { callee: old?.kind === "KlassNavigation" ? old.copy({ name }) : identifier(name, old) };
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
function standsBetweenParts(comment: K.KlassComment, declaration: K.KlassNode): boolean {
  const at = originOf(comment)?.start ?? -1;
  return (originOf(declaration)?.original ?? declaration).children.every((part) => {
    const span = originOf(part);
    return !span || at < span.start || at >= span.end;
  });
}

/** As in the compiler: the last KDoc before the declaration, or else the first between its parts. */
function docOf(node: K.KlassDeclaration): K.KlassComment | undefined {
  const docs = node.comments.filter(({ commentType }) => commentType === "doc");
  return (
    docs.findLast(({ placement }) => placement === "before") ??
    docs.find((comment) => comment.placement === "inside" && standsBetweenParts(comment, node))
  );
}

export const doc: Shorthand<K.KlassDeclaration> = { get: docOf };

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
