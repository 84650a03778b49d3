// The WebAssembly Opus decoder: the one kind that works in every browser and on plain HTTP.
import { route } from '../net/api';

export const PACKET_SAMPLES = 480;
const MAX_PACKET_BYTES = 1275;
// Where WebAssembly is forbidden, the library's `ready` never settles.
const READY_TIMEOUT_MS = 20_000;

/** What we use of the `opus-decoder` package. */
interface LibraryDecoder {
  ready: Promise<unknown>;
  reset(): Promise<unknown>;
  decodeFrame(packet: Uint8Array): { channelData: Float32Array[]; samplesDecoded: number };
}

declare global {
  interface Window {
    'opus-decoder': { OpusDecoder: new (options: { channels: number }) => LibraryDecoder };
  }
}

export class Opus {
  private used = false;

  // The library resets only asynchronously, so a second decoder stands ready to take over.
  private constructor(private current: LibraryDecoder, private spare: LibraryDecoder | null) {}

  /** Fetches the library, which is most of the page's weight and so does not hold up the picture. */
  static async load(): Promise<Opus> {
    await new Promise((onload, onerror) => {
      const script = document.createElement('script');
      document.head.append(Object.assign(script, { onload, onerror, src: route('assets/{{opus.js}}') }));
    });
    const create = (): LibraryDecoder => new window['opus-decoder'].OpusDecoder({ channels: 1 });
    const decoders = [create(), create()];
    await new Promise((resolve, reject) => {
      Promise.all(decoders.map(({ ready }) => ready)).then(resolve, reject);
      setTimeout(reject, READY_TIMEOUT_MS);
    });
    return new Opus(decoders[0], decoders[1]);
  }

  /** Gives null for anything but a good packet of 10 ms. */
  decode(packet: Uint8Array): Float32Array | null {
    if (!packet.length || packet.length > MAX_PACKET_BYTES) return null;
    this.used = true;
    const { channelData, samplesDecoded } = this.current.decodeFrame(packet);
    return samplesDecoded === PACKET_SAMPLES ? channelData[0] : null;
  }

  reset(): void {
    if (!this.used || !this.spare) return;
    const stale = this.current;
    this.current = this.spare;
    this.spare = null;
    this.used = false;
    void stale.reset().then(() => (this.spare = stale));
  }
}
