export class OutOfTime extends Error {}

class OutOfSteps extends Error {}

/** Fewer stops a search closer to its deadline, and spends more of it reading the clock. A round guess. */
export const STEPS_BETWEEN_CLOCK_READINGS = 128;

/** Counts the steps of a search. Steps alone decide what is tried; the clock only ends the run. */
export class Meter {
  steps = 0;
  /** How deeply the search in hand nests fillers, for progress reports. */
  depth = 0;
  private limit = Infinity;
  private nextReading = STEPS_BETWEEN_CLOCK_READINGS;

  /** `isLate` is asked now and then, which also makes it the place to report progress from. */
  constructor(private readonly isLate: () => boolean = () => false) {}

  tick(steps = 1): void {
    this.steps += steps;
    if (this.steps > this.limit) throw new OutOfSteps();
    if (this.steps < this.nextReading) return;
    this.nextReading = this.steps + STEPS_BETWEEN_CLOCK_READINGS;
    this.checkClock();
  }

  /** For work that is slow but must not count as steps, because a cache may spare it or one step stands for all of it. */
  checkClock(): void {
    if (this.isLate()) throw new OutOfTime();
  }

  /** Nothing, if the search needs more steps than that. */
  within<T>(steps: number, search: () => T): T | undefined {
    const outer = this.limit;
    this.limit = Math.min(outer, this.steps + steps);
    try {
      return search();
    } catch (error) {
      if (error instanceof OutOfSteps && this.steps <= outer) return undefined;
      throw error;
    } finally {
      this.limit = outer;
    }
  }
}
