// The type of the nodes that a selector picks, as far as its text shows it.
import type { NodesByTypeName } from "../klass/node-names.js";
import type { Ast, KlassDeclaration, KlassFunction, KlassLambda, KlassStatement, NodeOfKind } from "../klass/nodes.js";

type NodesByName = NodesByTypeName & { [Kind in Ast["kind"]]: NodeOfKind<Kind> };

interface NodesByClass {
  declaration: KlassDeclaration;
  function: KlassFunction | KlassLambda;
  statement: KlassStatement;
}

type Opener = "(" | "[";

/** Without all that is in brackets or quotes, which only narrows what is picked. `Open` has an item for each open bracket. */
type Outside<
  Text extends string,
  Open extends unknown[] = [],
  Kept extends string = "",
> = Text extends `${infer First}${infer Rest}`
  ? First extends '"' | "'"
    ? Outside<Rest extends `${string}${First}${infer After}` ? After : "", Open, Kept>
    : First extends Opener
      ? Outside<Rest, [...Open, First], Open extends [] ? `${Kept}:` : Kept>
      : First extends ")" | "]"
        ? Outside<Rest, Open extends [unknown, ...infer Others] ? Others : [], Kept>
        : Outside<Rest, Open, Open extends [] ? `${Kept}${First}` : Kept>
  : Kept;

type Alternatives<Text extends string> = Text extends `${infer First},${infer Rest}`
  ? First | Alternatives<Rest>
  : Text;

type After<Text extends string, Sign extends string> = Text extends `${string}${Sign}${infer Rest}`
  ? After<Rest, Sign>
  : Text;

type Trimmed<Text extends string> = Text extends `${infer Rest} ` ? Trimmed<Rest> : Text;

type Subject<Text extends string> = After<After<After<After<Trimmed<Text>, " ">, ">">, "~">, "+">;

type Before<Text extends string, Sign extends string> = Text extends `${infer First}${Sign}${string}` ? First : Text;

type NamedIn<Part extends string> = Part extends `:${infer Rest}` ? Before<Rest, ":"> : Before<Before<Part, ":">, ".">;

type NodesNamed<Name> = Name extends keyof NodesByName
  ? NodesByName[Name]
  : Name extends keyof NodesByClass
    ? NodesByClass[Name]
    : Ast;

type OfEach<Alternative> = Alternative extends string ? NodesNamed<NamedIn<Subject<Alternative>>> : never;

/** It is `Ast` for a selector that names no kind or type of node. */
export type Selected<Text extends string> = string extends Text ? Ast : OfEach<Alternatives<Outside<Text>>>;
