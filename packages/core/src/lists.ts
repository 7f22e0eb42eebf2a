/** A list of whole numbers for each row, laid end to end. Row r has the `items` from `start[r]` to before `start[r + 1]`. */
export class Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;

  /** `room` is the most items that `set` will ever be given. */
  constructor(lists: readonly (readonly number[])[], room = lists.reduce((sum, list) => sum + list.length, 0)) {
    this.start = new Int32Array(lists.length + 1);
    this.items = new Int32Array(room);
    this.set(lists);
  }

  set(lists: readonly (readonly number[])[]): void {
    lists.forEach((list, row) => {
      if (list.length > 0) this.items.set(list, this.start[row]);
      this.start[row + 1] = this.start[row] + list.length;
    });
  }
}
