export const CHANNELS = {
  call: 'call',
  event: 'event',
  request: 'request',
  pickProject: 'pickProject',
  inField: 'inField',
  save: 'save',
} as const;
