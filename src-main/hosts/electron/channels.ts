export const CHANNELS = { call: 'call', event: 'event', pickProject: 'pickProject', save: 'save' } as const;
