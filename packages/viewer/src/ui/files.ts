export function save(name: string, content: string | Blob): void {
  const href = URL.createObjectURL(new Blob([content]));
  // Windows allows no colon in a name, and some programs garble arrows and dashes.
  const download = name.replace(/ → |–/g, '-').replaceAll(':', '');
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function chooseFiles(onChosen: (files: FileList) => void, accept = ''): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: !accept, accept });
  input.onchange = (): void => onChosen(input.files!);
  input.click();
}

/** Prints the text alone, without the page around it. */
export function printText(text: string): void {
  const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { hidden: true }));
  const page = frame.contentWindow!;
  Object.assign(page.document.body, { textContent: text }).style.whiteSpace = 'pre-wrap';
  page.onafterprint = (): void => frame.remove();
  page.print();
}
