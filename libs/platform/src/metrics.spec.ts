import { Metrics } from './metrics';

const seriesOf = async (metrics) => (await metrics.scrape()).match(/^parcels_total.*/gm);

test('a counter starts at 0 for every combination of its label values', async () => {
  const metrics = new Metrics();
  metrics.counter('parcels_total', 'Parcels', { size: ['s', 'l'], way: ['air', 'sea'] });
  expect(await seriesOf(metrics)).toEqual([
    'parcels_total{size="s",way="air"} 0',
    'parcels_total{size="s",way="sea"} 0',
    'parcels_total{size="l",way="air"} 0',
    'parcels_total{size="l",way="sea"} 0',
  ]);
});

test('declaring a counter again adds its new values and keeps the counts', async () => {
  const metrics = new Metrics();
  metrics.counter('parcels_total', 'Parcels', { size: ['s'] }).inc({ size: 's' });
  metrics.counter('parcels_total', 'Parcels', { size: ['s', 'l'] });
  expect(await seriesOf(metrics)).toEqual([
    'parcels_total{size="s"} 1',
    'parcels_total{size="l"} 0',
  ]);
});

test('a counter without labels counts from 0', async () => {
  const metrics = new Metrics();
  const parcels = metrics.counter('parcels_total', 'Parcels');
  expect(await seriesOf(metrics)).toEqual(['parcels_total 0']);
  parcels.inc();
  expect(await seriesOf(metrics)).toEqual(['parcels_total 1']);
});
