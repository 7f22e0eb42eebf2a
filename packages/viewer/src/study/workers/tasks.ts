/** All that a worker can do. The code of each is loaded when it is first asked for. */
export const TASKS = {
  replicate: async () => (await import('../tasks/replicate.js')).replicate,
  list: async () => (await import('../tasks/multiple-runs.js')).listingOf,
  study: async () => (await import('../tasks/multiple-runs.js')).study,
  grade: async () => (await import('../tasks/grade.js')).grade,
  report: async () => (await import('../tasks/studies.js')).report,
  compare: async () => (await import('../tasks/studies.js')).comparison,
  retime: async () => (await import('../tasks/retime.js')).retime,
  render: async () => (await import('../tasks/render.js')).render,
};

export type TaskName = keyof typeof TASKS;

type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export type RequestOf<Name extends TaskName> = Parameters<Task<Name>>[0];
export type ValueOf<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;
export type NewsOf<Name extends TaskName> =
  Parameters<Task<Name>> extends [unknown, { tell(news: infer News): void }] ? News : never;
