/** The packed lesson's small cases, from the real encoder. */
import type { Row } from '../../../experiments/harness/experiment.ts';
import { bytesFor, writeNumber } from '../../../index6/tuned/packed/blocks.ts';

/** The bytes of some numbers, each with its top bit set apart. */
export function sevenBitCodes(...numbers: number[]): Row[] {
  return numbers.map((number) => {
    const bytes = new Uint8Array(bytesFor(number));
    writeNumber(new DataView(bytes.buffer), 0, number);
    const spelled = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0'));
    return {
      Number: number,
      'Its bytes': spelled.map((bits) => `${bits[0]} ${bits.slice(1)}`).join(', '),
      'Read as': Array.from(bytes, (byte, i) =>
        i === 0 ? `${byte & 0x7f}` : `${byte & 0x7f}·${128 ** i}`,
      ).join(' + '),
    };
  });
}
