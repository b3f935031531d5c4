// Which kinds of node a field holds, where that is not just any expression, statement or body.
import type { KlassKind } from "./nodes.js";
import type { Shape } from "./shape.js";

const fieldsByKind: { readonly [Kind in KlassKind]?: string } = {
  KlassAnnotation: "annotations",
  KlassArgument: "arguments",
  KlassBlock: "finallyBody KlassTry.body KlassCatch.body KlassDeclaration.body",
  KlassCall: "delegation",
  KlassCatch: "catches",
  KlassClassBody: "KlassDeclaration.body KlassObjectLiteral.body",
  KlassDeclaration:
    "accessors contextParameters members parameter parameters primaryConstructor variable KlassDestructuring.entries",
  KlassDestructuring: "destructuring",
  KlassError: "members KlassImportList.entries KlassWhen.entries",
  KlassIdentifier: "alias identifier path",
  KlassImportList: "importList",
  KlassInheritance: "inheritance",
  KlassModifier: "modifiers",
  KlassStringEscape: "components",
  KlassStringExpression: "components",
  KlassStringText: "components",
  KlassType: "qualifier receiverType returnType type typeArguments KlassType.left KlassType.right",
  KlassTypeConstraint: "typeConstraints",
  KlassTypeParameter: "typeParameters",
  KlassWhenEntry: "KlassWhen.entries",
  Import: "KlassImportList.entries",
  PackageHeader: "packageHeader",
};

const kindsByField = new Map<string, KlassKind[]>();
for (const [kind, fields] of Object.entries(fieldsByKind) as [KlassKind, string][])
  for (const field of fields.split(" ")) kindsByField.set(field, [...(kindsByField.get(field) ?? []), kind]);

export const kindsHeldBy = ({ kind }: Shape, field: string): readonly KlassKind[] | undefined =>
  kindsByField.get(`${kind}.${field}`) ?? kindsByField.get(field);
