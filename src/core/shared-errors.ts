/** Makes `instanceof` hold between the ESM and the CommonJS copy of an error class, which one program may both load. */
export function shareAcrossCopies(own: abstract new (...args: never[]) => Error, name: string): void {
  const mark = Symbol.for(`kotlin-ast.${name}`);
  Object.defineProperty(own.prototype, mark, { value: true });
  Object.defineProperty(own, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      // A user's subclass inherits this test, and has to keep the usual one.
      return this === own ? mark in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
