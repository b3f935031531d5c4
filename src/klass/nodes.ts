import type { RawAst } from "../core/raw-nodes.js";
import type { KlassComment } from "./base.js";
import type * as D from "./declarations.js";
import type { KlassArgument, KlassStringComponent } from "./expressions.js";
import type * as S from "./statements.js";
import type { KlassType } from "./types.js";

export type { KDocTag, KlassBase, KlassComment, KlassError, KlassIdentifier } from "./base.js";
export type * from "./declarations.js";
export type * from "./expressions.js";
export type * from "./statements.js";
export type * from "./types.js";

/** Any summary node. */
export type KlassNode =
  | S.KlassStatement
  | D.KlassFile
  | D.PackageHeader
  | D.KlassImportList
  | D.Import
  | D.KlassModifier
  | D.KlassAnnotation
  | D.KlassClassBody
  | D.KlassInheritance
  | D.KlassTypeParameter
  | D.KlassTypeConstraint
  | S.KlassBlock
  | S.KlassWhenEntry
  | S.KlassWhenCondition
  | S.KlassCatch
  | KlassArgument
  | KlassStringComponent
  | KlassType
  | KlassComment;

/** Any node of a Kotlin tree, raw or summary. */
export type Ast = RawAst | KlassNode;

export type KlassKind = KlassNode["kind"];

export type NodeOfKind<Kind extends Ast["kind"]> = Extract<Ast, { readonly kind: Kind }>;
