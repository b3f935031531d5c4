// A Java source as a tree. The kinds of its nodes are those of `@lezer/java`.
import type { parser } from "@lezer/java";
import { respelled } from "./respelling.js";

export type JavaParser = Pick<typeof parser, "parse">;

export class JavaNode {
  readonly children: JavaNode[] = [];
  /** Something directly in it did not parse. */
  hasError = false;

  constructor(
    readonly kind: string,
    readonly start: number,
    readonly end: number,
    readonly parent: JavaNode | undefined,
    private readonly source: string,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** The sibling before it. */
  get previous(): JavaNode | undefined {
    return this.parent?.children[this.parent.children.indexOf(this) - 1];
  }

  child(kind: string | RegExp): JavaNode | undefined {
    return this.children.find((each) => each.is(kind));
  }

  all(kind: string | RegExp): JavaNode[] {
    return this.children.filter((each) => each.is(kind));
  }

  is(kind: string | RegExp): boolean {
    return typeof kind === "string" ? this.kind === kind : kind.test(this.kind);
  }

  /** The innermost node that holds the offset. */
  at(offset: number): JavaNode {
    const holds = ({ start, end }: JavaNode): boolean => start <= offset && offset < end;
    let node = this.children.find(holds);
    for (let next = node; next; next = next.children.find(holds)) node = next;
    return node ?? this;
  }
}

export const TYPE = /^(?:void|PrimitiveType|TypeName|ScopedTypeName|GenericType|ArrayType|AnnotatedType)$/;
export const CLASS = /^(?:Class|Interface|Enum|Record|AnnotationType)Declaration$/;
export const BODY = /^(?:Class|Interface|Enum|Record|AnnotationType)Body$/;
export const FIELD = /^(?:Field|Constant)Declaration$/;
const PARAMETER = /^(?:FormalParameter|SpreadParameter|RecordComponent)$/;
export const ANNOTATION = /^(?:Marker)?Annotation$/;
export const NAME = /^(?:Scoped)?Identifier$/;
/** All but keywords and punctuation. */
export const PHRASE = /^(?:[A-Z](?!\w*Op$)|this$|null$|super$|void$)/;

/** The name that a declaration gives. */
export const definitionOf = (node: JavaNode): JavaNode | undefined =>
  (node.child("VariableDeclarator") ?? node).child(
    node.kind.startsWith("AnnotationType") ? "Identifier" : "Definition",
  );

export const hasModifier = (node: JavaNode, word: string): boolean =>
  node.child("Modifiers")?.child(word) !== undefined;

export const membersIn = (body: JavaNode | undefined): JavaNode[] =>
  body?.children.flatMap((each) => (each.is("EnumBodyDeclarations") ? each.children : each)) ?? [];

export const parametersIn = (node: JavaNode): JavaNode[] =>
  node.child(/^(?:FormalParameters|RecordHeader)$/)?.all(PARAMETER) ?? [];

export const isVariadic = (parameter: JavaNode): boolean => /\.\.\.\s*[^\s"]+$/.test(parameter.text);

export const supertypesIn = (node: JavaNode): JavaNode[] =>
  node
    .all(/^(?:Superclass|SuperInterfaces|ExtendsInterfaces)$/)
    .flatMap((each) => (each.child("InterfaceTypeList") ?? each).all(TYPE));

export const typeArgumentsIn = (node: JavaNode): JavaNode[] =>
  node.child("TypeArguments")?.children.filter((each) => each.is(TYPE) || each.is("Wildcard")) ?? [];

/** The words of `a.b.C`, be that a name, a type or a chain of fields. */
export function partsOfName(node: JavaNode): JavaNode[] {
  if (node.is(/^(?:Identifier|TypeName)$/)) return [node];
  return node.all(/^(?:(?:Scoped)?(?:Identifier|TypeName)|GenericType|FieldAccess)$/).flatMap(partsOfName);
}

export const dottedName = (node: JavaNode): string =>
  partsOfName(node)
    .map(({ text }) => text)
    .join(".");

export interface JavaImport {
  readonly path: readonly string[];
  readonly isStatic: boolean;
  readonly isStar: boolean;
}

export const importsIn = (root: JavaNode): JavaImport[] =>
  root
    .all("ImportDeclaration")
    .filter((node) => node.child(NAME) && !node.child("module"))
    .map((node) => ({
      path: dottedName(node).split("."),
      isStatic: node.child("static") !== undefined,
      isStar: node.child("Asterisk") !== undefined,
    }));

/** The import that gives this simple name, and not by a star. */
export const importNamed = (imports: readonly JavaImport[], name: string): JavaImport | undefined =>
  imports.find(({ path, isStar }) => !isStar && path.at(-1) === name);

/** It takes any text. What it cannot read is left out of the tree, and marks the node around it. */
export function parseJava(source: string, javaParser: JavaParser): JavaNode {
  const { text, original } = respelled(source);
  const root = new JavaNode("Program", 0, source.length, undefined, source);
  const cursor = javaParser.parse(text).cursor();
  if (!cursor.firstChild()) return root;
  for (let parent = root; ;) {
    const node = new JavaNode(cursor.name, original(cursor.from), original(cursor.to), parent, source);
    if (cursor.type.isError) parent.hasError = true;
    else parent.children.push(node);
    if (cursor.firstChild()) {
      parent = node;
      continue;
    }
    for (; !cursor.nextSibling(); parent = parent.parent) if (!parent.parent || !cursor.parent()) return root;
  }
}
