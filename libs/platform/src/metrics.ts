import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

const LATENCY_BUCKETS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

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

  counter(name: string, help: string, labelNames: string[] = []): Counter {
    return this.once(name, (registers) => new Counter({ name, help, labelNames, registers }));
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
