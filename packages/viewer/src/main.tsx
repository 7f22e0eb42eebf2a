import { effect } from '@preact/signals';
import { render } from 'preact';
import { complain, openLocalFiles, openServedCase } from './state/open.js';
import { theme } from './state/state.js';
import { App } from './ui/app.js';
import { handleKey } from './ui/keys.js';
import './ui/base.css';
import './ui/layout.css';
import './ui/panels.css';

effect(() => void (document.documentElement.dataset['theme'] = theme.value));
addEventListener('keydown', handleKey);
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  openLocalFiles(event.dataTransfer?.files);
});
openServedCase().catch(complain);
render(<App />, document.body);
