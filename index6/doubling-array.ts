/** Arrays that double when they are full (thesis §7.1). */

/**
 * Stores a value after the `used` slots, and returns the array to use from now on.
 * Storing v values takes 1 + 2 + 4 + … < 2v copies in all, so an append is O(1) amortised.
 */
export function append<T>(slots: T[], used: number, value: T): T[] {
  if (used === slots.length) {
    const full = slots;
    slots = new Array<T>(2 * used);
    for (let i = 0; i < used; i++) slots[i] = full[i];
  }
  slots[used] = value;
  return slots;
}
