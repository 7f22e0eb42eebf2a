export function save(name: string, content: string | Blob): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function saveImage(name: string, canvas?: HTMLCanvasElement | null): void {
  canvas?.toBlob((blob) => blob && save(`${name}.png`, blob));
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
