/** A binary heap of vertices, cheapest first. A vertex may be in it more than once. */
export class VertexHeap {
  size = 0;
  private readonly vertices: Int32Array;
  private readonly costs: Float64Array;

  constructor(capacity: number) {
    this.vertices = new Int32Array(capacity);
    this.costs = new Float64Array(capacity);
  }

  push(vertex: number, cost: number): void {
    const { vertices, costs } = this;
    let place = this.size++;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (costs[parent] <= cost) break;
      vertices[place] = vertices[parent];
      costs[place] = costs[parent];
      place = parent;
    }
    vertices[place] = vertex;
    costs[place] = cost;
  }

  pop(): number {
    const { vertices, costs } = this;
    const cheapest = vertices[0];
    const last = --this.size;
    const cost = costs[last];
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      if (child + 1 < last && costs[child + 1] < costs[child]) child++;
      if (costs[child] >= cost) break;
      vertices[place] = vertices[child];
      costs[place] = costs[child];
      place = child;
    }
    vertices[place] = vertices[last];
    costs[place] = cost;
    return cheapest;
  }
}
