import '@fontsource-variable/noto-sans/index.css';
import '@fontsource-variable/noto-sans-mono/index.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/overlays.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followEvents, queryClient } from './api/queries.ts';
import { guardUnsavedWork } from './api/saving.ts';
import { App } from './shell/App.tsx';
import { revealClippedText } from './shell/clipped-text.ts';
import { followNativeMenu } from './shell/native-menu.ts';
import { loadPreferences } from './state/preferences.ts';

followEvents();
guardUnsavedWork();
revealClippedText();

// A file dropped beside a drop zone would otherwise replace the app in the window.
for (const type of ['dragover', 'drop'] as const) {
  window.addEventListener(type, (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}

await loadPreferences();
followNativeMenu();
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
