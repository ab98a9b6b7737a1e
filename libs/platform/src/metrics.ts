import {
  collectDefaultMetrics,
  Counter as PromCounter,
  Gauge,
  Histogram,
  Registry,
} from 'prom-client';

const LATENCY_BUCKETS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

type Labels = Readonly<Record<string, string>>;

/** Takes only the label values that it was declared with. */
export interface Counter<Declared extends Labels = Record<never, string>> {
  inc(...labels: keyof Declared extends never ? [] : [Declared]): void;
}

const combinationsOf = (values: Readonly<Record<string, readonly string[]>>): Labels[] =>
  Object.entries(values).reduce<Labels[]>(
    (sets, [label, all]) => sets.flatMap((set) => all.map((value) => ({ ...set, [label]: value }))),
    [{}],
  );

/** The Prometheus registry of one process. Asking twice for a name gives the same metric. */
export class Metrics {
  readonly registry = new Registry();
  private readonly samplers: (() => unknown)[] = [];

  includeProcess(): this {
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 100 });
    return this;
  }

  /** For gauges that cost something to read. One that fails does not fail the scrape. */
  beforeScrape(sample: () => unknown): void {
    this.samplers.push(sample);
  }

  async scrape(): Promise<string> {
    await Promise.allSettled(this.samplers.map((sample) => Promise.resolve().then(sample)));
    return this.registry.metrics();
  }

  /**
   * Call it at start-up, with every value of each label. Each series then exists from 0, without
   * which Prometheus would see no increase at its first count.
   */
  counter<Declared extends Labels = Record<never, string>>(
    name: string,
    help: string,
    values?: { readonly [Label in keyof Declared]: readonly Declared[Label][] },
  ): Counter<Declared> {
    const labelNames = Object.keys(values ?? {});
    const counter = this.once(
      name,
      (registers) => new PromCounter({ name, help, labelNames, registers }),
    );
    for (const labels of combinationsOf(values ?? {})) counter.inc(labels, 0);
    return { inc: (labels: Labels = {}) => counter.inc(labels) };
  }

  gauge(name: string, help: string, labelNames: string[] = []): Gauge {
    return this.once(name, (registers) => new Gauge({ name, help, labelNames, registers }));
  }

  histogram(
    name: string,
    help: string,
    labelNames: string[] = [],
    buckets = LATENCY_BUCKETS,
  ): Histogram {
    return this.once(
      name,
      (registers) => new Histogram({ name, help, labelNames, buckets, registers }),
    );
  }

  private once<Metric>(name: string, create: (registers: Registry[]) => Metric): Metric {
    return (this.registry.getSingleMetric(name) as Metric | undefined) ?? create([this.registry]);
  }
}
