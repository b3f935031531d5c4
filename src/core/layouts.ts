/**
 * V8 forgets an object layout when a full collection finds no instance of it, and with it all code that was optimised
 * for that layout. Between two files that is so for most of ours, so a sample of each stays alive on its class.
 */
export function keepLayout(sample: object): void {
  Object.defineProperty(sample.constructor, Symbol("sample"), { value: sample });
}
