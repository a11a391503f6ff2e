import type { Answer, Bridge } from '../../src-main/api/contract.ts';

declare global {
  interface Window {
    /** Set by the desktop app's preload script. */
    slovnik?: Bridge;
  }
}

const DISCONNECTED: Answer = { problem: { id: 'app.disconnected' } };

/** Addresses are relative, which makes them carry the token of the page's own. */
const overHttp: Bridge = {
  async call(method, args) {
    try {
      const response = await fetch(`api/${method}`, { method: 'POST', body: JSON.stringify(args) });
      return response.ok ? await response.json() : DISCONNECTED;
    } catch {
      return DISCONNECTED;
    }
  },
  subscribe(listener, onConnect) {
    const events = new EventSource('api/events');
    events.addEventListener('message', ({ data }) => listener(JSON.parse(data)));
    events.addEventListener('open', () => onConnect?.());
  },
};

export const bridge: Bridge = window.slovnik ?? overHttp;
