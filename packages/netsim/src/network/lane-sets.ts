// A set of a link's lanes is a number with one bit for each slot, counted from the right, pockets included.

export const hasSlot = (set: number, slot: number): boolean => ((set >> slot) & 1) === 1;

export const rightmostSlot = (set: number): number => 31 - Math.clz32(set & -set);

export const leftmostSlot = (set: number): number => 31 - Math.clz32(set);

export const setOf = (slots: readonly number[]): number => slots.reduce((set, slot) => set | (1 << slot), 0);

export function slotsOf(set: number): number[] {
  const slots: number[] = [];
  for (let rest = set; rest !== 0; rest &= rest - 1) slots.push(rightmostSlot(rest));
  return slots;
}

/** The member of a set, which must not be empty, that is nearest to `slot`; the right-hand one of two. */
export function nearestSlot(set: number, slot: number): number {
  if (hasSlot(set, slot)) return slot;
  const toRight = set & ((1 << slot) - 1);
  const toLeft = set ^ toRight;
  if (toLeft === 0) return leftmostSlot(toRight);
  if (toRight === 0) return rightmostSlot(toLeft);
  return slot - leftmostSlot(toRight) <= rightmostSlot(toLeft) - slot ? leftmostSlot(toRight) : rightmostSlot(toLeft);
}
