// What the page and the worker say to each other.

export const VIEWS = ["summary", "raw", "tokens", "annotations"] as const;
export type View = (typeof VIEWS)[number];

export interface Question {
  readonly text: string;
  readonly script: boolean;
  readonly view: View;
  readonly selector: string;
  readonly pattern: string;
  readonly replacement: string;
  /** Those of `replace`, as JSON. */
  readonly options: string;
}

/** These two are about the latest question's text. */
export type Request = { readonly question: Question } | { readonly row: number } | { readonly offset: number };

export type Reply = { readonly answer: Answer } | { readonly details: Details | undefined } | { readonly uses: Uses };

export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Styled extends Range {
  readonly style: string;
}

export interface Note extends Range {
  readonly message: string;
}

/** A tree in pre-order, as columns, which cross between threads far faster than objects do. */
export interface Rows {
  readonly labels: string[];
  /** The parent's field that holds each row's node. */
  readonly fields: string[];
  readonly starts: number[];
  readonly ends: number[];
  readonly depths: number[];
  /** The first row after each row's descendants. */
  readonly nexts: number[];
}

export interface Details {
  readonly title: string;
  /** `row` is that of a child. */
  readonly fields: readonly {
    readonly name: string;
    readonly values: readonly { readonly text: string; readonly row?: number | undefined }[];
  }[];
  readonly json: string;
}

export interface Uses {
  readonly marks: readonly Styled[];
  readonly summary: string;
}

export interface PatternResult {
  readonly error?: string;
  readonly matches: readonly (Range & { readonly captures: readonly string[] })[];
  readonly skipped: readonly Note[];
  /** Its lines. Undefined without a replacement. */
  readonly diff?: readonly string[];
}

export interface Answer {
  readonly rows: Rows;
  readonly colours: readonly Styled[];
  readonly problems: readonly Note[];
  readonly matches: readonly Range[];
  readonly matchedRows: readonly number[];
  readonly selectorError: string | undefined;
  readonly pattern: PatternResult | undefined;
  readonly milliseconds: number;
}

export const noRows = (): Rows => ({ labels: [], fields: [], starts: [], ends: [], depths: [], nexts: [] });
