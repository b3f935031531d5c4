// The top-level functions, properties and type aliases of one Kotlin file.
import { type Budget, remembered } from "../bytes.js";
import type { ClassLoader } from "../class-file.js";
import { MemberWriter } from "./members.js";
import type { Unit } from "./metadata.js";
import type { Message } from "./protobuf.js";
import { NAME, Package } from "./schema.js";
import { TypeScope } from "./types.js";

export class PackagePart {
  /** By name. Private ones are among them. */
  readonly declarations = new Map<string, { field: number; message: Message }[]>();

  constructor(
    private readonly unit: Unit,
    private readonly load: ClassLoader,
  ) {
    for (const field of [Package.typeAliases, Package.properties, Package.functions])
      for (const message of unit.message.messages(field))
        remembered(this.declarations, unit.names.string(message.number(NAME)), () => []).push({ field, message });
  }

  lines(name: string, budget: Budget): string[] {
    const declarations = this.declarations.get(name);
    if (!declarations) return [];
    const members = new MemberWriter(this.unit, new TypeScope(this.unit.names, budget, this.unit.message), this.load);
    return declarations.flatMap(({ field, message }) => {
      if (field === Package.typeAliases) return members.typeAlias(message);
      return field === Package.properties ? members.property(message, true) : members.function(message, true);
    });
  }
}
