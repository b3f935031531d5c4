// What the author of a rule works with.
import type { RuleContext, RuleDefinition, TextSourceCode } from "@eslint/core";
import type { NodesByTypeName } from "../klass/node-names.js";
import type { KlassComment, KlassFile, KlassKind, KlassNode, NodeOfKind } from "../klass/nodes.js";

export interface KotlinLanguageOptions extends Record<string, unknown> {
  /** Allow statements at the top. By default, true for a `.kts` file. */
  script?: boolean;
}

export interface KotlinSourceCode extends TextSourceCode<{
  LangOptions: KotlinLanguageOptions;
  RootNode: KlassFile;
  SyntaxElementWithLoc: KlassNode;
  ConfigNode: KlassComment;
}> {
  readonly lines: string[];
  /** In source order. */
  readonly comments: readonly KlassComment[];
  getText(node?: KlassNode, beforeCount?: number, afterCount?: number): string;
  getParent(node: KlassNode): KlassNode | undefined;
  /** From the file down to the parent. */
  getAncestors(node: KlassNode): KlassNode[];
  /** The one edit that gives the text of a changed tree, to return from `fix`. Null if the text stays the same, or the file is not UTF-8. */
  fixFor(changed: KlassFile): { range: [number, number]; text: string } | null;
}

type Listener<Node> = { listen(node: Node, parent: KlassNode | undefined): void }["listen"];

type NodesByName = NodesByTypeName & { [Kind in KlassKind]: NodeOfKind<Kind> };

/** A name at the end of a selector, or of one of its alternatives, with or without conditions. */
type EndingIn<Name extends string> =
  `${"" | `${string} `}${"" | ":"}${Name}${"" | `[${string}]` | `:${string}`}${"" | `,${string}`}`;

/** A selector that may pick any node. */
type Unnamed = `${string}*${string}` | `${string} ${"[" | "." | ":matches" | ":not" | ":has"}${string}`;

/** By kind or type of node, by one of those with `:exit`, or by any selector. A listener gets the type that its key names. */
export type KotlinRuleVisitor = {
  [Name in keyof NodesByName as Name | `${Name}:exit`]?: Listener<NodesByName[Name]>;
} & {
  [
    Name in keyof NodesByName | "other" | "unnamed" as Name extends "other"
      ? string
      : Name extends "unnamed"
        ? Unnamed
        : EndingIn<Name>
  ]?: Listener<Name extends keyof NodesByName ? NodesByName[Name] : KlassNode>;
};

export type KotlinRuleContext<Options extends unknown[] = unknown[], MessageIds extends string = string> = RuleContext<{
  LangOptions: KotlinLanguageOptions;
  Code: KotlinSourceCode;
  RuleOptions: Options;
  Node: KlassNode;
  MessageIds: MessageIds;
}>;

export interface KotlinRuleDefinition<Options extends unknown[] = unknown[], MessageIds extends string = string> {
  meta?: NonNullable<RuleDefinition["meta"]>;
  create(context: KotlinRuleContext<Options, MessageIds>): KotlinRuleVisitor;
}
