const [UTF8, WESTERN] = [new TextDecoder(), new TextDecoder("windows-1252")];

/** Reads a binary file from front to back. Reading past its end throws. */
export class Cursor {
  at = 0;
  littleEndian = true;
  readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  /** Moves on, and gives the position that it left. */
  skip(length: number): number {
    if (!(this.at + length <= this.bytes.length)) throw new Error("it ends too soon");
    this.at += length;
    return this.at - length;
  }

  /** Moves past these ASCII characters if they come next, and says whether they did. */
  accept(text: string): boolean {
    const found = [...text].every((character, i) => this.bytes[this.at + i] === character.charCodeAt(0));
    if (found) this.at += text.length;
    return found;
  }

  unsigned(length: number, at = this.skip(length)): number {
    let value = 0;
    for (let i = 0; i < length; i++) value = 256 * value + this.bytes[at + (this.littleEndian ? length - 1 - i : i)];
    return value;
  }

  /** The text in a field of this length, which ends early at a zero byte. Older formats name no encoding. */
  text(length: number, at = this.skip(length)): string {
    const field = this.bytes.subarray(at, at + length);
    const end = field.indexOf(0);
    const used = end < 0 ? field : field.subarray(0, end);
    const text = UTF8.decode(used);
    return (text.includes("\ufffd") ? WESTERN.decode(used) : text).trim();
  }
}
