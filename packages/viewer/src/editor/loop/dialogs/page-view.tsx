import { type Signal, useSignal } from '@preact/signals';
import { Download, Printer } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { reasonOf } from '../../../run/protocol.js';
import type { PageSource } from '../../../study/tasks/page-source.js';
import type { RenderRequest } from '../../../study/tasks/render.js';
import { perform } from '../../../study/workers/perform.js';
import { save } from '../../../ui/files.js';
import { TextInput } from '../../fields/text-input.js';
import { UnitsSwitch } from '../../fields/units-switch.js';
import { units } from '../../state.js';

export interface PageViewProps {
  source: PageSource;
  /** Of its files, with no ending. */
  stem: string;
  /** Empty for the usual one. */
  title: Signal<string>;
}

const FORMATS = { html: 'Page', xlsx: 'Excel', docx: 'Word' };

/** Without a base of its own, a link to a section would load the viewer into the frame. */
const framed = (html: string): string => html.replace('<head>', '<head><base href="about:srcdoc" />');

/** A page as the command would write it. Its frame runs no script: the origin is shared only so that it can be printed. */
export function PageView({ source, stem, title }: PageViewProps): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  const [html, error, busy] = [useSignal(''), useSignal(''), useSignal('')];
  const request = { source, units: units.value, title: title.value };
  useEffect(() => {
    const stop = new AbortController();
    error.value = '';
    perform('render', { ...request, format: 'html' }, stop).then(
      (made) => (html.value = made as string),
      (fault) => stop.signal.aborted || (error.value = `The page could not be made. ${reasonOf(fault)}`),
    );
    return () => stop.abort();
  }, [source, request.units, request.title]);

  async function download(format: RenderRequest['format']): Promise<void> {
    if (busy.value) return;
    [busy.value, error.value] = [format, ''];
    try {
      save(`${stem}.${format}`, new Blob([(await perform('render', { ...request, format })) as BlobPart]));
    } catch (fault) {
      error.value = `${stem}.${format} could not be made. ${reasonOf(fault)}`;
    }
    busy.value = '';
  }
  const formats = 'comparison' in source ? (['html', 'xlsx', 'docx'] as const) : (['html', 'xlsx'] as const);
  return (
    <>
      <div class="page-tools">
        <TextInput
          class="grow"
          label="Title"
          placeholder="Type a title"
          value={title.value}
          onCommit={(text) => void (title.value = text.trim())}
        />
        <UnitsSwitch />
        <button
          disabled={!html.value}
          title="Print it, or make a PDF"
          onClick={() => frame.current!.contentWindow!.print()}
        >
          <Printer /> Print
        </button>
        {formats.map((format) => (
          <button
            key={format}
            title={`Save ${stem}.${format}`}
            aria-busy={busy.value === format}
            onClick={() => download(format)}
          >
            <Download /> {FORMATS[format]}
          </button>
        ))}
      </div>
      {error.value && (
        <p class="study-note error" role="alert">
          {error.value}
        </p>
      )}
      {html.value ? (
        <iframe ref={frame} title="The page" sandbox="allow-same-origin allow-modals" srcdoc={framed(html.value)} />
      ) : (
        <p class="study-wait muted">{!error.value && 'Laying out the page…'}</p>
      )}
    </>
  );
}
