export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];

export const median = (values) => percentile(values, 0.5);

/** How long each answer took, by outcome. */
export class Tally {
  #start = performance.now();
  times = {};

  add(outcome, ms) {
    (this.times[outcome] ??= []).push(ms);
  }

  close() {
    this.seconds = (performance.now() - this.#start) / 1000;
    return this;
  }

  count(outcome) {
    return this.times[outcome]?.length ?? 0;
  }

  get rate() {
    return Math.round(this.count(200) / this.seconds);
  }

  toString() {
    const lines = Object.entries(this.times).map(([outcome, times]) => {
      const at = (share) => percentile(times, share).toFixed(0);
      return `  ${outcome}: ${times.length} (median ${at(0.5)} ms, p99 ${at(0.99)} ms)`;
    });
    return [`${this.rate} transfers a second`, ...lines].join('\n');
  }
}
