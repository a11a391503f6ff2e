import { randomBytes, timingSafeEqual } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Socket } from 'node:net';

/** Long enough for a browser's first start, with its questions. */
const TICKET_MS = 5 * 60_000;

export const newSecret = (): string => randomBytes(16).toString('hex');

export function isSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** The lines of Linux's table of TCP sockets, split into columns. Other systems have none. */
function socketTable(): string[][] {
  return ['/proc/net/tcp', '/proc/net/tcp6'].flatMap((file) => {
    try {
      return readFileSync(file, 'latin1')
        .split('\n')
        .map((line) => line.trim().split(/\s+/));
    } catch {
      return [];
    }
  });
}

/** Whether the other end is known to be another user's. Root can read anything anyway, and owns WSL's relay. */
function isAnotherUsers({ remotePort = 0, localPort = 0 }: Socket): boolean {
  const portOf = (address = ''): number => Number.parseInt(address.split(':')[1] ?? '', 16);
  return socketTable().some(
    ([, from, to, , , , , user]) =>
      portOf(from) === remotePort &&
      portOf(to) === localPort &&
      ![0, process.getuid?.()].includes(Number(user)),
  );
}

/**
 * Other users can read a browser's command line in the list of processes, so it holds a ticket and not the token. A
 * ticket is exchanged for the token once. A private file would do as well, but snap and Flatpak browsers cannot read one.
 */
export class Invitations {
  private readonly waiting = new Map<string, () => void>();

  issue(): { ticket: string; accepted: Promise<void> } {
    const ticket = newSecret();
    setTimeout(() => this.waiting.delete(ticket), TICKET_MS).unref();
    return { ticket, accepted: new Promise((settle) => this.waiting.set(ticket, settle)) };
  }

  accept(given: string, socket: Socket): boolean {
    const ticket = this.waiting.keys().find((known) => isSecret(given, known));
    if (!ticket || isAnotherUsers(socket)) return false;
    this.waiting.get(ticket)!();
    // The others were for browsers that did not start.
    this.waiting.clear();
    return true;
  }
}
