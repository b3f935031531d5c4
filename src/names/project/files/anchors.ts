// Holds on to a declaration while the trees of a large project come and go.
import { originOf } from "../../../core/ast.js";
import type { Signatures } from "../../../signatures/signatures.js";
import type { Site, Unit } from "../../model.js";
import type { ProjectBinder } from "../binder.js";
import type { LoadedFile } from "./loaded-files.js";
import { siteAt } from "../references/mentions.js";

/** It finds the declaration again in whichever tree the binder has for its file by then. */
export type Anchor = (binder: ProjectBinder) => Site;

export function anchorOf({ node, file }: Site): Anchor {
  const { start, end } = originOf(node)!;
  return anchorAt((file as LoadedFile).source, file.isStandard, start, end, node.kind);
}

function anchorAt(source: Unit | Signatures, isStandard: boolean, start: number, end: number, kind: string): Anchor {
  return (binder) => {
    let site = siteAt(
      "language" in source ? binder.rootOfSignatures(source, isStandard) : binder.rootOf(source),
      start,
    );
    while (site.node.kind !== kind || originOf(site.node)!.end !== end) site = site.parent!;
    return site;
  };
}
