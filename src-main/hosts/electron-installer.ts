/**
 * A process that runs the Electron package's own installer, and tells its parent how the download goes. Left to itself,
 * the installer shows no progress for 30 seconds, waits five minutes on a dead connection, and reports any network
 * failure as "fetch failed". Its arguments are the installer's path and the longest silence to bear, in milliseconds.
 */
import { createRequire } from 'node:module';

export type DownloadReport =
  | { readonly host: string }
  | { readonly received: number; readonly total: number }
  | { readonly failure: string }
  | { readonly stalled: true };

const [installer, patience] = process.argv.slice(2);
const report = (message: DownloadReport): void => void process.send!(message);
const giveUp = (message: DownloadReport): void => void process.send!(message, () => process.exit(1));

/** The innermost cause says most. A host with several addresses gives an error for each. */
function causeOf(error: unknown): string {
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? causeOf(error.cause) : error.message;
}

const plainFetch = fetch;
globalThis.fetch = async (address, options) => {
  report({ host: new URL(String(address)).host });
  const silence = setTimeout(() => giveUp({ stalled: true }), Number(patience));
  const fail = (error: unknown): Promise<never> => new Promise(() => giveUp({ failure: causeOf(error) }));
  const response = await plainFetch(address, options).catch(fail);
  if (!response.ok) return fail(`HTTP ${response.status} ${response.statusText}`);
  const total = Number(response.headers.get('content-length'));
  async function* counted(): AsyncGenerator<Uint8Array> {
    let received = 0;
    try {
      for await (const chunk of response.body ?? []) {
        silence.refresh();
        report({ received: (received += chunk.length), total });
        yield chunk;
      }
    } catch (error) {
      await fail(error);
    }
    clearTimeout(silence);
  }
  return new Response(ReadableStream.from(counted()), response);
};

process.on('disconnect', () => process.exit(1));
process.channel?.unref();
createRequire(import.meta.url)(installer!);
