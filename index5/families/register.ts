/**
 * 64-bit arithmetic without garbage. A BigInt normally lives on the heap. But when values come
 * from a `BigUint64Array` and every result is cut to 64 bits, V8 uses machine instructions.
 */

/** One 64-bit integer in `value[0]`, whose two halves can be read as plain numbers. */
export class Register {
  readonly value = new BigUint64Array(1);
  /** Low half first, as on every little-endian processor. */
  private readonly halves = new Uint32Array(this.value.buffer);

  /** The value mod 2ˡ, for l up to 30. */
  lowBits(l: number): number {
    return this.halves[0] & ((1 << l) - 1);
  }

  /** The value divided by 2^(64 − l), for l from 1 to 32. */
  highBits(l: number): number {
    return this.halves[1] >>> (32 - l);
  }
}
