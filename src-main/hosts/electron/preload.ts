import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge, DesktopRequest } from '../../api/contract.ts';
import { CHANNELS } from './channels.ts';

// The page starts to listen some time after it has loaded, and what the menu asks before then waits for it.
const listening = Promise.withResolvers<(request: DesktopRequest) => void>();
ipcRenderer.on(
  CHANNELS.request,
  (_event, request) => void listening.promise.then((listener) => listener(request)),
);

const bridge: Bridge = {
  call: (method, args) => ipcRenderer.invoke(CHANNELS.call, method, args),
  subscribe(listener) {
    ipcRenderer.on(CHANNELS.event, (_event, payload) => listener(payload));
  },
  onRequest: (listener) => listening.resolve(listener),
  setInField: (isInField) => void ipcRenderer.invoke(CHANNELS.inField, isInField),
  files: {
    pickProject: (purpose) => ipcRenderer.invoke(CHANNELS.pickProject, purpose),
    save: (name, base64) => ipcRenderer.invoke(CHANNELS.save, name, base64),
  },
};

contextBridge.exposeInMainWorld('slovnik', bridge);
