const MAGIC = 0x184d2204;
/** The flags of a frame that add bytes to its header or to each block. */
const [BLOCK_CHECKSUMS, CONTENT_SIZE] = [16, 8];
const SHORTEST_MATCH = 4;

/**
 * Unpacks an LZ4 frame of a known size, as Feather files hold them. The decoder that comes with our Parquet codecs
 * will not do: it takes one block at a time, and the blocks of a frame refer back to each other.
 */
export function unpackLz4Frame(frame: Uint8Array, size: number): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.byteLength);
  if (view.getUint32(0, true) !== MAGIC) throw new Error("not an LZ4 frame");
  const flags = frame[4];
  const output = new Uint8Array(size);
  let [at, written] = [flags & CONTENT_SIZE ? 15 : 7, 0];
  for (let header = view.getInt32(at, true); header !== 0; header = view.getInt32(at, true)) {
    const block = frame.subarray(at + 4, at + 4 + (header & 0x7fffffff));
    // The sign bit marks a block that is stored as it is.
    if (header < 0) output.set(block, written);
    written = header < 0 ? written + block.length : unpackBlock(block, output, written);
    at += 4 + block.length + (flags & BLOCK_CHECKSUMS ? 4 : 0);
  }
  if (written !== size) throw new Error("an LZ4 frame has the wrong size");
  return output;
}

/** A block alternates bytes to copy from itself and runs to repeat from the output. Gives the output's new length. */
function unpackBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let [at, written] = [0, start];
  // A length of 15 goes on in further bytes, for as long as they are 255.
  const length = (first: number): number => {
    let total = first;
    for (let more = first === 15; more; more = block[at++] === 255) total += block[at];
    if (!(written + total <= output.length)) throw new Error("an LZ4 block is too long");
    return total;
  };
  while (at < block.length) {
    const token = block[at++];
    for (let left = length(token >> 4); left > 0; left--) output[written++] = block[at++];
    if (at >= block.length) break;
    const distance = block[at++] | (block[at++] << 8);
    if (distance === 0 || distance > written) throw new Error("an LZ4 block refers to nothing");
    for (let left = length(token & 15) + SHORTEST_MATCH; left > 0; left--, written++) {
      output[written] = output[written - distance];
    }
  }
  return written;
}
