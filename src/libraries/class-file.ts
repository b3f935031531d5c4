// The structure of a class file (JVMS 4.1, 4.5 to 4.7). An attribute is read when it is asked for.
import { ByteReader, FormatError } from "./bytes.js";
import { type Constant, ConstantPool } from "./constant-pool.js";

export const Access = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  bridge: 0x40,
  varargs: 0x80,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

/** Java 29's. No release since Java 17 has changed how declarations are stored, and an unknown constant still fails. */
const NEWEST_VERSION = 73;
const VERSION_OF_JAVA_0 = 44;

export class Attributes {
  readonly #contents = new Map<string, Uint8Array>();

  constructor(
    reader: ByteReader,
    readonly pool: ConstantPool,
  ) {
    for (let count = reader.u2(); count > 0; count--)
      this.#contents.set(pool.textAt(reader.u2()), reader.take(reader.u4()));
  }

  has(name: string): boolean {
    return this.#contents.has(name);
  }

  get(name: string): ByteReader | undefined {
    const bytes = this.#contents.get(name);
    return bytes && new ByteReader(bytes);
  }

  /** The type with its generics, where it has any. */
  get signature(): string | undefined {
    const reader = this.get("Signature");
    return reader && this.pool.textAt(reader.u2());
  }

  get constantValue(): Constant | undefined {
    const reader = this.get("ConstantValue");
    return reader && this.pool.constantAt(reader.u2());
  }
}

export interface Member {
  readonly access: number;
  readonly name: string;
  readonly descriptor: string;
  readonly attributes: Attributes;
}

export interface InnerClass {
  /** Undefined for a local or anonymous class. */
  readonly outer: string | undefined;
  readonly simpleName: string | undefined;
  readonly access: number;
}

export class ClassFile {
  readonly pool: ConstantPool;
  readonly access: number;
  /** As in `java/util/Map$Entry`. */
  readonly name: string;
  /** Undefined for `java.lang.Object`. */
  readonly superclass: string | undefined;
  readonly interfaces: readonly string[];
  readonly attributes: Attributes;
  readonly #bytes: Uint8Array;
  readonly #fieldsStart: number;
  #members: { fields: Member[]; methods: Member[] } | undefined;
  #innerClasses: ReadonlyMap<string, InnerClass> | undefined;

  constructor(bytes: Uint8Array, { anyVersion = false } = {}) {
    const reader = new ByteReader((this.#bytes = bytes));
    if (reader.u4() !== 0xcafebabe) throw new FormatError("it is no class file");
    reader.skip(2);
    const version = reader.u2();
    if (version > NEWEST_VERSION && !anyVersion)
      throw new FormatError(`it is for Java ${version - VERSION_OF_JAVA_0}, which is newer than this release reads`);
    const pool = (this.pool = new ConstantPool(reader));
    this.access = reader.u2();
    this.name = pool.nameAt(reader.u2());
    const superclass = reader.u2();
    this.superclass = superclass === 0 ? undefined : pool.nameAt(superclass);
    this.interfaces = reader.list(() => pool.nameAt(reader.u2()));
    this.#fieldsStart = reader.at;
    for (let table = 0; table < 2; table++)
      for (let members = reader.u2(); members > 0; members--) {
        reader.skip(6);
        for (let attributes = reader.u2(); attributes > 0; attributes--) {
          reader.skip(2);
          reader.skip(reader.u4());
        }
      }
    this.attributes = new Attributes(reader, pool);
  }

  get members(): { readonly fields: readonly Member[]; readonly methods: readonly Member[] } {
    if (this.#members) return this.#members;
    const reader = new ByteReader(this.#bytes, this.#fieldsStart);
    const member = (): Member => ({
      access: reader.u2(),
      name: this.pool.textAt(reader.u2()),
      descriptor: this.pool.textAt(reader.u2()),
      attributes: new Attributes(reader, this.pool),
    });
    return (this.#members = { fields: reader.list(member), methods: reader.list(member) });
  }

  /** Every nested class that this one mentions, by its binary name. Only this tells `$` in a name from a dot. */
  get innerClasses(): ReadonlyMap<string, InnerClass> {
    if (this.#innerClasses) return this.#innerClasses;
    const reader = this.attributes.get("InnerClasses");
    const entries = reader?.list((): [string, InnerClass] => {
      const [inner, outer, simpleName, access] = [reader.u2(), reader.u2(), reader.u2(), reader.u2()];
      return [
        this.pool.nameAt(inner),
        {
          outer: outer === 0 ? undefined : this.pool.nameAt(outer),
          simpleName: simpleName === 0 ? undefined : this.pool.textAt(simpleName),
          access,
        },
      ];
    });
    return (this.#innerClasses = new Map(entries));
  }
}

/** Reads another class of the same jar, by its binary name. */
export type ClassLoader = (binaryName: string) => ClassFile | undefined;
