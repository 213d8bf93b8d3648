// The moves for a tap on a far cell and for a dragged box, as core's walkTo() and drag() find them.
/* global afterMove, directions, isSame, isWalk, markAt, step */
/* exported BoxRoutes, walkTo */

/** A Sokoban position as flat arrays, since a drag floods it thousands of times. */
class Floor {
  /**
   * @param {Level} level
   * @param {Position} position
   */
  constructor(level, position) {
    this.width = level.ground[0].length + 2;
    this.offsets = [-this.width, 1, this.width, -1];
    this.isFree = new Uint8Array(this.width * (level.ground.length + 2));
    this.isFree.forEach((_, index) => (this.isFree[index] = Number(markAt(level, this.cellAt(index)) !== "#")));
    for (const box of position.pieces) this.isFree[this.indexOf(box)] = 0;
    this.floods = 0;
    this.floodAt = new Uint32Array(this.isFree.length);
    this.cameBy = new Uint8Array(this.isFree.length);
  }

  /** @type {(cell: Cell) => number} */
  indexOf(cell) {
    return (cell[0] + 1) * this.width + cell[1] + 1;
  }

  /** @type {(index: number) => Cell} */
  cellAt(index) {
    return [Math.floor(index / this.width) - 1, (index % this.width) - 1];
  }

  /**
   * Says for each target whether the player can walk there.
   * @type {(from: number, targets: number[]) => boolean[]}
   */
  flood(from, targets) {
    const flood = ++this.floods;
    /** @type {(index: number) => boolean} */
    const isReached = (index) => this.floodAt[index] === flood;
    this.floodAt[from] = flood;
    const queue = [from];
    for (const index of queue) {
      if (targets.every(isReached)) break;
      for (let way = 0; way < 4; ++way) {
        const next = index + this.offsets[way];
        if (!this.isFree[next] || isReached(next)) continue;
        this.floodAt[next] = flood;
        this.cameBy[next] = way;
        queue.push(next);
      }
    }
    return targets.map(isReached);
  }

  /** @type {(from: number, to: number) => ?string} */
  walk(from, to) {
    if (!this.flood(from, [to])[0]) return null;
    let moves = "";
    for (let at = to; at !== from; at -= this.offsets[this.cameBy[at]]) moves = directions[this.cameBy[at]] + moves;
    return moves;
  }
}

/**
 * Only the last step may push, bond or turn anything.
 * @type {(level: Level, position: Position, target: Cell) => ?string}
 */
function atomWalk(level, position, target) {
  const queue = [{ from: position, moves: "" }];
  const seen = new Set([position.player.join()]);
  for (const { from, moves } of queue)
    for (const direction of directions) {
      const cell = step(from.player, direction);
      const next = seen.has(cell.join()) ? null : afterMove(level, from, direction);
      if (next && isSame(cell, target)) return moves + direction;
      if (!next || !isWalk(level, from, next, direction)) continue;
      seen.add(cell.join());
      queue.push({ from: next, moves: moves + direction });
    }
  return null;
}

/**
 * A shortest walk, or null where there is none.
 * @type {(level: Level, position: Position, target: Cell) => ?string}
 */
function walkTo(level, position, target) {
  if (isSame(position.player, target)) return "";
  if (markAt(level, target) === "#") return null;
  if (level.game !== "sokoban") return atomWalk(level, position, target);
  const floor = new Floor(level, position);
  return floor.walk(floor.indexOf(position.player), floor.indexOf(target));
}

/** @typedef {{box: number, player: number, way: number, before: ?Push}} Push Where a push leaves box and player. */

/** Where one box can be brought while the others stay, each in the fewest pushes. */
class BoxRoutes {
  /**
   * @param {Level} level
   * @param {Position} position
   * @param {Cell} cell
   */
  constructor(level, position, cell) {
    const floor = (this.floor = new Floor(level, position));
    this.cell = cell;
    /** @type {Map<string, Push>} */
    this.arrivals = new Map();
    /** @type {Push[]} */
    const queue = [{ box: floor.indexOf(cell), player: floor.indexOf(position.player), way: 0, before: null }];
    const seen = new Uint8Array(4 * floor.isFree.length);
    for (const push of queue) {
      const { box, player } = push;
      const key = floor.cellAt(box).join();
      if (!this.arrivals.has(key)) this.arrivals.set(key, push);
      const ways = [0, 1, 2, 3].filter((way) => {
        const offset = floor.offsets[way];
        return floor.isFree[box - offset] && floor.isFree[box + offset] && !seen[4 * box + way];
      });
      floor.isFree[box] = 0;
      const reached = floor.flood(player, ways.map((way) => box - floor.offsets[way]));
      floor.isFree[box] = 1;
      for (const way of ways.filter((_, at) => reached[at])) {
        seen[4 * box + way] = 1;
        queue.push({ box: box + floor.offsets[way], player: box, way, before: push });
      }
    }
  }

  /** @returns {Cell[]} */
  get targets() {
    return [...this.arrivals.values()].slice(1).map(({ box }) => this.floor.cellAt(box));
  }

  /** @type {(target: Cell) => ?string} */
  movesTo(target) {
    const { floor } = this;
    let push = this.arrivals.get(target.join());
    if (!push) return null;
    let moves = "";
    for (; push.before; push = push.before) {
      const { box, player } = push.before;
      floor.isFree[box] = 0;
      moves = floor.walk(player, box - floor.offsets[push.way]) + directions[push.way] + moves;
      floor.isFree[box] = 1;
    }
    return moves;
  }
}
