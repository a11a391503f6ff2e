import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../../api/contract.ts';
import { CHANNELS } from './channels.ts';

const bridge: Bridge = {
  call: (method, args) => ipcRenderer.invoke(CHANNELS.call, method, args),
  subscribe(listener) {
    ipcRenderer.on(CHANNELS.event, (_event, payload) => listener(payload));
  },
  files: {
    pickProject: (purpose) => ipcRenderer.invoke(CHANNELS.pickProject, purpose),
    save: (name, base64) => ipcRenderer.invoke(CHANNELS.save, name, base64),
  },
};

contextBridge.exposeInMainWorld('slovnik', bridge);
