// What a match holds for each metavariable, and its type as far as the pattern's text shows it.
import type { KlassNode } from "../klass/nodes.js";

/** What a metavariable has matched: a node for `$X`, and a list for `$$$X`. */
export type Capture = KlassNode | readonly KlassNode[];

type LettersOf<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? LettersOf<Rest, Found | First>
  : Found;

type NameLetter = LettersOf<"ABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789">;

type NameAtStart<
  Text extends string,
  Name extends string = "",
> = Text extends `${infer First extends NameLetter}${infer Rest}` ? NameAtStart<Rest, `${Name}${First}`> : Name;

type CapturesIn<Text extends string, Found> = Text extends `${string}$${infer Rest}`
  ? Rest extends `$$${infer List}`
    ? CapturesIn<List, Found & Record<Exclude<NameAtStart<List>, "" | "_">, readonly KlassNode[]>>
    : CapturesIn<Rest, Found & Record<Exclude<NameAtStart<Rest>, "" | "_">, KlassNode>>
  : Found;

/** By the metavariable's name, without its `$`. */
export type Captures<Pattern extends string = string> = Readonly<CapturesIn<Pattern, unknown>> &
  Readonly<Record<string, Capture>>;
