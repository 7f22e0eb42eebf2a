/** Vehicles set aside for later. None may be in it more than twice. */
export class Shortlist {
  items: Int32Array;
  private readonly size = new Int32Array(1);

  constructor(vehicles: number) {
    this.items = new Int32Array(2 * vehicles + 1);
  }

  count(): number {
    return this.size[0];
  }

  add(vehicle: number): void {
    this.items[this.size[0]++] = vehicle;
  }

  /** Takes no branch, for a choice that the processor cannot guess. */
  addIf(isChosen: boolean, vehicle: number): void {
    const count = this.size[0];
    this.items[count] = vehicle;
    this.size[0] = count + (isChosen ? 1 : 0);
  }

  pop(): number {
    return this.items[--this.size[0]];
  }

  clear(): void {
    this.size[0] = 0;
  }

  /** For twice as many vehicles. */
  grow(): void {
    const { items } = this;
    this.items = new Int32Array(2 * items.length);
    this.items.set(items);
  }
}

/** A list of vehicles, of any length, that is refilled every step without allocating. */
export class VehicleList {
  readonly items: number[] = [];
  count = 0;

  add(vehicle: number): void {
    this.items[this.count++] = vehicle;
  }
}
