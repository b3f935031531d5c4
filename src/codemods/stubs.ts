import {
  type KlassClass,
  type KlassComment,
  type KlassDeclaration,
  type KlassFile,
  type KlassNode,
  type KlassProperty,
  REMOVE,
  transform,
} from "../api.js";

function withDocOnly<Node extends KlassNode>(node: Node): Node {
  const { doc, primaryConstructor } = node as Partial<KlassClass>;
  const constructorStart = primaryConstructor?.info.start.index ?? -1;
  const isConstructorDoc = ({ commentType, placement, info }: KlassComment): boolean =>
    commentType === "doc" && placement === "inside" && info.start.index < constructorStart;
  const comments = node.comments.filter((comment) => comment === doc || isConstructorDoc(comment));
  return comments.length < node.comments.length ? (node.copy({ comments }) as Node) : node;
}

function isLiteral(node: KlassNode | undefined): boolean {
  if (node?.kind === "KlassUnary") return isLiteral(node.operand);
  return node?.kind === "KlassLiteral" || node?.kind === "KlassString";
}

function propertyStub(node: KlassProperty): KlassProperty {
  const type = node.type ?? node.getter?.type;
  // A constant's value is part of its declaration, and a literal is all that tells an unstated type.
  const keepsValue = node.modifiers.some(({ name }) => name === "const") || (isLiteral(node.initializer) && !type);
  return node.copy({
    type,
    initializer: keepsValue ? node.initializer : undefined,
    delegate: undefined,
    accessors: node.accessors.filter(
      ({ keyword, modifiers, annotations }) => keyword !== "field" && modifiers.length + annotations.length > 0,
    ),
  });
}

function stubOf(node: KlassDeclaration): KlassDeclaration | typeof REMOVE {
  switch (node.keyword) {
    case "init":
      return REMOVE;
    case "val":
    case "var":
      return propertyStub(node);
    case "get":
    case "set":
      return node.copy({ parameters: [], type: undefined, contract: [], body: undefined });
    case "fun":
    case "constructor":
    case "enum entry":
      return node.copy({ body: undefined });
    default:
      return node;
  }
}

/** The file's declarations and KDoc, without bodies, initializers, other comments and a script's statements. */
export function stubs(file: KlassFile): KlassFile {
  return transform(file.copy({ statements: file.declarations }), {
    KlassDeclaration(node, path) {
      // Default values are part of a signature, and stay whole.
      const isAccessor = node.keyword === "get" || node.keyword === "set";
      const isMember =
        (path.parent?.kind === "KlassFile" || path.parent?.kind === "KlassClassBody" || isAccessor) &&
        !path.ancestors.some(isCode);
      return isMember && stubOf(node);
    },
    exit: withDocOnly,
  });
}

const isCode = ({ kind }: KlassNode): boolean =>
  kind === "KlassObjectLiteral" || kind === "KlassLambda" || kind === "KlassBlock";
