// What a match finds on its way.
import type * as K from "../klass/nodes.js";
import type { Type } from "../names/model.js";
import type { Capture } from "./captures.js";

type Node = K.KlassNode;

export interface UnwrittenReceiver {
  readonly type: Type;
  /** How to write it. Undefined where we cannot tell which receiver it is. */
  readonly spelled: Node | undefined;
  /** Whether a local, or a nearer receiver, would take this name if it stood alone. */
  readonly hides?: (name: string) => boolean;
}

/** What a match has found so far, the latest first. */
export type Trail =
  | ({ readonly before: Trail } & (
      | { readonly is: "capture"; readonly name: string; readonly value: () => Capture }
      /** `node` is the code for a node of the pattern, with any label or braces. */
      | { readonly is: "pair"; readonly pattern: Node; readonly node: Node }
      /** With `anyReceiver`: the code has `?.` after this node, or the node only stands for an implicit receiver. */
      | { readonly is: "receiver"; readonly node: Node; readonly unwritten: UnwrittenReceiver | undefined }
      /** Code in a field that the pattern's node leaves free. */
      | { readonly is: "free"; readonly pattern: Node; readonly field: string; readonly nodes: readonly Node[] }
    ))
  | undefined;
