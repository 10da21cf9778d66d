/** Reads what a `Writer` wrote, from a file of which only a window at a time is in memory. */
import { NUMBER_BYTES, SLACK } from './writer.ts';

/** The bytes of a file from the address `start` on. */
export class Window {
  readonly bytes: Uint8Array;
  readonly view: DataView;

  constructor(
    public start: number,
    readonly length: number,
  ) {
    this.bytes = new Uint8Array(length + SLACK);
    this.view = new DataView(this.bytes.buffer);
  }
}

export interface Windows {
  /** A window that holds the `length` bytes at an address. Past the file's end, it has padding. */
  windowOn(address: number, length: number): Window;
}

export const NO_WINDOW = new Window(0, 0);

export class Reader {
  window = NO_WINDOW;
  /** Where the next byte is, counted from the window's start. */
  private at = 0;

  constructor(private readonly windows: Windows) {}

  get address(): number {
    return this.window.start + this.at;
  }

  goTo(address: number): this {
    const { start, length } = this.window;
    if (address < start || address > start + length) this.moveWindow(address, 0);
    else this.at = (address - start) | 0; // an address is a float, but this is to be an integer
    return this;
  }

  /** Passes over `length` bytes, and returns where they start in the window, which now holds them. */
  take(length: number): number {
    this.fetch(length);
    this.at += length;
    return this.at - length;
  }

  /** Most numbers take one byte, and that case is kept short enough for V8 to inline. */
  number(): number {
    this.fetch(NUMBER_BYTES);
    const byte = this.window.bytes[this.at++];
    return byte < 0x80 ? byte : this.restOfNumber(byte);
  }

  wide(): number {
    const at = this.take(8);
    return this.window.view.getFloat64(at, true);
  }

  private restOfNumber(byte: number): number {
    let value = byte & 0x7f;
    for (let scale = 0x80; byte >= 0x80; scale *= 0x80) {
      byte = this.window.bytes[this.at++];
      value += (byte & 0x7f) * scale;
    }
    return value;
  }

  private fetch(length: number): void {
    if (this.at + length > this.window.length) this.moveWindow(this.address, length);
  }

  private moveWindow(address: number, length: number): void {
    this.window = this.windows.windowOn(address, length);
    this.at = (address - this.window.start) | 0;
  }
}
