/** CORSIM counts columns in bytes, so a .trf gets one byte a character wherever that can hold its text. */
export const trfEncodingOf = (text: string): 'latin1' | 'utf8' => (/[\u0100-\uffff]/.test(text) ? 'utf8' : 'latin1');
