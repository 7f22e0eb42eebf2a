// Which of the kept cases this tab has open. It outlasts a reload, and no other tab sees it.
const KEY = 'corsim-editor-1';

/** A browser that refuses storage throws at the mere mention of it. The editor then says so when it cannot keep work. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export const tabWork = (): string | undefined => withStorage((storage) => storage.getItem(KEY) ?? undefined);

export const setTabWork = (id: string | undefined): void =>
  withStorage((storage) => (id ? storage.setItem(KEY, id) : storage.removeItem(KEY)));
