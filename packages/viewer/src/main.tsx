import { effect } from '@preact/signals';
import { render } from 'preact';
import { openDropped } from './state/drops.js';
import { openFirstCase } from './state/first-case.js';
import { complain } from './state/open.js';
import { openCase, theme } from './state/state.js';
import { App } from './ui/app.js';
import { listenForKeys } from './ui/keys.js';
import './ui/base.css';
import './ui/layout.css';
import './ui/panels.css';

effect(() => void (document.documentElement.dataset['theme'] = theme.value));
effect(() => void (document.title = [openCase.value?.name, 'Traffic viewer'].filter(Boolean).join(' – ')));
listenForKeys();
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  if (event.dataTransfer) openDropped(event.dataTransfer).catch(complain);
});
openFirstCase().catch(complain);
render(<App />, document.body);
